// Orders to compare. Each takes columns of numbers, with NaN for a missing value, and gives `key` for a
// row's values and `ranges` for a box. The baselines are written plainly.
import { FittedScheme, KeyScheme } from "@planepath/graycode";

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

export function countBelow(sorted, value) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

const BITS = 16;
const present = (column) => column.filter((value) => !Number.isNaN(value)).sort();

/** As Delta Lake does, but on exact ranks. Missing values come first. */
const onRanks = (encode) => (columns) => {
  const sorted = columns.map(present);
  const cellOf = (value, axis) => {
    const [{ length }, values] = [columns[axis], sorted[axis]];
    const rank = Number.isNaN(value) ? 0 : length - values.length + countBelow(values, value);
    return Math.min(2 ** BITS - 1, Math.floor((rank / length) * 2 ** BITS));
  };
  const key = (cell) => encode(cell, BITS);
  const corner = (box, end) =>
    box.map((ends, axis) => (ends ? cellOf(ends[end], axis) : end * (2 ** BITS - 1)));
  return {
    key: (values) => key(values.map(cellOf)),
    ranges: (box, most) => cubeRanges(key, BITS, corner(box, 0), corner(box, 1), most),
  };
};

const ofScheme = (scheme, given = (value) => value) => ({
  key: (values) => Number(scheme.key({ ...values.map(given) })),
  ranges: (box, maxRuns) =>
    Array.from(scheme.ranges({ ...box }, { maxRuns }), (run) => run.map(Number)),
});

export const rowAt = (columns, row) => columns.map((column) => column[row]);

export const ORDERS = {
  "Bounded key": (columns) => {
    const axes = columns
      .map(present)
      .map((values, at) => ({ name: `${at}`, min: values[0], max: values.at(-1) }));
    return ofScheme(new KeyScheme({ axes }), (value, axis) =>
      Number.isNaN(value) ? axes[axis].min : value,
    );
  },
  "Z-order on ranks": onRanks(interleave),
  "Hilbert order on ranks": onRanks(hilbert),
  "Fitted key": (columns, groups) => {
    const rows = columns[0].keys();
    function* objects() {
      for (const row of rows) yield { ...rowAt(columns, row) };
    }
    return ofScheme(FittedScheme.fit(objects(), { axes: Object.keys(columns), groups }));
  },
};

export const keysOf = (order, columns) =>
  columns[0].map((_, row) => order.key(rowAt(columns, row)));
