import type { PathTraits, Turn } from "@planepath/core";
import { GRAY_TYPES } from "../codes/options.js";
import { canonicalOptions } from "./equivalence.js";
import { APPLY_TYPES, type GrayCodeOptions } from "./options.js";

/** Only Peano's curve never jumps. */
function isPeano({ radix, grayType, applyType }: Required<GrayCodeOptions>): boolean {
  return radix % 2 === 1 && grayType === "reflected" && applyType === "TsF";
}

function turnsOf(canonical: Required<GrayCodeOptions>): Turn[] {
  const { radix, grayType, applyType } = canonical;
  const splitsFirst = applyType.startsWith("s");
  if (radix === 2 && applyType === "TsF") return ["left", "reverse"];
  if (radix === 2 && splitsFirst) return ["left", "right"];
  if (isPeano(canonical) || (splitsFirst && grayType === "reflected"))
    return ["left", "right", "straight"];
  return ["left", "right", "straight", "reverse"];
}

export function traitsOf(options: Required<GrayCodeOptions>): PathTraits {
  const canonical = canonicalOptions(options);
  const [least, most] = isPeano(canonical) ? [-1, 1] : [undefined, undefined];
  return {
    name: "graycode",
    xMinimum: 0,
    yMinimum: 0,
    xNegativeAtN: undefined,
    yNegativeAtN: undefined,
    dxMinimum: least,
    dxMaximum: most,
    dyMinimum: least,
    dyMaximum: most,
    turns: turnsOf(canonical),
    maxVisits: 1,
    parameters: [
      { name: "radix", value: options.radix, default: 2, minimum: 2, maximum: 65536 },
      { name: "applyType", value: options.applyType, default: "TsF", choices: [...APPLY_TYPES] },
      { name: "grayType", value: options.grayType, default: "reflected", choices: [...GRAY_TYPES] },
    ],
  };
}
