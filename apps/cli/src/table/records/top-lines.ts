// The lines at the top of a file, before its delimiter is known.
import { LINE_END } from "../../input/text.js";
import { DELIMITERS, splitLine } from "./field-text.js";
import { parseRecord } from "./parse.js";
import { hasOpenQuote } from "./quoting.js";
import { type Dialect, LF, Row } from "./row.js";
import { PlainScanner } from "./scan.js";

/** How far down a header may be. */
export const SEARCHED_LINES = 100;
export const MOST_COLUMNS = 2 ** 20;

/** What the user has said of the file. */
export interface LayoutOptions extends Omit<Dialect, "delimiter"> {
  /** A key of `DELIMITERS`. */
  delimiter?: string;
  header?: boolean;
}

/** A line read as the start of a record, with one delimiter. */
export interface Reading {
  delimiter: string;
  fields: string[];
  line: number;
  offset: number;
}

export interface TopLine {
  text: string;
  readings(): Reading[];
}

/** The first lines that `--comment` does not leave out. */
export function* topLines(sample: Buffer, given: LayoutOptions): Generator<TopLine, void> {
  const delimiters = given.delimiter ? [DELIMITERS[given.delimiter]] : Object.values(DELIMITERS);
  const row = new Row(Math.min(sample.length, MOST_COLUMNS) + 1, { ...given, delimiter: "" });
  row.bytes = Buffer.concat([sample, Buffer.of(LF)]);
  const fieldsAt = (offset: number, end: number, delimiter: string): string[] => {
    const dialect = { ...given, delimiter };
    row.start = offset;
    const isRecord =
      new PlainScanner(dialect).scan(row) ||
      (parseRecord(row, dialect) && (row.end <= end || !hasOpenQuote(row, dialect)));
    // A title need not be valid CSV.
    return isRecord ? row.values() : splitLine(sample.toString("utf8", offset, end), delimiter);
  };
  let [count, next, searched] = [0, 0, 0];
  for (const { 0: ending, index: end } of row.bytes.toString("latin1").matchAll(LINE_END)) {
    const [line, offset] = [++count, next];
    next = end + ending.length;
    const text = sample.toString("utf8", offset, end);
    if (given.comment !== undefined && text.startsWith(given.comment)) continue;
    if (++searched > SEARCHED_LINES) return;
    const read = (delimiter: string): Reading => ({
      delimiter,
      fields: fieldsAt(offset, end, delimiter),
      line,
      offset,
    });
    yield { text, readings: () => delimiters.map(read) };
  }
}
