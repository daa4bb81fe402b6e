import { parse } from "csv-parse";
import { LINE_END, MAX_RECORD_BYTES } from "../input/text.js";
import { CSV_OPTIONS, findHeader, type Header, SEARCHED_LINES } from "./header.js";

const OPENING_SIZE = 2 ** 18;

export interface CsvRecord {
  /** The line that it starts on. */
  line: number;
  /** Exactly as in the file, without the line end. */
  text: string;
  cells: string[];
}

function countLineEnds(text: string): number {
  return text.match(LINE_END)?.length ?? 0;
}

function tooLong(line: number): RangeError {
  return new RangeError(
    `line ${line}: the record is past the limit of 16 MiB; is a quote left open?`,
  );
}

/** Enough of the start to hold the header. */
async function readSample(chunks: AsyncIterator<string>): Promise<Buffer> {
  const parts: Buffer[] = [];
  for (
    let lines = 0, size = 0, openSize = 0;
    lines <= 2 * SEARCHED_LINES && size <= 2 * MAX_RECORD_BYTES;
  ) {
    const { value, done } = await chunks.next();
    if (done) break;
    const part = Buffer.from(value);
    const ends = countLineEnds(value);
    openSize = ends > 0 ? 0 : openSize + part.length;
    if (openSize > MAX_RECORD_BYTES) throw tooLong(lines + 1);
    parts.push(part);
    lines += ends;
    size += part.length;
  }
  return Buffer.concat(parts);
}

async function* readRecords(
  header: Header,
  start: Buffer,
  rest: AsyncIterable<string>,
): AsyncGenerator<CsvRecord[], void> {
  const records: CsvRecord[] = [];
  let line = header.line;
  let unfinishedBytes = 0;
  const keep = ({ record, raw }: { record: string[]; raw: string }): null => {
    const text = raw.replace(/\r?\n$|\r$/, "");
    if (text.length > MAX_RECORD_BYTES / 3 && Buffer.byteLength(text) > MAX_RECORD_BYTES)
      throw tooLong(line);
    records.push({ line, text, cells: record });
    line += 1 + countLineEnds(text);
    unfinishedBytes = 0;
    return null;
  };
  const parser = parse({
    ...CSV_OPTIONS,
    delimiter: header.delimiter,
    raw: true,
    on_record: keep as never,
  });
  // A failure also reaches the callback of its write, and is dealt with there.
  parser.on("error", () => {}).resume();

  /** Without bytes, ends the input. */
  const feed = async (bytes?: Buffer): Promise<void> => {
    unfinishedBytes += bytes?.length ?? 0;
    const error = await new Promise<unknown>((done) =>
      bytes ? parser.write(bytes, done) : parser.end(done as () => void),
    );
    if (error instanceof RangeError) throw error;
    if (error) throw new Error(`line ${line}: a quote is left open`);
    if (unfinishedBytes > MAX_RECORD_BYTES + 16) throw tooLong(line);
  };
  await feed(start);
  let size = start.length;
  for await (const chunk of rest) {
    await feed(Buffer.from(chunk));
    size += chunk.length;
    // The first batch is long, so that the decimal mark is judged from many rows, or from all of a short file.
    if (size >= OPENING_SIZE) yield records.splice(0);
  }
  await feed();
  yield records;
}

/** Finds the header, and then streams the records in batches, the header's own first. */
export async function openCsv(
  chunks: AsyncGenerator<string, void>,
  wanted: string[],
  delimiters: string[],
): Promise<[Header, AsyncGenerator<CsvRecord[], void>]> {
  const sample = await readSample(chunks);
  const header = findHeader(sample, wanted, delimiters);
  return [header, readRecords(header, sample.subarray(header.offset), chunks)];
}
