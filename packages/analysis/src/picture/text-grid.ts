import { type Box, type PlanePath, showValue } from "@planepath/core";
import { boxAround } from "../corners.js";
import { framePoints } from "./frame.js";
import { type StretchOptions, type Subject, subjectOf } from "./subject.js";

const MAX_CELLS = 1_000_000n;

/** The characters between two columns. */
const GAP = 2;

/** The N of each cell in a row. */
type Row = bigint[][];

function rowAt({ path, from, to }: Subject, box: Box, y: bigint): Row {
  return Array.from({ length: Number(box.xMax - box.xMin) + 1 }, (_, column) =>
    path.xyToNList(box.xMin + BigInt(column), y).filter((n) => n >= from && n <= to),
  );
}

function areJoined(a: bigint[] | undefined, b: bigint[] | undefined): boolean {
  return a?.some((n) => b?.includes(n + 1n) || b?.includes(n - 1n)) ?? false;
}

/** Numbers end at the right of their columns, and a step between neighbours fills the space before. */
function numberLine(row: Row, width: number): string {
  return row
    .map((ns, at) => ns.join().padStart(width + GAP, areJoined(row[at - 1], ns) ? "-" : " "))
    .join("");
}

function joinLine(above: Row, below: Row, width: number): string {
  const cells = above.map((ns, at) => {
    const [rising, falling] = [areJoined(below[at - 1], ns), areJoined(above[at - 1], below[at])];
    const diagonal = rising && falling ? "X" : rising ? "/" : falling ? "\\" : " ";
    const before = diagonal.padStart((width + GAP) >> 1).padEnd(width + GAP - 1);
    return before + (areJoined(ns, below[at]) ? "|" : " ");
  });
  return cells.join("");
}

function* gridLines(subject: Subject, box: Box): Generator<string, void> {
  const name = (axis: string, value: bigint): string =>
    value === 0n ? `${axis}=0` : String(value);
  const widest = (...texts: string[]): number => Math.max(...texts.map((text) => text.length));
  const margin = widest(name("Y", box.yMin), name("Y", box.yMax), "Y=0");
  let width = widest(String(box.xMin), String(box.xMax), "00");
  for (let y = box.yMin; y <= box.yMax; y++) {
    for (const ns of rowAt(subject, box, y)) width = Math.max(width, ns.join().length);
  }

  let above: Row = [];
  for (let y = box.yMax; y >= box.yMin; y--) {
    const row = rowAt(subject, box, y);
    if (y < box.yMax) yield `${" ".repeat(margin)} |${joinLine(above, row, width)}`.trimEnd();
    yield `${name("Y", y).padStart(margin)} |${numberLine(row, width)}`.trimEnd();
    above = row;
  }
  yield `${" ".repeat(margin)} +${"-".repeat(above.length * (width + GAP))}`;
  yield " ".repeat(margin + 2) +
    above.map((_, at) => name("X", box.xMin + BigInt(at)).padStart(width + GAP)).join("");
}

/**
 * The lines of a numbered grid with axes. Steps between neighbouring points are drawn, and a repeated
 * point shows all its N.
 *
 * @throws RangeError past the limit of 1,000,000 cells.
 * @example
 * [...drawText(new GrayCode(), { level: 1 })].slice(0, 3); // ["  1 |   3---2", "    |       |", "Y=0 |   0---1"]
 */
export function drawText(path: PlanePath, options: StretchOptions): IterableIterator<string> {
  const subject = subjectOf(path, options);
  const box = boxAround(framePoints(subject));
  const cells = (box.xMax - box.xMin + 1n) * (box.yMax - box.yMin + 1n);
  if (cells > MAX_CELLS) {
    throw new RangeError(
      `a text grid has a limit of 1000000 cells; got ${showValue(cells)}. Take a window, or draw a picture`,
    );
  }
  return gridLines(subject, box);
}
