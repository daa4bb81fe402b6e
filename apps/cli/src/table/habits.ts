// The one place that learns how a file is written, from what the user says and from the file's start.
import { type Bytes, peek } from "../input/bytes.js";
import { LINE_END, MAX_RECORD_BYTES, refuseJson } from "../input/text.js";
import { type Column, CoordinateReader } from "./coordinates.js";
import { type DateOrder, DateStyle } from "./dates.js";
import { type DecimalMark, DecimalStyle } from "./decimals.js";
import { findLayout, type Layout } from "./layout.js";
import { RecordCutter, tooLong } from "./records.js";
import { type Given, SEARCHED_LINES } from "./top-lines.js";

/** The rows in this much of a table are looked at before any is read. */
const OPENING_BYTES = 2 ** 18;

export interface GivenHabits extends Given {
  decimal?: DecimalMark;
  dates?: DateOrder;
}

export interface Habits {
  layout: Layout;
  reader: CoordinateReader;
}

/** Enough of the start to hold the header and the opening rows. */
function readSample(chunks: Bytes): Promise<[Buffer, Bytes]> {
  let [lines, openSize] = [0, 0];
  return peek(chunks, (chunk, size) => {
    if (lines > 2 * SEARCHED_LINES) return size > 2 * OPENING_BYTES;
    const ends = chunk.toString("latin1").match(LINE_END)?.length ?? 0;
    openSize = ends > 0 ? 0 : openSize + chunk.length;
    if (openSize > MAX_RECORD_BYTES) throw tooLong(lines + 1);
    lines += ends;
    return (lines > 2 * SEARCHED_LINES && size > 2 * OPENING_BYTES) || size > MAX_RECORD_BYTES * 2;
  });
}

function learnFromOpening(table: Buffer, { layout, reader }: Habits, columns: Column[]): void {
  const cutter = new RecordCutter(layout, layout, layout.line, (row) => {
    if (layout.names && row.line === layout.line) return;
    for (const [axis, at] of layout.columns.entries()) reader.learn(row.value(at), columns[axis]);
  });
  try {
    cutter.add(table.subarray(0, OPENING_BYTES));
    if (table.length <= OPENING_BYTES) cutter.end();
  } catch {
    // The reading proper comes to the same fault, after any that lie before it.
  }
}

/** Learns a file's habits, and gives its bytes from the top of the table on. */
export async function learnHabits(
  chunks: Bytes,
  columns: Column[],
  given: GivenHabits,
): Promise<[Habits, Bytes]> {
  const [sample] = await readSample(chunks);
  refuseJson(sample.toString("utf8", 0, 1000));
  const layout = findLayout(sample, columns, given);
  const dates = columns.some((column) => column.isTime)
    ? new DateStyle((await import("./calendar.js")).calendar, given.dates)
    : undefined;
  const decimals = new DecimalStyle(given.decimal, layout.delimiter);
  const habits = { layout, reader: new CoordinateReader(decimals, dates) };
  if (columns.some((column) => habits.reader.mayDoubt(column)))
    learnFromOpening(sample.subarray(layout.offset), habits, columns);
  async function* table(): Bytes {
    yield sample.subarray(layout.offset);
    yield* chunks;
  }
  return [habits, table()];
}
