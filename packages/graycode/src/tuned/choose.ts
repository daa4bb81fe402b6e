import { Converter } from "../paths/converter.js";
import type { Form } from "../paths/options.js";
import { TableConverter } from "./by-table.js";
import { WordConverter } from "./by-word.js";
import { tableSide } from "./table.js";

/** A table takes up to half a megabyte. Beyond these, it lives as long as its users do. */
const MOST_SHARED = 16;

let shared: Map<string, Converter> | undefined;

/** A converter with tables serves all that have its form, if they come soon after each other. */
function sharing(Kind: typeof Converter, form: Form): Converter {
  const key = `${Kind === WordConverter} ${Object.values(form)}`;
  shared ??= new Map();
  const converter = shared.get(key) ?? new Kind(form);
  shared.delete(key);
  shared.set(key, converter);
  const [oldest] = shared.keys();
  if (shared.size > MOST_SHARED) shared.delete(oldest);
  return converter;
}

/** The quickest converter for lists of coordinates. */
export function spaceConverterFor(form: Form): Converter {
  return tableSide(form) === 1 ? new Converter(form) : sharing(TableConverter, form);
}

/** The quickest converter for X and Y. */
export function converterFor(form: Form): Converter {
  if (form.radix > 2) return spaceConverterFor(form);
  // In binary Fs is the same path as TsF, in one stage instead of two.
  const isTsF = form.before > 0 && form.after < 0;
  return sharing(WordConverter, isTsF ? { ...form, before: -1, after: 0 } : form);
}
