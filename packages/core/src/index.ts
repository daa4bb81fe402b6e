/**
 * Bits, digits, Gaussian integers, exact number text, and the base class of every path.
 *
 * @packageDocumentation
 */
export { type Block, descend } from "./blocks/descend.js";
export type { RunOptions } from "./blocks/query.js";
export type { Verdict } from "./blocks/walk.js";
export { checkBetween, checkChoice, checkInteger, showValue } from "./checks.js";
export { bitLength, popcount, trailingOnes, trailingZeros } from "./numbers/bits.js";
export { type ComplexBase, fromComplexDigits, toComplexDigits } from "./numbers/complex-base.js";
export { fromDigits, toDigits } from "./numbers/digits.js";
export {
  divideByOnePlusI,
  gaussianAdd,
  gaussianMultiply,
  onePlusIPower,
} from "./numbers/gaussian.js";
export { formatDecimal, parseInteger, parseNumber, roundFraction } from "./numbers/number-text.js";
export type { CoordinateArray, NArray } from "./path/arrays.js";
export type { LevelGrowth } from "./path/levels.js";
export {
  PlanePath,
  type StepOptions,
} from "./path/plane-path.js";
export type { PathParameter, PathTraits } from "./path/traits.js";
export type { Box, Fraction, Integer, Like, NRange, Point, Quarter, Turn } from "./types.js";
