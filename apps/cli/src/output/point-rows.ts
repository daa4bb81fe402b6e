import type { NRange, PlanePath } from "@planepath/core";
import { AsciiWriter, INTEGER_BYTES } from "./ascii-writer.js";
import type { Cell, Listing } from "./listing.js";
import type { Report } from "./progress.js";
import type { Chunk } from "./write.js";

export const POINT_COLUMNS = ["n", "x", "y", "dx", "dy", "turn"] as const;
export type PointColumn = (typeof POINT_COLUMNS)[number];

const BATCH = 16384;
const TURNS = ["left", "right", "straight", "reverse"];
const LAST_TUNED = BigInt(Number.MAX_SAFE_INTEGER - 1);

function* plainRows(
  path: PlanePath,
  columns: PointColumn[],
  from: bigint,
  to: bigint,
): Generator<Cell[], void> {
  const needsStep = columns.includes("dx") || columns.includes("dy");
  for (let n = from; n <= to; n++) {
    const [x, y] = path.nToXY(n);
    const [dx, dy] = needsStep ? path.nToDxDy(n) : [];
    const turn = n > 0n && columns.includes("turn") ? path.nToTurn(n) : undefined;
    const cells = { n, x, y, dx, dy, turn };
    yield columns.map((name) => cells[name]);
  }
}

/** The same text as `plainRows` gives, for safe N ≥ 1, made from whole arrays of points. */
class TunedRows {
  private readonly values = Object.fromEntries(
    POINT_COLUMNS.map((name) => [name, new Float64Array(BATCH + 1)]),
  );
  private readonly path: PlanePath;
  private readonly columns: PointColumn[];
  private readonly frame: Uint8Array[];
  private readonly turns: Uint8Array[];
  private readonly writers: AsciiWriter[];

  constructor(path: PlanePath, columns: PointColumn[], listing: Listing) {
    const encoder = new TextEncoder();
    this.path = path;
    this.columns = columns;
    this.frame = listing.frame.map((text) => encoder.encode(text));
    this.turns = TURNS.map((turn) => encoder.encode(listing.cell(turn)));
    const capacity = BATCH * (listing.frame.join("").length + columns.length * INTEGER_BYTES);
    // One buffer is filled while the other is written out.
    this.writers = [new AsciiWriter(capacity), new AsciiWriter(capacity)];
  }

  batch(start: number, count: number): Uint8Array {
    this.compute(start, count);
    const [writer] = this.writers.reverse();
    const { frame, turns } = this;
    const arrays = this.columns.map((name) => this.values[name]);
    const turnColumn = this.columns.indexOf("turn");
    let at = 0;
    for (let row = 0; row < count; row++) {
      at = writer.literal(at, frame[0]);
      for (let column = 0; column < arrays.length; column++) {
        const value = arrays[column][row];
        at = column === turnColumn ? writer.literal(at, turns[value]) : writer.integer(at, value);
        at = writer.literal(at, frame[column + 1]);
      }
    }
    return writer.bytes.subarray(0, at);
  }

  private compute(start: number, count: number): void {
    const { n, x, y, dx, dy, turn } = this.values;
    this.path.fillXY(start, x.subarray(0, count + 1), y.subarray(0, count + 1));
    for (let row = 0; row < count; row++) n[row] = start + row;
    if (this.columns.includes("dx") || this.columns.includes("dy")) {
      for (let row = 0; row < count; row++) {
        dx[row] = x[row + 1] - x[row];
        dy[row] = y[row + 1] - y[row];
      }
    }
    if (this.columns.includes("turn")) {
      for (let row = 0; row < count; row++)
        turn[row] = TURNS.indexOf(this.path.nToTurn(start + row));
    }
  }
}

/** A listing of consecutive points, in constant memory. */
export function* pointRows(
  path: PlanePath,
  [from, to]: NRange<bigint>,
  columns: PointColumn[],
  listing: Listing,
  report: Report,
): Generator<Chunk, void> {
  const reportAt = (n: bigint): void =>
    report(Number(((n - from) * 1000n) / (to - from + 1n)) / 1000);
  yield listing.head;
  // The first row is unlike the rest: it opens a JSON array, and N = 0 has no turn.
  yield* listing.rows(plainRows(path, columns, from, from));
  let next = from + 1n;
  const lastTuned = to < LAST_TUNED ? to : LAST_TUNED;
  const tuned = new TunedRows(path, columns, listing);
  while (next <= lastTuned) {
    const count = Math.min(BATCH, Number(lastTuned - next) + 1);
    yield tuned.batch(Number(next), count);
    next += BigInt(count);
    reportAt(next);
  }
  yield* listing.rows(plainRows(path, columns, next, to), (count) =>
    reportAt(next + BigInt(count)),
  );
  yield listing.tail;
}
