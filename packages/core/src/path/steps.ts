import { bigLength } from "../numbers/bits.js";
import type { Integer, Point, Turn } from "../types.js";

/** The turn from one step into the next. */
export function turnBetween([ax, ay]: Point<Integer>, [bx, by]: Point<Integer>): Turn {
  if (typeof ax === "number") {
    const [leftward, rightward] = [ax * Number(by), Number(ay) * Number(bx)];
    // Rounding keeps the order of two products, but past 2^53 it can make them look equal.
    if (leftward !== rightward) return leftward > rightward ? "left" : "right";
    if (Number.isSafeInteger(leftward)) return straightOrReverse(ax, ay, bx, by);
  }
  const cross = BigInt(ax) * BigInt(by) - BigInt(ay) * BigInt(bx);
  if (cross !== 0n) return cross > 0n ? "left" : "right";
  return straightOrReverse(ax, ay, bx, by);
}

function straightOrReverse(ax: Integer, ay: Integer, bx: Integer, by: Integer): Turn {
  return ax > 0 === bx > 0 && ay > 0 === by > 0 ? "straight" : "reverse";
}

/** The point a fraction of the way from `a` to `b`. */
export function between([ax, ay]: Point, [bx, by]: Point, fraction: number): Point {
  return [ax + fraction * (bx - ax), ay + fraction * (by - ay)];
}

/** The distance from the origin, rounded. The squares may be far past what a `number` holds. */
export function distance([x, y]: Point<Integer>): number {
  if (typeof x === "number") return Math.sqrt(x * x + Number(y) * Number(y));
  const squared = x * x + BigInt(y) * BigInt(y);
  const halvings = Math.max(0, (bigLength(squared) >> 1) - 64);
  const radius = Math.sqrt(Number(squared >> BigInt(2 * halvings))) * 2 ** halvings;
  if (radius === Infinity)
    throw new RangeError("the radius is past Number.MAX_VALUE; use nToRSquared");
  return radius;
}
