// A module of its own, so that the tables are bundled apart and read only when a file needs them.
export { encodingExists, getDecoder } from "iconv-lite";
