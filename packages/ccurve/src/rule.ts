// The definition. Doubling N turns the curve by 45° and stretches it, and an odd N is one step further:
//
//   C(2m) = (1+i) C(m)        C(2m + 1) = C(2m) + i^direction(m)
//
// It also runs backward. Choose the direction in which N leaves a point. X + Y is odd just when N is,
// which gives the lowest bit; take that step back and divide by 1+i, and the same question is left one
// bit up. The choice was right if this ends at the origin, heading east. So a point has at most four N.
import type { Point } from "@planepath/core";
import { direction, stepOf } from "./direction.js";

/** One bit at a time. The tables in tuned/ are made from this, and take many bits at once. */
export function pointAt(n: number): Point {
  if (n === 0) return [0, 0];
  const half = Math.floor(n / 2);
  const [x, y] = pointAt(half);
  const [dx, dy] = n % 2 === 1 ? stepOf(direction(half)) : [0, 0];
  return [x - y + dx, x + y + dy];
}
