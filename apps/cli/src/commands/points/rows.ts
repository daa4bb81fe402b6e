import type { CCurve } from "@planepath/ccurve";
import type { NRange, PlanePath } from "@planepath/core";
import type { Field, Listing } from "../../output/listing.js";
import type { Report } from "../../output/progress.js";
import type { Chunk } from "../../output/write.js";
import { MOST_PAGES, PAGE_ROWS, pointBytes } from "./page-bytes.js";

export const POINT_COLUMNS = ["n", "x", "y", "dx", "dy", "turn", "direction"] as const;
export type PointColumn = (typeof POINT_COLUMNS)[number];

function* plainRows(
  path: PlanePath,
  columns: PointColumn[],
  from: bigint,
  to: bigint,
): Generator<Field[], void> {
  const needsStep = columns.includes("dx") || columns.includes("dy");
  const hasTurn = columns.includes("turn");
  const hasDirection = columns.includes("direction");
  const places = columns.map((name) => POINT_COLUMNS.indexOf(name));
  const [first, last] = to < Number.MAX_SAFE_INTEGER ? [Number(from), Number(to)] : [from, to];
  for (let n = first; n <= last; n++) {
    const point = path.nToXY(n);
    const step = needsStep ? path.nToDxDy(n) : point;
    const fields = [
      n,
      point[0],
      point[1],
      step[0],
      step[1],
      hasTurn && n > 0 ? path.nToTurn(n) : undefined,
      hasDirection ? (path as CCurve).direction(n) : undefined,
    ];
    yield places.map((place) => fields[place]);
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
  const { separator } = listing;
  if (separator && columns.join() === "n,x,y" && firstPage < endPage) {
    yield* plain(from, BigInt(firstPage) * rows - 1n);
    for (const [bytes, nextPage] of pointBytes(path, firstPage, endPage, separator)) {
      yield bytes;
      reportAt(BigInt(nextPage) * rows);
    }
    yield* plain(BigInt(endPage) * rows, to);
  } else {
    yield* plain(from, to);
  }
  yield listing.tail;
}
