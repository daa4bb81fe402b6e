import type { NRange, PlanePath } from "@planepath/core";
import { min } from "@planepath/core/internal";
import { AsciiWriter } from "./ascii-writer.js";
import type { Cell, Listing } from "./listing.js";
import type { Report } from "./progress.js";
import type { Chunk } from "./write.js";

export const POINT_COLUMNS = ["n", "x", "y", "dx", "dy", "turn"] as const;
export type PointColumn = (typeof POINT_COLUMNS)[number];

const BATCH = 16384;
const LAST_TUNED = BigInt(Number.MAX_SAFE_INTEGER - 1);

function* plainRows(
  path: PlanePath,
  columns: PointColumn[],
  from: bigint,
  to: bigint,
): Generator<Cell[], void> {
  const needsStep = columns.includes("dx") || columns.includes("dy");
  for (let big = from; big <= to; big++) {
    const n = big <= LAST_TUNED ? Number(big) : big;
    const [x, y] = path.nToXY(n);
    const [dx, dy] = needsStep ? path.nToDxDy(n) : [];
    const turn = n > 0n && columns.includes("turn") ? path.nToTurn(n) : undefined;
    const cells = { n, x, y, dx, dy, turn };
    yield columns.map((name) => cells[name]);
  }
}

/** The same text as `plainRows` gives, for numbers at safe N, made from whole arrays of points. */
function* tunedRows(
  path: PlanePath,
  columns: PointColumn[],
  listing: Listing,
  [from, to]: NRange,
  onRows: (count: number) => void,
): Generator<Chunk, void> {
  // The writer puts text only after cells, so each row's opening goes at the end of the row before.
  const [opening, ...after] = listing.frame;
  const writer = new AsciiWriter(after.with(-1, after.at(-1) + opening), BATCH);
  const [xs, ys] = [new Float64Array(BATCH + 1), new Float64Array(BATCH + 1)];
  const cells = new Float64Array(BATCH * columns.length);
  for (let start = from; start <= to; start += BATCH) {
    const count = Math.min(BATCH, to - start + 1);
    path.fillXY(start, xs.subarray(0, count + 1), ys.subarray(0, count + 1));
    const batch = cells.subarray(0, count * columns.length);
    for (const [column, name] of columns.entries()) {
      spread(name, start, name.endsWith("x") ? xs : ys, batch.subarray(column), columns.length);
    }
    const bytes = writer.rows(batch);
    if (opening !== "") yield opening;
    yield bytes.subarray(0, bytes.length - opening.length);
    onRows(start + count - from);
  }
}

/** Writes one column into every `stride`th cell. */
function spread(
  name: PointColumn,
  start: number,
  axis: Float64Array,
  cells: Float64Array,
  stride: number,
): void {
  const [isN, isStep] = [name === "n", name.startsWith("d")];
  for (let row = 0, at = 0; at < cells.length; row++, at += stride) {
    cells[at] = isN ? start + row : isStep ? axis[row + 1] - axis[row] : axis[row];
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
  // The first row is unlike the rest, as it opens a JSON array.
  yield* listing.rows(plainRows(path, columns, from, from));
  let next = from + 1n;
  const reportRows = (count: number): void => reportAt(next + BigInt(count));
  const lastTuned = min(to, LAST_TUNED);
  if (next <= lastTuned && !columns.includes("turn")) {
    yield* tunedRows(path, columns, listing, [Number(next), Number(lastTuned)], reportRows);
    next = lastTuned + 1n;
  }
  yield* listing.rows(plainRows(path, columns, next, to), reportRows);
  yield listing.tail;
}
