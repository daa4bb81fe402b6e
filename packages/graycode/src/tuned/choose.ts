import type { Form } from "../options.js";
import { Converter } from "./by-digit.js";
import { TableConverter } from "./by-table.js";
import { WordConverter } from "./by-word.js";
import { tableSide } from "./table.js";

let shared: Map<string, Converter> | undefined;

function create(form: Form): Converter {
  if (form.radix > 2) return new TableConverter(form);
  // In binary Fs is the same path as TsF, in one stage instead of two.
  return new WordConverter(
    form.before > 0 && form.after < 0 ? { ...form, before: -1, after: 0 } : form,
  );
}

/** The quickest converter for a form. One with tables is made once, for all paths of that form. */
export function converterFor(form: Form): Converter {
  if (tableSide(form) === 1) return new Converter(form);
  const key = Object.values(form).join();
  shared ??= new Map();
  const converter = shared.get(key) ?? create(form);
  shared.set(key, converter);
  return converter;
}
