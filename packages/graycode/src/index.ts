/**
 * Gray codes in any radix, the plane paths made from them, and Gray order as a database key.
 *
 * @packageDocumentation
 */
export { fromGray, toGray } from "./convert.js";
export { canonicalOptions, isSamePath } from "./equivalence.js";
export { GrayCode } from "./gray-code.js";
export { GrayGrid, type GrayGridOptions, type Real } from "./grid.js";
export type { ApplyType, GrayCodeOptions, GrayOptions, GrayType } from "./options.js";
