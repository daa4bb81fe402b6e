import type { Form } from "../options.js";
import { DigitConverter } from "./by-digit.js";
import { TableConverter, tableSide } from "./by-table.js";
import { WordConverter } from "./by-word.js";

let tabled: Map<string, TableConverter> | undefined;

/** The quickest converter for a form. Tables are made once, and shared by all paths of that form. */
export function converterFor(form: Form): DigitConverter {
  if (form.radix === 2) return new WordConverter(form);
  if (tableSide(form) === 1) return new DigitConverter(form);
  const key = Object.values(form).join();
  tabled ??= new Map();
  const converter = tabled.get(key) ?? new TableConverter(form);
  tabled.set(key, converter);
  return converter;
}
