import { Converter } from "../paths/converter.js";
import type { Form } from "../paths/options.js";
import { TableConverter } from "./by-table.js";
import { WordConverter } from "./by-word.js";
import { tableSide } from "./table.js";

/** Tables of 8 MB in all. Beyond these, one lives as long as its users do. */
const MOST_SHARED_ENTRIES = 2 ** 20;

/** In the order of their last use. */
let shared: Map<string, Converter> | undefined;
let sharedEntries = 0;

function entriesOf(converter: Converter): number {
  return converter instanceof TableConverter ? converter.table.forward.length : 0;
}

/** A converter serves all that have its form, since a table takes milliseconds to make. */
function sharing(Kind: typeof Converter, form: Form): Converter {
  const key = `${Kind === WordConverter} ${Object.values(form)}`;
  shared ??= new Map();
  const converter = shared.get(key) ?? new Kind(form);
  if (!shared.delete(key)) sharedEntries += entriesOf(converter);
  shared.set(key, converter);
  for (const [oldKey, old] of shared) {
    if (sharedEntries <= MOST_SHARED_ENTRIES) break;
    shared.delete(oldKey);
    sharedEntries -= entriesOf(old);
  }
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
