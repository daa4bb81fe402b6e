// The keys of a grid of cells, as blocks for the search of runs. Keys snake through the grid: each axis
// runs backward wherever the part of the key above it is odd.
import type { Extent } from "../../paths/region.js";

/** The keys `first` to `last`, which fill a box. */
export class SnakeBlock {
  readonly isSolid = true;
  readonly last: bigint;

  constructor(
    private readonly radices: readonly bigint[],
    readonly first: bigint = 0n,
    readonly sides: readonly Extent[] = radices.map((radix) => ({ min: 0n, max: radix - 1n })),
  ) {
    this.last = first + sides.reduce((size, { min, max }) => size * (max - min + 1n), 1n) - 1n;
  }

  /** Halves the first axis that has several cells. */
  split(): SnakeBlock[] {
    const { radices, first, sides } = this;
    const axis = sides.findIndex(({ min, max }) => min < max);
    const { min, max } = sides[axis];
    const middle = (min + max) / 2n;
    const halves = [
      { min, max: middle },
      { min: middle + 1n, max },
    ];
    const above = first / radices.slice(axis).reduce((a, b) => a * b);
    if (above % 2n === 1n) halves.reverse();
    const early = new SnakeBlock(radices, first, sides.with(axis, halves[0]));
    return [early, new SnakeBlock(radices, early.last + 1n, sides.with(axis, halves[1]))];
  }
}
