import { checkChoice } from "@planepath/core";
import { checkObject, checkRadix } from "@planepath/core/internal";

/** How a digit goes on once it reaches radix − 1: back down (`reflected`), or round to 0 (`modular`). */
export type GrayType = "reflected" | "modular";

/**
 * What is done to N, in order: `T` to Gray code, `F` from Gray code, and `s` the split of its digits
 * between X and Y. A letter after the `s` acts on X and on Y.
 */
export type ApplyType = "TsF" | "Ts" | "Fs" | "FsT" | "sT" | "sF";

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

/** Which Gray-code path. */
export interface GrayCodeOptions extends GrayOptions {
  /** The default is `"TsF"`. */
  applyType?: ApplyType;
}

export const MAX_DIMENSIONS = 64;
export const GRAY_TYPES: readonly GrayType[] = ["reflected", "modular"];
export const APPLY_TYPES: readonly ApplyType[] = ["TsF", "Ts", "Fs", "FsT", "sT", "sF"];

/** 1 recodes to Gray, −1 from Gray, and 0 leaves digits alone. So a stage's negative undoes it. */
export type Stage = number;

/** An order as its converters see it. */
export interface Form {
  readonly dimensions: number;
  readonly radix: number;
  readonly modular: boolean;
  /** Acts on N before the split. */
  readonly before: Stage;
  /** Acts on each coordinate after it. */
  readonly after: Stage;
}

export function checkGrayOptions(options: GrayOptions): Required<GrayOptions> {
  checkObject("options", options);
  // Perl's spelling would otherwise give the default, and wrong results, without a word.
  const perlKey = "apply_type" in options ? "apply_type" : "gray_type" in options && "gray_type";
  if (perlKey) throw new TypeError(`the option ${perlKey} is spelt ${perlKey.replace("_t", "T")}`);
  const { radix = 2, grayType = "reflected" } = options;
  return { radix: checkRadix(radix), grayType: checkChoice("grayType", grayType, GRAY_TYPES) };
}

export function checkPathOptions(options: GrayCodeOptions): Required<GrayCodeOptions> {
  const code = checkGrayOptions(options);
  const { applyType = "TsF" } = options;
  return { ...code, applyType: checkChoice("applyType", applyType, APPLY_TYPES) };
}

export function formOf(
  { radix, grayType, applyType }: Required<GrayCodeOptions>,
  dimensions: number = 2,
): Form {
  const [before, after] = applyType
    .split("s")
    .map((letter) => (letter === "T" ? 1 : letter === "F" ? -1 : 0));
  return { dimensions, radix, modular: grayType === "modular", before, after };
}
