/**
 * The Lévy C curve: N to X,Y and back, exact at any size.
 *
 * @packageDocumentation
 */
export { CCurve } from "./ccurve.js";
export type { QuarterTurn } from "./direction.js";
