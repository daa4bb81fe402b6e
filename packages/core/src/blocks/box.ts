import { max, min } from "../numbers/fraction.js";
import type { Box, Point } from "../types.js";
import type { Verdict } from "./walk.js";

/** The box with two opposite corners, given in any order. */
export function boxBetween(
  [x1, y1]: Readonly<Point<bigint>>,
  [x2, y2]: Readonly<Point<bigint>>,
): Box {
  return { xMin: min(x1, x2), xMax: max(x1, x2), yMin: min(y1, y2), yMax: max(y1, y2) };
}

export function boxUnion(a: Box, b: Box): Box {
  return {
    xMin: min(a.xMin, b.xMin),
    xMax: max(a.xMax, b.xMax),
    yMin: min(a.yMin, b.yMin),
    yMax: max(a.yMax, b.yMax),
  };
}

/** The intersection of two boxes that meet. */
export function boxOverlap(a: Box, b: Box): Box {
  const [xMin, yMin] = [max(a.xMin, b.xMin), max(a.yMin, b.yMin)];
  return { xMin, xMax: min(a.xMax, b.xMax), yMin, yMax: min(a.yMax, b.yMax) };
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.xMin <= b.xMax && b.xMin <= a.xMax && a.yMin <= b.yMax && b.yMin <= a.yMax;
}

export function boxHolds(outer: Box, inner: Box): boolean {
  return (
    outer.xMin <= inner.xMin &&
    inner.xMax <= outer.xMax &&
    outer.yMin <= inner.yMin &&
    inner.yMax <= outer.yMax
  );
}

/** Whether a search for the points in `box` takes a block, skips it or splits it. */
export function against(box: Box, block: Box): Verdict {
  if (!boxesMeet(box, block)) return "skip";
  return boxHolds(box, block) ? "take" : "split";
}

/** The greater of width and height, from edge to edge. */
export function boxSpan(box: Box): bigint {
  return max(box.xMax - box.xMin, box.yMax - box.yMin);
}

/** The box turned about the origin by quarter turns, then moved by `[x, y]`. */
export function placeBox(box: Box, quarters: number, [x, y]: Readonly<Point<bigint>>): Box {
  const { xMin, xMax, yMin, yMax } = box;
  switch (quarters & 3) {
    case 0:
      return { xMin: x + xMin, xMax: x + xMax, yMin: y + yMin, yMax: y + yMax };
    case 1:
      return { xMin: x - yMax, xMax: x - yMin, yMin: y + xMin, yMax: y + xMax };
    case 2:
      return { xMin: x - xMax, xMax: x - xMin, yMin: y - yMax, yMax: y - yMin };
    default:
      return { xMin: x + yMin, xMax: x + yMax, yMin: y - xMax, yMax: y - xMin };
  }
}
