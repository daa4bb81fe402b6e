import type { Box, Fraction, Point } from "@planepath/core";
import { boxBetween, boxUnion } from "@planepath/core/internal";

export function cornersOf({ xMin, xMax, yMin, yMax }: Box): Point<bigint>[] {
  return [
    [xMin, yMin],
    [xMax, yMin],
    [xMax, yMax],
    [xMin, yMax],
  ];
}

/** The corners of the cells round a box's points, half a unit further out. */
export function outerCorners({ xMin, xMax, yMin, yMax }: Box): Point<Fraction>[] {
  const doubled = {
    xMin: 2n * xMin - 1n,
    xMax: 2n * xMax + 1n,
    yMin: 2n * yMin - 1n,
    yMax: 2n * yMax + 1n,
  };
  return cornersOf(doubled).map(
    (corner) => corner.map((numerator) => ({ numerator, denominator: 2n })) as Point<Fraction>,
  );
}

export function boxAround(points: Point<bigint>[]): Box {
  return points.map((point) => boxBetween(point, point)).reduce(boxUnion);
}
