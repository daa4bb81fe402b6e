// AssemblyScript: the batches of Gray paths. src/tuned/batch.ts is the other side.
export { findBinary, locateBinary } from "./binary";
export { findKeys, placeAxis } from "./keys";
export { fillByTable, findByTable, locateByTable, useTable } from "./table";
