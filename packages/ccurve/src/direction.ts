import {
  type Integer,
  type Point,
  popcount,
  type Quarter,
  trailingOnes,
  trailingZeros,
} from "@planepath/core";

/** A change of direction in quarter turns to the left: 1 left, 0 straight, −1 right, 2 reverse. */
export type QuarterTurn = -1 | 0 | 1 | 2;

export function direction(n: Integer): Quarter {
  // Every 1-bit picks the later half of a block, and that half is the earlier one turned left.
  return (popcount(n) & 3) as Quarter;
}

/** The unit step in a direction. */
export function stepOf(quarters: number): Point {
  return quarters & 1 ? [0, 1 - (quarters & 2)] : [1 - (quarters & 2), 0];
}

/** Counting past `cleared` low 1-bits clears them and sets one, so the direction gains 1 − cleared. */
function turnAfter(cleared: number): QuarterTurn {
  return (((2 - cleared) & 3) - 1) as QuarterTurn;
}

export function turn(n: Integer): QuarterTurn {
  return turnAfter(trailingZeros(n));
}

export function nextTurn(n: Integer): QuarterTurn {
  return turnAfter(trailingOnes(n));
}
