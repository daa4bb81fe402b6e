/**
 * Gray codes in any radix, the plane paths made from them, and Gray order as a database key.
 *
 * @packageDocumentation
 */
export { fromGray, toGray } from "./convert.js";
export { canonicalOptions, isSamePath } from "./equivalence.js";
export { GrayCode } from "./gray-code.js";
export type { Real } from "./keys/axis.js";
export { GrayGrid, type GrayGridOptions } from "./keys/grid.js";
export type { ApplyType, GrayCodeOptions, GrayOptions, GrayType } from "./options.js";
