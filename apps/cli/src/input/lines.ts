import { LINE_END, MAX_RECORD_BYTES } from "./text.js";

/** The lines of a chunk of input, and the number of the first, counting from 1. */
interface LineBatch {
  first: number;
  lines: string[];
}

/** Splits text at LF, CRLF or CR, giving out lines as soon as they are whole. */
export async function* splitLines(
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<LineBatch, void> {
  let first = 1;
  let open = "";
  let openBytes = 0;
  let afterCr = false;
  for await (const chunk of chunks) {
    if (chunk === "") continue;
    const text = afterCr && chunk[0] === "\n" ? chunk.slice(1) : chunk;
    const lines = text.split(text.includes("\r") ? LINE_END : "\n");
    afterCr = chunk.endsWith("\r");
    openBytes += Buffer.byteLength(lines[0]);
    if (openBytes > MAX_RECORD_BYTES)
      throw new RangeError(`line ${first} is past the limit of 16 MiB`);
    lines[0] = open + lines[0];
    open = lines.pop() as string;
    if (lines.length === 0) continue;
    openBytes = Buffer.byteLength(open);
    yield { first, lines };
    first += lines.length;
  }
  if (open !== "") yield { first, lines: [open] };
}

/** Does some work on a line, and puts the line's number in front of any error. */
export function onLine<T>(line: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`line ${line}: ${(error as Error).message}`);
  }
}

/** Reads a line of nothing but short integers, with one space, comma or tab between, if it has just enough for `into`. */
export function readShortIntegers(line: string, into: Float64Array): boolean {
  let at = 0;
  for (let index = 0; index < into.length; index++) {
    if (index > 0 && !(at < line.length && " ,\t".includes(line[at++]))) return false;
    const isNegative = at < line.length && line[at] === "-";
    const start = isNegative ? ++at : at;
    let value = 0;
    for (; at < line.length && (line.charCodeAt(at) - 48) >>> 0 < 10; at++)
      value = 10 * value + (line.charCodeAt(at) - 48);
    if (at === start || at - start > 15) return false;
    into[index] = isNegative ? 0 - value : value;
  }
  return at === line.length;
}
