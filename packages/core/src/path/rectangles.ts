import { boxBetween, boxSpan } from "../blocks/box.js";
import { checkReal, checkSameKind } from "../checks.js";
import { bigLength } from "../numbers/bits.js";
import type { Box, Integer, Point } from "../types.js";

/** The descent holds a block for each bit of the side, each as long as the coordinates. */
const MAX_BIT_PRODUCT = 2 ** 26;

/** Checks a point, and moves a fractional one to the nearest integers, halves upward. */
export function latticePoint(x: Integer, y: Integer, suffix: string = ""): Point<Integer> {
  const xName = suffix ? `x${suffix}` : "x";
  const yName = suffix ? `y${suffix}` : "y";
  checkReal(xName, x);
  checkReal(yName, y);
  checkSameKind(yName, y, xName, x);
  return typeof x === "number" ? [Math.round(x) + 0, Math.round(y as number) + 0] : [x, y];
}

/** The same for two points, which it gives in bigints. */
export function latticePair(
  x1: Integer,
  y1: Integer,
  x2: Integer,
  y2: Integer,
): Point<Point<bigint>> {
  const first = latticePoint(x1, y1, "1");
  checkSameKind("x2", x2, "x1", x1);
  return [first.map(BigInt), latticePoint(x2, y2, "2").map(BigInt)] as Point<Point<bigint>>;
}

export function queryBox(x1: Integer, y1: Integer, x2: Integer, y2: Integer): Box {
  const [a, b] = latticePair(x1, y1, x2, y2);
  const box = boxBetween(a, b);
  const sideBits = bigLength(boxSpan(box));
  const farBits = Math.max(...[...a, ...b].map(bigLength));
  if (sideBits * farBits > MAX_BIT_PRODUCT) {
    throw new RangeError(
      `a rectangle's bits of side (${sideBits}) times bits of coordinate (${farBits}) must be within the limit of 2^26`,
    );
  }
  return box;
}
