import type { NRange, PlanePath } from "@planepath/core";
import { max, min } from "@planepath/core/internal";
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
  const plain = (first: bigint, last: bigint): Iterable<string> =>
    listing.rows(plainRows(path, columns, first, last), (count) => reportAt(first + BigInt(count)));
  const rows = BigInt(PAGE_ROWS);
  const [firstPage, endPage] = [
    max(1n, (from + rows - 1n) / rows),
    min((to + 1n) / rows, BigInt(MOST_PAGES)),
  ];

  yield listing.head;
  if (columns.join() === "n,x,y" && listing.separator && firstPage < endPage) {
    yield* plain(from, firstPage * rows - 1n);
    for (const [bytes, nextPage] of pointBytes(
      path,
      Number(firstPage),
      Number(endPage),
      listing.separator,
    )) {
      yield bytes;
      reportAt(BigInt(nextPage) * rows);
    }
    yield* plain(endPage * rows, to);
  } else {
    yield* plain(from, to);
  }
  yield listing.tail;
}
