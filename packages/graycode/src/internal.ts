// For @planepath/analysis, which pins this exact version. Not public API.
export { DigitMachine } from "./digit-machine.js";
export { type Form, formOf } from "./options.js";
