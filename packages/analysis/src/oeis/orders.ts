// Other numberings of the quadrant, against which the OEIS lists Gray-code paths as permutations.
import { fromDigits, type Point, toDigits } from "@planepath/core";

export interface CellOrder {
  name: string;
  cell(index: number): Point;
  index(x: number, y: number): number;
}

export const FROM_X_AXIS: CellOrder = {
  name: "antidiagonals from the X axis",
  cell(index: number): Point {
    const sum = Math.floor((Math.sqrt(8 * index + 1) - 1) / 2);
    const y = index - (sum * (sum + 1)) / 2;
    return [sum - y, y];
  },
  index: (x: number, y: number): number => ((x + y) * (x + y + 1)) / 2 + y,
};

export const FROM_Y_AXIS: CellOrder = {
  name: "antidiagonals from the Y axis",
  cell: (index: number): Point => FROM_X_AXIS.cell(index).reverse() as Point,
  index: (x: number, y: number): number => FROM_X_AXIS.index(y, x),
};

/** Peano's rule in binary: a bit flips if the index has an odd number of 1s above it on the other axis. */
export const PEANO: CellOrder = {
  name: "Peano's order in binary",
  cell(index: number): Point {
    const point: Point = [0, 0];
    const flips = [0, 0];
    toDigits(index, 2).forEach((bit, at, bits) => {
      const axis = (bits.length - 1 - at) % 2;
      point[axis] = 2 * point[axis] + (bit ^ flips[axis]);
      flips[1 - axis] ^= bit;
    });
    return point;
  },
  index(x: number, y: number): number {
    const axes = [toDigits(x, 2), toDigits(y, 2)];
    const flips = [0, 0];
    let index = 0;
    for (let place = Math.max(axes[0].length, axes[1].length); place > 0; place--) {
      for (const axis of [1, 0]) {
        const bit = (axes[axis].at(-place) ?? 0) ^ flips[axis];
        index = 2 * index + bit;
        flips[1 - axis] ^= bit;
      }
    }
    return index;
  },
};

/** Exchanges the digits 2 and 3 in base 4. */
export function swapTwosAndThrees(n: number): number {
  return Number(
    fromDigits(
      toDigits(n, 4).map((digit) => digit ^ (digit >> 1)),
      4,
    ),
  );
}
