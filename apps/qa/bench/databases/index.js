// What a key gains on real data. Each function gives the rows of a table, its heading first.
export { realFlights, repeatedTwentyTimes } from "./as-given.js";
export { blocksRead } from "./blocks.js";
export { inEngines, sortTimes } from "./engines.js";
export { cityQueries } from "./indexes.js";
export { rangeScans } from "./scans.js";
