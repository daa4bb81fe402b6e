import { type Bytes, readBytes } from "./bytes.js";
import { toUtf8 } from "./encoding.js";

/** The longest line or CSV record. */
export const MAX_RECORD_BYTES = 16 * 2 ** 20;

export const LINE_END: RegExp = /\r\n|\n|\r/g;

/** A file, or without one standard input, however it was saved. */
export function readUtf8(file: string = "-", encoding?: string): Bytes {
  return toUtf8(readBytes(file), encoding);
}

export async function* readText(file?: string, encoding?: string): AsyncGenerator<string, void> {
  for await (const bytes of readUtf8(file, encoding)) yield String(bytes);
}

/** Stops at the start of a JSON document, which would otherwise be taken apart at its commas. */
export function refuseJson(start: string): void {
  if (/^\s*(\{\s*(["}]|$)|\[\s*([[{"\]]|$|-?[\d.]+\s*,[^\r\n]*\]))/.test(start)) {
    throw new Error("this is JSON, not CSV; convert it first, as with jq, Miller or ogr2ogr");
  }
}
