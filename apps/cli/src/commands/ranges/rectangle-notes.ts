// A query can be answered as asked and still not be the one that was meant.
import type { Fraction } from "@planepath/core";
import { note } from "../../output/messages.js";
import type { Corners } from "../shared/arguments.js";

function isBelow(a: Fraction, b: Fraction): boolean {
  return a.numerator * b.denominator < b.numerator * a.denominator;
}

function ordered(a: Fraction, b: Fraction): [Fraction, Fraction] {
  return isBelow(b, a) ? [b, a] : [a, b];
}

function middle(a: Fraction, b: Fraction): Fraction {
  return {
    numerator: a.numerator * b.denominator + b.numerator * a.denominator,
    denominator: 2n * a.denominator * b.denominator,
  };
}

const CROSSING =
  "to cross the edge of the bounds, make one query for each side, or use a scheme with --wrap";

export function noteRectangle(corners: Corners, bounds: Corners | undefined): void {
  if (!bounds) {
    if (corners.some(({ numerator, denominator }) => numerator < 0n || numerator % denominator))
      note("corners are whole cells from 0 up; for real coordinates, give --bounds and --level");
    return;
  }
  const axes = [0, 1].map((axis) => {
    const [first, second] = [corners[axis], corners[axis + 2]];
    const [[from, to], [low, high]] = [
      ordered(first, second),
      ordered(bounds[axis], bounds[axis + 2]),
    ];
    const centre = middle(low, high);
    const spansMiddle = isBelow(from, middle(low, centre)) && isBelow(middle(centre, high), to);
    return {
      // North before south is a common way to give a box, so a falling Y has to be wide as well.
      mayWrap: isBelow(second, first) && (axis === 0 || spansMiddle),
      isOutside: isBelow(to, low) || isBelow(high, from),
      isClipped: isBelow(from, low) || isBelow(high, to),
    };
  });
  if (axes.some((axis) => axis.isOutside))
    note("the rectangle lies outside the bounds, so it has no keys; are X and Y swapped?");
  else if (axes.some((axis) => axis.isClipped))
    note(`the rectangle is clipped where it reaches outside the bounds; ${CROSSING}`);
  else if (axes.some((axis) => axis.mayWrap))
    note(`corners come in any order, so this is the rectangle between them; ${CROSSING}`);
}
