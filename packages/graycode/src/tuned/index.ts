// The seam: the same results as ../paths/converter.ts, ../codes/recode.ts and ../keys/axis.ts, sooner.
export { recodeBinary } from "./binary-codes.js";
export { converterFor, spaceConverterFor } from "./choose.js";
export { QuickAxis } from "./quick-axis.js";
export { quickFromGray, quickToGray } from "./quick-codes.js";
export { quickKeys } from "./quick-keys.js";
