// The seam: the same results as ../paths/converter.ts, ../codes/recode.ts and ../keys/axis.ts, sooner.
export { quickFromGray, quickToGray, recodeBinary } from "./binary-codes.js";
export { converterFor, spaceConverterFor } from "./choose.js";
export { QuickAxis } from "./quick-axis.js";
export { quickKeys } from "./quick-keys.js";
