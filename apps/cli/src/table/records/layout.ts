// Where a file's table starts, what its delimiter is, and which columns are wanted.

import { showValue } from "@planepath/core";
import { onLine } from "../../input/lines.js";
import type { Column } from "../columns.js";
import { findColumns, missingNames } from "./field-text.js";
import { looksLike, type Shape } from "./quoting.js";
import {
  type LayoutOptions,
  MOST_COLUMNS,
  type Reading,
  type TopLine,
  topLines,
} from "./top-lines.js";

export interface Layout extends Shape {
  /** The header's fields, if there is one. */
  names?: string[];
  /** The line and the byte at which the table starts. */
  line: number;
  offset: number;
  /** How many lines above it are left out, apart from those of `--comment`. */
  titleLines: number;
}

interface Search extends LayoutOptions {
  wanted: Column[];
  /** Their names. */
  names: string[];
}

const NO_HEADER = "give --no-header if the file has none, and count its columns from 1";

const LONGEST_SECOND_HEADER = 2 ** 16;

/** CSV has no rule for comments, but they usually start with one of these signs. */
const COMMENT = /^\s*(#|%|\/[/*]|--|[!*]|; )/;

function onlyOne(readings: Reading[]): Reading | undefined {
  const split = readings.filter(({ fields }) => fields.length > 1);
  if (split.length > 1)
    throw new Error(`line ${split[0].line} reads with more than one delimiter; give --delimiter`);
  return split[0] ?? readings[0];
}

function holdsValues({ fields }: Reading, columns: number[], { wanted }: Search): boolean {
  return columns.every((at, place) => looksLike(wanted[place].type, fields[at]));
}

/** The wanted columns as numbers from 0, if they are given as numbers from 1. */
function numbered(wanted: string[]): number[] | undefined {
  const areNumbers = wanted.every((name) => /^[1-9]\d{0,6}$/.test(name));
  return areNumbers ? wanted.map((name) => Number(name) - 1) : undefined;
}

function layoutOf(top: Reading, columns: number[], { quotes, comment, wanted }: Search): Layout {
  const { fields, ...start } = top;
  if (fields.length > MOST_COLUMNS)
    throw new RangeError(`line ${top.line} is past the limit of 2^20 columns`);
  return { ...start, quotes, comment, columns, wanted, width: fields.length, titleLines: 0 };
}

function withoutHeader(lines: Iterable<TopLine>, search: Search): Layout {
  const wanted = search.names;
  const columns = numbered(wanted);
  if (!columns) {
    throw new Error(
      `with --no-header, columns are numbers that count from 1; got ${wanted.map(showValue).join(" and ")}`,
    );
  }
  let first: Reading[] | undefined;
  let fitting: Reading | undefined;
  for (const { text, readings } of lines) {
    if (text.trim() === "") continue;
    first ??= readings();
    fitting = onlyOne(readings().filter((reading) => holdsValues(reading, columns, search)));
    if (fitting) break;
  }
  if (!first) throw new Error("the input has no rows");
  const least = Math.max(...columns) + 1;
  const top = first.find(
    ({ fields, delimiter }) =>
      fields.length >= least && (!fitting || delimiter === fitting.delimiter),
  );
  if (!top) throw new Error(`line ${first[0].line} has no column ${least}`);
  return layoutOf(top, columns, search);
}

function noHeaderFound(seen: Reading[], wanted: string[]): Error {
  const score = ({ fields }: Reading): number =>
    fields.filter(Boolean).length - 2 * MOST_COLUMNS * missingNames(fields, wanted).length;
  const closest = seen.reduce((best, each) => (score(each) > score(best) ? each : best), seen[0]);
  const names = closest?.fields.filter(Boolean) ?? [];
  if (names.length === 0) return new Error("the input has no header");
  const missing = missingNames(names, wanted).map(showValue).join(" or ");
  const listed = `${names.slice(0, 12).map(showValue).join(", ")}${names.length > 12 ? ", …" : ""}`;
  const mayBeData = numbered(wanted) || names.some((name) => looksLike("number", name));
  return new Error(
    `no column ${missing} in the header; it has ${listed}${mayBeData ? `; ${NO_HEADER}` : ""}`,
  );
}

/** Refuses a header that may be a row of data, or that has rows of data above it. */
function checkIsHeader(top: Reading, above: Reading[], columns: number[], search: Search): void {
  const byNumber = numbered(search.names);
  // pandas names columns 0, 1, 2… when they have no other names.
  const isCounting = top.fields.every((field, at) => field === String(at));
  const data = [...above, top].find((reading) => {
    if (reading.delimiter !== top.delimiter || COMMENT.test(reading.fields[0])) return false;
    if (byNumber && !isCounting && holdsValues(reading, byNumber, search)) return true;
    const isAsWide = reading !== top && reading.fields.length === top.fields.length;
    return isAsWide && holdsValues(reading, columns, search);
  });
  if (data) {
    throw new Error(
      `line ${data.line} looks like a row of data; ${NO_HEADER}, or --header if the table starts with a header on line ${top.line}`,
    );
  }
}

function withHeader(lines: Iterable<TopLine>, search: Search): Layout {
  const wanted = search.names;
  const seen: Reading[][] = [];
  let top: Reading | undefined;
  let columns: number[] = [];
  // A comment may list the columns. So a line is the header only if no other candidate comes before the rows.
  for (const { text, readings } of lines) {
    if (top && (numbered(wanted) || text.length > LONGEST_SECOND_HEADER)) break;
    const all = readings();
    const found = onlyOne(all.filter(({ fields }) => missingNames(fields, wanted).length === 0));
    if (found) {
      top = found;
      columns = onLine(found.line, () => findColumns(found.fields, wanted));
    } else if (top && text.trim() !== "") {
      if (!COMMENT.test(text) || all.some((reading) => holdsValues(reading, columns, search)))
        break;
    }
    seen.push(all);
  }
  if (!top) throw noHeaderFound(seen.flat(), wanted);
  const { line, fields } = top;
  const above = seen.filter(([reading]) => reading.line < line);
  if (!search.header) checkIsHeader(top, above.flat(), columns, search);
  return { ...layoutOf(top, columns, search), names: fields, titleLines: above.length };
}

export function findLayout(sample: Buffer, columns: Column[], given: LayoutOptions): Layout {
  const wanted = columns.map(({ name }) => name);
  const find = given.header === false ? withoutHeader : withHeader;
  const layout = find(topLines(sample, given), { ...given, wanted: columns, names: wanted });
  if (new Set(layout.columns).size < wanted.length)
    throw new Error(`${wanted.map(showValue).join(" and ")} name the same column`);
  return layout;
}
