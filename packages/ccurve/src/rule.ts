// The definition, in both directions. Write C(N) for the point X + iY. Doubling N turns the curve by 45°
// and stretches it, and an odd N is one step further:
//
//   C(2m) = (1+i) C(m)        C(2m + 1) = C(2m) + i^direction(m)
//
// Here direction(m) is the number of 1-bits of m. The code in tuned/ takes many bits at once. Its tables
// are made from `pointAt`, and the tests hold it to both `pointAt` and `nsAt`.
import type { Point } from "@planepath/core";
import { compare, turned } from "@planepath/core/internal";

const EAST: Point<bigint> = [1n, 0n];

/** The point at N. Each bit of N, from the highest, doubles the curve, and a 1-bit adds a step. */
export function pointAt(n: bigint): Point<bigint> {
  let x = 0n;
  let y = 0n;
  let direction = 0;
  for (const bit of n.toString(2)) {
    const step = bit === "1" ? turned(EAST, direction++) : [0n, 0n];
    const nextX = x - y + step[0];
    y = x + y + step[1];
    x = nextX;
  }
  return [x, y];
}

/** The rule backward: the N that leaves a point in a direction, if there is one. It gives the lowest bit first. */
function nLeaving([x, y]: Point<bigint>, direction: number): bigint | undefined {
  let n = 0n;
  // Dividing shrinks the point, until it rests at the origin or circles round it for ever.
  const seen = new Set<string>();
  for (let bit = 1n; !seen.has(`${x} ${y} ${direction}`); bit *= 2n) {
    seen.add(`${x} ${y} ${direction}`);
    // X + Y is odd just when N is. Then take the last step back.
    if ((x + y) % 2n !== 0n) {
      n += bit;
      direction = (direction - 1) & 3;
      const [dx, dy] = turned(EAST, direction);
      [x, y] = [x - dx, y - dy];
    }
    // Divide by 1+i, which undoes one doubling.
    [x, y] = [(x + y) / 2n, (y - x) / 2n];
  }
  // Only the curve's own steps lead back to its first, which leaves the origin eastward.
  return x === 0n && y === 0n && direction === 0 ? n : undefined;
}

/** Every N at a point, ascending. Each leaves it in a direction of its own, so there are at most four. */
export function nsAt(point: Point<bigint>): bigint[] {
  return [0, 1, 2, 3].flatMap((direction) => nLeaving(point, direction) ?? []).sort(compare);
}
