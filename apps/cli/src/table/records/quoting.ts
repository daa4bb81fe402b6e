// A stray quote looks like the start of a quoted field, and a second one like its end. The rows between
// them would be lost without a word, so a record that could have come about in that way is refused.

import { LINE_END } from "../../input/text.js";
import type { Column } from "../columns.js";
import { isWellQuoted, NO_NUMBER, splitLine } from "./field-text.js";
import type { Dialect, Row } from "./row.js";

/** What a well-formed row of the file looks like. */
export interface Shape extends Dialect {
  width: number;
  wanted: Column[];
  /** The position of each wanted column. */
  columns: number[];
}

const QUOTES_ARE_TEXT = "give --quotes none if quotes are plain text in this file";

/** A loose test: a digit, and no letter but a compass point or an exponent's; or for a time, a year or three parts. */
export function looksLike(type: Column["type"], text: string = ""): boolean {
  if (type === "text") return text !== "";
  if (type === "time") return !text.startsWith('"') && /\d{4}|\d\W\w{1,9}\W\d/.test(text);
  return /\d/.test(text) && !/^"|(?![nsewº])\p{L}|\p{L}{2}/iu.test(text);
}

/** The wanted fields of a line, if the line looks like a row. */
function valuesIn(fields: string[], { width, columns, wanted }: Shape): string[] | undefined {
  if (fields.slice(width).some(Boolean)) return undefined;
  const found = columns.map((at) => fields[at]);
  const isLike = wanted.map(({ type }, place) => type !== "text" && looksLike(type, found[place]));
  const fits = ({ type, mayBeMissing }: Column, place: number): boolean =>
    isLike[place] || type === "text" || (mayBeMissing === true && NO_NUMBER.test(found[place]));
  // Almost anything looks like text or an empty field, so a line with only those must have every column.
  return wanted.every(fits) && (isLike.includes(true) || fields.length === width)
    ? found
    : undefined;
}

/** Whether a record of several lines could also be read as several rows, with other wanted values. */
function hidesRow(row: Row, shape: Shape): boolean {
  const { delimiter } = shape;
  const last = Math.max(...shape.columns);
  const readings = (line: string): string[][] =>
    (line.includes(delimiter) ? line.split(delimiter, shape.width).length : 1) <= last
      ? []
      : [splitLine(line, delimiter), line.split(delimiter).map((field) => field.trim())]
          .map((fields) => valuesIn(fields, shape))
          .filter((found) => found !== undefined);
  const lines = row.text().split(LINE_END);
  if (lines.length === 1) {
    const isOther = (text: string, place: number): boolean =>
      text !== row.value(shape.columns[place]);
    return readings(lines[0]).some((found) => found.some(isOther));
  }
  // The line with the record's own values is often shaped like a row by itself.
  const ownLines = shape.columns.map((column) => {
    const end = row.startOf(Math.min(column, row.count - 1));
    return row.bytes.toString("utf8", row.start, end).match(LINE_END)?.length ?? 0;
  });
  let shaped = 0;
  return lines.some(
    (line, at) => readings(line).length > 0 && (++shaped > 1 || !ownLines.includes(at)),
  );
}

/** Whether a quote that was never properly closed has taken in a delimiter or a line end. */
export function hasOpenQuote(row: Row, { delimiter }: Dialect): boolean {
  const width = row.ends.length;
  for (let column = 0; column < Math.min(row.count, width); column++) {
    const field = row.written(column);
    if ((/[\r\n]/.test(field) || field.includes(delimiter)) && !isWellQuoted(field)) return true;
  }
  return row.count > width && /[\r\n]/.test(row.text(row.ends[width - 1]));
}

/** For a record that has several lines, or the wrong number of fields. */
export function checkQuoting(row: Row, shape: Shape): void {
  if (shape.quotes === "none" || !row.text().includes('"')) return;
  if (hasOpenQuote(row, shape)) throw openQuote(row.line);
  if (shape.quotes === undefined && hidesRow(row, shape)) {
    throw new Error(
      `line ${row.line}: a quoted cell holds text shaped like rows; ${QUOTES_ARE_TEXT}, or --quotes standard if it is one cell`,
    );
  }
}

export function openQuote(line: number): Error {
  return new Error(`line ${line}: a quote is left open; close it, or ${QUOTES_ARE_TEXT}`);
}
