import { Converter } from "../paths/converter.js";
import type { Form } from "../paths/options.js";
import { CubeConverter } from "./by-cube.js";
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

/** A converter with tables is made once, for all that have its form. */
function sharing(kind: string, form: Form, make: (form: Form) => Converter): Converter {
  if (tableSide(form) === 1) return new Converter(form);
  const key = `${kind} ${Object.values(form)}`;
  shared ??= new Map();
  const converter = shared.get(key) ?? make(form);
  shared.set(key, converter);
  return converter;
}

/** The quickest converter for X and Y. */
export function converterFor(form: Form): Converter {
  return sharing("plane", form, create);
}

/** The quickest converter for lists of coordinates. */
export function spaceConverterFor(form: Form): Converter {
  return sharing("space", form, () => new CubeConverter(form));
}
