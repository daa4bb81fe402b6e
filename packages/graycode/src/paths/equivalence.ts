import { type ApplyType, checkPathOptions, type GrayCodeOptions } from "./options.js";

type Synonyms = Partial<Record<ApplyType, ApplyType>>;

const EVEN_REFLECTED: Synonyms = { Fs: "TsF", FsT: "Ts" };
// In an odd radix the reflected code is its own inverse, so T and F are the same.
const ODD_REFLECTED: Synonyms = { FsT: "TsF", Fs: "Ts", sF: "sT" };

/**
 * One standard set of options for each distinct path.
 *
 * @example
 * canonicalOptions({ applyType: "Fs", grayType: "modular" }); // { radix: 2, grayType: "reflected", applyType: "TsF" }
 */
export function canonicalOptions(options: GrayCodeOptions = {}): Required<GrayCodeOptions> {
  const { radix, grayType, applyType } = checkPathOptions(options);
  // With only the digits 0 and 1, turning back and wrapping round are the same.
  if (grayType === "modular" && radix > 2) return { radix, grayType, applyType };
  const synonyms = radix % 2 === 0 ? EVEN_REFLECTED : ODD_REFLECTED;
  return { radix, grayType: "reflected", applyType: synonyms[applyType] ?? applyType };
}

/**
 * Whether two sets of options give the same point for every N.
 *
 * @example
 * isSamePath({ applyType: "Ts" }, { applyType: "FsT" }); // true
 * isSamePath({ radix: 3, applyType: "Ts" }, { radix: 3, applyType: "FsT" }); // false
 */
export function isSamePath(a: GrayCodeOptions, b: GrayCodeOptions): boolean {
  const [first, second] = [canonicalOptions(a), canonicalOptions(b)];
  return (
    first.radix === second.radix &&
    first.grayType === second.grayType &&
    first.applyType === second.applyType
  );
}
