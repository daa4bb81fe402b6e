/**
 * `@planepath/analysis/oeis`: the sequences of the On-Line Encyclopedia of Integer Sequences that
 * come from the C curve, Gray codes, Peano's curve and complex bases.
 *
 * @module analysis/oeis
 */
export { getSequence, listSequences } from "./catalogue.js";
export type { Sequence } from "./sequence.js";
