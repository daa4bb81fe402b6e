// For @planepath/analysis, which pins this exact version. Not public API.
export { DigitMachine } from "./paths/digit-machine.js";
export { checkPathOptions, type Form, formOf } from "./paths/options.js";
