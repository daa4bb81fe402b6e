import { checkChoice } from "@planepath/core";
import { checkRadix, isBetween, type Spellings, spellingCheck } from "@planepath/core/internal";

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

export const CODE_SPELLINGS: Spellings = {
  radix: [(value, { radices }) => isBetween(value, 3, 65536) && !radices, "base"],
  grayType: [(value) => value === "modular", "type", "kind"],
};

const isRadices = (value: unknown): boolean =>
  Array.isArray(value) && value.length > 0 && value.every((each) => isBetween(each, 2, 65536));

export const checkMixedSpelling: (options: object) => void = /* @__PURE__ */ spellingCheck({
  ...CODE_SPELLINGS,
  radices: [(value, { radix }) => !radix && isRadices(value), "radixes", "bases"],
});

export function checkGrayOptions(options: GrayOptions): Required<GrayOptions> {
  const { radix = 2, grayType = "reflected" } = options;
  if (grayType !== "reflected") checkChoice("grayType", grayType, GRAY_TYPES);
  return { radix: checkRadix(radix), grayType };
}
