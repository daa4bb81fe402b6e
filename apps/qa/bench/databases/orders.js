// Orders to compare, each with `key` for a cell and `ranges` for a box of cells. Z-order and Hilbert's
// are baselines, written plainly.
import { GraySpace } from "@planepath/graycode";

function interleave(cell, bits) {
  let key = 0;
  for (let bit = bits - 1; bit >= 0; bit--)
    for (let axis = 0; axis < cell.length; axis++) key = 2 * key + ((cell[axis] >> bit) & 1);
  return key;
}

/** By the method of John Skilling, "Programming the Hilbert curve" (2004). */
function hilbert(cell, bits) {
  const x = [...cell];
  for (let bit = 1 << (bits - 1); bit > 1; bit >>= 1) {
    for (let axis = 0; axis < x.length; axis++) {
      const exchanged = x[axis] & bit ? 0 : (x[0] ^ x[axis]) & (bit - 1);
      x[0] ^= x[axis] & bit ? bit - 1 : exchanged;
      x[axis] ^= exchanged;
    }
  }
  for (let axis = 1; axis < x.length; axis++) x[axis] ^= x[axis - 1];
  let flips = 0;
  for (let bit = 1 << (bits - 1); bit > 1; bit >>= 1) if (x.at(-1) & bit) flips ^= bit - 1;
  return interleave(
    x.map((value) => value ^ flips),
    bits,
  );
}

/** Halves the cubes on the box's edge until there are thousands, and keeps the widest gaps between them. */
function cubeRanges(key, bits, low, high, most) {
  const spans = [];
  let cut = [low.map(() => 0)];
  for (let side = 2 ** bits; cut.length > 0; side /= 2) {
    const isLast = cut.length > 4000;
    const size = side ** low.length;
    cut = cut.flatMap((corner) => {
      if (corner.some((start, axis) => start > high[axis] || start + side <= low[axis])) return [];
      if (
        isLast ||
        corner.every((start, axis) => start >= low[axis] && start + side - 1 <= high[axis])
      ) {
        const first = Math.floor(key(corner) / size) * size;
        spans.push([first, first + size - 1]);
        return [];
      }
      return Array.from({ length: 2 ** low.length }, (_, child) =>
        corner.map((start, axis) => start + ((child >> axis) & 1) * (side / 2)),
      );
    });
  }
  spans.sort((a, b) => a[0] - b[0]);
  const gap = (at) => spans[at][0] - spans[at - 1][1];
  const starts = [...spans.keys()]
    .filter((at) => at > 0 && gap(at) > 1)
    .sort((a, b) => gap(b) - gap(a));
  const kept = [0, ...starts.slice(0, most - 1).sort((a, b) => a - b), spans.length];
  return kept.slice(1).map((end, at) => [spans[kept[at]][0], spans[end - 1][1]]);
}

function baseline(encode, bits) {
  const key = (cell) => encode(cell, bits);
  return {
    cells: 2 ** bits,
    key,
    ranges: (low, high, most) => cubeRanges(key, bits, low, high, most),
  };
}

function gray(dimensions, radix, level) {
  const space = new GraySpace({ dimensions, radix });
  return {
    cells: radix ** level,
    key: (cell) => space.pointToN(cell),
    ranges: (low, high, maxRuns) => [...space.boxToNRuns(low, high, { maxRuns })],
  };
}

/** With about 2^16 cells on each axis. */
export function curveOrders(dimensions) {
  return {
    "Z-order": baseline(interleave, 16),
    "Binary Gray": gray(dimensions, 2, 16),
    Peano: gray(dimensions, 3, 10),
    Hilbert: baseline(hilbert, 16),
  };
}

/** The cell of some values, where `bounds` has the least and the greatest of each axis. */
export function cellOf({ cells }, bounds, values) {
  return values.map((value, axis) => {
    const [min, max] = bounds[axis];
    return Math.max(0, Math.min(cells - 1, Math.floor(((value - min) / (max - min)) * cells)));
  });
}
