// The bulk calls element by element: right for every path and every kind of array.

import type { Integer } from "../types.js";
import { arrayKind, type CoordinateArray, doesNotFit, type NArray, store } from "./arrays.js";
import type { Primitives } from "./conversions.js";
import { checkN } from "./levels.js";
import { latticePoint } from "./rectangles.js";

export function fillEach(
  path: Primitives,
  start: bigint,
  xs: CoordinateArray,
  ys: CoordinateArray,
  from: number,
  to: number,
): void {
  const small = Number(start);
  const fitsNumber = Number.isSafeInteger(small + xs.length);
  for (let at = from; at < to; at++) {
    const point = path.nToXY(fitsNumber ? small + at : start + BigInt(at));
    store("xs", xs, at, point[0]);
    store("ys", ys, at, point[1]);
  }
}

export function locateEach(
  path: Primitives,
  ns: NArray,
  xs: CoordinateArray,
  ys: CoordinateArray,
  from: number,
  to: number,
): void {
  for (let at = from; at < to; at++) {
    const n = ns[at];
    if (!(n >= 0 && n <= Number.MAX_SAFE_INTEGER)) checkN(`ns[${at}]`, n);
    const point = path.nToXY(n);
    store("xs", xs, at, point[0]);
    store("ys", ys, at, point[1]);
  }
}

/** N as a `number` where that is exact, as it is much the quicker, and otherwise as a bigint. */
function find(path: Primitives, x: number, y: number, at: number): Integer | undefined {
  if (Math.abs(x) < 2 ** 25 && Math.abs(y) < 2 ** 25) {
    try {
      return path.xyToN(x, y);
    } catch {
      // In a large radix even these coordinates can have an N past 2^53.
    }
  }
  const [wholeX, wholeY] = latticePoint(x, y, `s[${at}]`);
  return path.xyToN(BigInt(wholeX), BigInt(wholeY));
}

export function findEach(
  path: Primitives,
  xs: CoordinateArray,
  ys: CoordinateArray,
  ns: NArray,
  from: number,
  to: number,
): void {
  const kind = arrayKind(ns);
  for (let at = from; at < to; at++) {
    const x = xs[at];
    const y = ys[at];
    const n = find(path, x, y, at);
    if (n === undefined) {
      if (kind !== "Float64Array") {
        throw new RangeError(
          `ns[${at}] has no value, as (${x}, ${y}) is not visited; a Float64Array takes NaN`,
        );
      }
      ns[at] = Number.NaN;
    } else if (kind !== "BigUint64Array") {
      store("ns", ns as CoordinateArray, at, n);
    } else if (n < 2 ** 64) {
      ns[at] = BigInt(n);
    } else {
      throw doesNotFit("ns", ns, at, n);
    }
  }
}
