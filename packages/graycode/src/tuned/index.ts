// The seam: the same results as ../deal.ts, ../recode.ts and ../keys/axis.ts, sooner.
export { quickFromGray, quickToGray, recodeBinary } from "./binary-codes.js";
export type { Converter } from "./by-digit.js";
export { converterFor, spaceConverterFor } from "./choose.js";
export { QuickAxis } from "./quick-axis.js";
export { quickKeys } from "./quick-keys.js";
