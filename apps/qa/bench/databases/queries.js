import { cities } from "../../real/cities.js";
import { seededWords } from "../seeded.js";

export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const percent = (share) => `${(100 * share).toFixed(1)}%`;

function randomsFrom(seed) {
  const words = seededWords(9999, seed).values();
  return () => words.next().value / 2 ** 32;
}

/** Forty boxes for each of the seven subsets of three axes. A given axis has 1% to 20% of the values; a free one is `undefined`. */
export function subsetQueries(columns) {
  const random = randomsFrom(11);
  const sorted = columns.map((column) => column.filter((value) => !Number.isNaN(value)).sort());
  const at = (values, share) =>
    values[Math.min(values.length - 1, Math.floor(share * values.length))];
  return [1, 2, 3, 4, 5, 6, 7].map((subset) =>
    Array.from({ length: 40 }, () =>
      sorted.map((values, axis) => {
        const width = subset & (1 << axis) ? 0.01 * 20 ** random() : 1;
        const start = (1 - width) * random();
        return width < 1 ? [at(values, start), at(values, start + width)] : undefined;
      }),
    ),
  );
}

export const WORLD = [
  [-180, 180],
  [-90, 90],
];

/** Two hundred boxes round cities, with sides of 0.05° to 20°. */
export function cityBoxes() {
  const random = randomsFrom(12);
  return Array.from({ length: 200 }, () => {
    const { lon, lat } = cities[Math.floor(random() * cities.length)];
    const side = 0.05 * 400 ** random();
    return [lon, lat]
      .map((value) => value - side * random())
      .map((low) => [low, low + side].map((end) => Number(end.toFixed(6))));
  });
}

export async function bestTime(work, rounds = 5) {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** The mean share of blocks that a query must read, given each block's least and greatest values. */
export function shareRead(boxes, blocks) {
  const meets = (box, block) =>
    box.every((ends, axis) => !ends || (ends[0] <= block[axis][1] && block[axis][0] <= ends[1]));
  return (
    sum(boxes.map((box) => blocks.filter((block) => meets(box, block)).length)) /
    boxes.length /
    blocks.length
  );
}
