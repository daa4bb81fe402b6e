/**
 * Gray codes in any radix, the paths made from them in any number of dimensions,
 * and Gray order as a database key.
 *
 * @packageDocumentation
 */
export { fromGray, toGray } from "./convert.js";
export { canonicalOptions, isSamePath } from "./equivalence.js";
export { GrayCode } from "./gray-code.js";
export type { Real } from "./keys/axis.js";
export { GrayGrid, type GrayGridOptions } from "./keys/grid.js";
export { KeyScheme, type SchemeQuery } from "./keys/scheme.js";
export type { KeySchemeOptions, SavedScheme, SchemeAxis } from "./keys/scheme-format.js";
export type { SqlDialect } from "./keys/sql.js";
export type { Time } from "./keys/time.js";
export type {
  ApplyType,
  GrayCodeOptions,
  GrayOptions,
  GrayType,
  MixedGrayOptions,
} from "./options.js";
export { type GrayChange, type GrayTableOptions, grayChanges, grayCodes } from "./sequence.js";
export { GraySpace, type GraySpaceOptions } from "./space.js";
