import { checkChoice } from "@planepath/core";
import { checkObject, checkRadix } from "@planepath/core/internal";

/** How a digit goes on once it reaches radix − 1: back down (`reflected`), or round to 0 (`modular`). */
export type GrayType = "reflected" | "modular";

/** Which Gray code. */
export interface GrayOptions {
  /** From 2 to 65,536. The default is 2. */
  radix?: number;
  /** The default is `"reflected"`. */
  grayType?: GrayType;
}

/** Which Gray code, where each digit may have a radix of its own. */
export interface MixedGrayOptions extends GrayOptions {
  /** In place of `radix`: that of each digit, the most significant first. Up to 65,536 of them. */
  radices?: readonly number[];
}

/** 1 recodes to Gray, −1 from Gray, and 0 leaves digits alone. So a stage's negative undoes it. */
export type Stage = number;

export const GRAY_TYPES: readonly GrayType[] = ["reflected", "modular"];

export function checkGrayOptions(options: GrayOptions): Required<GrayOptions> {
  checkObject("options", options);
  // Perl's spelling would otherwise give the default, and wrong results, without a word.
  const name = "apply_type" in options ? "apply" : "gray_type" in options && "gray";
  if (name) throw new TypeError(`the option ${name}_type is spelt ${name}Type`);
  const { radix = 2, grayType = "reflected" } = options;
  return { radix: checkRadix(radix), grayType: checkChoice("grayType", grayType, GRAY_TYPES) };
}
