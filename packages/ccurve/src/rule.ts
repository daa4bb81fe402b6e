// The definition. Doubling N turns the curve by 45° and stretches it, and an odd N is one step further:
//
//   C(2m) = (1+i) C(m)        C(2m + 1) = C(2m) + i^direction(m)
//
// The tables in tuned/ are made from the two functions here, and take many bits at once.
import type { Point } from "@planepath/core";
import { direction, stepOf } from "./direction.js";

export function pointAt(n: number): Point {
  if (n === 0) return [0, 0];
  const half = Math.floor(n / 2);
  const [x, y] = pointAt(half);
  const [dx, dy] = n % 2 === 1 ? stepOf(direction(half)) : [0, 0];
  return [x - y + dx, x + y + dy];
}

/** The point of an unknown N, and a guess at the direction in which N leaves it. */
export type Departure = Record<"x" | "y" | "direction", number>;

/**
 * The rule backward: gives the lowest bit of N, and moves the departure to that of the bits above.
 * The guess was right if this ends at the origin, heading east. So a point has at most four N.
 */
export function takeLowBit(from: Departure): number {
  // X + Y is odd just when N is. Take that last step back, and divide by 1+i.
  const bit = (from.x + from.y) & 1;
  from.direction = (from.direction - bit) & 3;
  const step = stepOf(from.direction);
  const x = from.x - bit * step[0];
  const y = from.y - bit * step[1];
  from.x = (x + y) / 2;
  from.y = (y - x) / 2;
  return bit;
}
