// Unchecked helpers for the other @planepath packages, which pin or bundle this exact version. Not public API.
export { boxBetween, boxesMeet, boxHolds, boxSpan, boxUnion, placeBox } from "./blocks/box.js";
export { against } from "./blocks/runs.js";
export {
  checkAmount,
  checkFraction,
  checkObject,
  checkOptions,
  checkRadix,
  checkReal,
  checkSameKind,
  checkSwitch,
  complaint,
  safe,
  show,
} from "./checks.js";
export { bigLength, bigPopcount, popcount32 } from "./numbers/bits.js";
export { checkDigits, joinDigits, splitDigits } from "./numbers/digits.js";
export { abs, compare, floorDivide, gcd, max, min, nearest, reduced } from "./numbers/fraction.js";
export { chord, turned } from "./numbers/gaussian.js";
export { sumNibbles, toNibbles } from "./numbers/nibbles.js";
export { arrayKind } from "./path/arrays.js";
export { type AxisCopy, BlockCopier } from "./path/block-copier.js";
export { type Kernel, startKernel } from "./path/kernel.js";
export type { WordLocator } from "./path/plane-path.js";
