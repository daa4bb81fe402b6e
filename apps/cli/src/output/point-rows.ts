import type { NRange, PlanePath } from "@planepath/core";
import type { Cell, Listing } from "./listing.js";
import { MOST_PAGES, PAGE_ROWS, pointBytes } from "./point-bytes.js";
import type { Report } from "./progress.js";
import type { Chunk } from "./write.js";

export const POINT_COLUMNS = ["n", "x", "y", "dx", "dy", "turn"] as const;
export type PointColumn = (typeof POINT_COLUMNS)[number];

function* plainRows(
  path: PlanePath,
  columns: PointColumn[],
  from: bigint,
  to: bigint,
): Generator<Cell[], void> {
  const needsStep = columns.includes("dx") || columns.includes("dy");
  for (let big = from; big <= to; big++) {
    const n = big <= Number.MAX_SAFE_INTEGER ? Number(big) : big;
    const [x, y] = path.nToXY(n);
    const [dx, dy] = needsStep ? path.nToDxDy(n) : [];
    const turn = n > 0n && columns.includes("turn") ? path.nToTurn(n) : undefined;
    const cells = { n, x, y, dx, dy, turn };
    yield columns.map((name) => cells[name]);
  }
}

/** The rows of whole pages, from points that are filled in a page at a time. */
function* filledRows(
  path: PlanePath,
  columns: PointColumn[],
  from: number,
  to: number,
  listing: Listing,
): Generator<[bytes: Chunk, nextPage: number], void> {
  const [xs, ys] = [new Int32Array(PAGE_ROWS + 1), new Int32Array(PAGE_ROWS + 1)];
  const places = columns.map((name) => POINT_COLUMNS.indexOf(name));
  const hasTurn = columns.includes("turn");
  const all: Cell[] = POINT_COLUMNS.map(() => undefined);
  const cells: Cell[] = columns.map(() => undefined);
  const addPage = (start: number): void => {
    path.fillXY(start, xs, ys);
    for (let row = 0; row < PAGE_ROWS; row++) {
      all[0] = start + row;
      all[1] = xs[row];
      all[2] = ys[row];
      all[3] = xs[row + 1] - xs[row];
      all[4] = ys[row + 1] - ys[row];
      if (hasTurn) all[5] = path.nToTurn(start + row);
      for (let at = 0; at < places.length; at++) cells[at] = all[places[at]];
      listing.add(cells);
    }
  };
  for (let page = from; page < to; page++) {
    addPage(page * PAGE_ROWS);
    yield [listing.take(), page + 1];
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
  const plain = (first: bigint, last: bigint): Iterable<Chunk> =>
    listing.rows(plainRows(path, columns, first, last), (count) => reportAt(first + BigInt(count)));
  const rows = BigInt(PAGE_ROWS);
  const firstPage = Math.max(1, Number((from + rows - 1n) / rows));
  const endPage = Math.min(Number((to + 1n) / rows), MOST_PAGES);

  yield listing.head;
  if (firstPage < endPage) {
    yield* plain(from, BigInt(firstPage) * rows - 1n);
    const pages =
      columns.join() === "n,x,y" && listing.separator
        ? pointBytes(path, firstPage, endPage, listing.separator)
        : filledRows(path, columns, firstPage, endPage, listing);
    for (const [bytes, nextPage] of pages) {
      yield bytes;
      reportAt(BigInt(nextPage) * rows);
    }
    yield* plain(BigInt(endPage) * rows, to);
  } else {
    yield* plain(from, to);
  }
  yield listing.tail;
}
