import { checkChoice } from "../checks.js";
import type { Box } from "../types.js";
import { BlockWalk, type Verdict } from "./walk.js";

/** A stretch of a path that splits into smaller ones, with the tight bounding box of its points. */
export interface Block extends Box {
  /** Its lowest N. */
  readonly first: bigint;
  /** Its highest N. */
  readonly last: bigint;
  /** Blocks of one path that have the same shape differ only by a shift. */
  readonly shape: string;
  /** Its parts, in order of N. Only for a block of more than one point. */
  split(): readonly Block[];
}

/**
 * Walks down from `roots`, lazily and in order of N, and gives out the blocks that `judge` takes.
 * A single point cannot be split, and is taken instead.
 *
 * @example
 * const root = new CCurve().rootBlock(7n);
 * const pairs = descend([root], (block) => (block.last - block.first > 1n ? "split" : "take"));
 * Array.from(pairs, (block) => block.first); // [0n, 2n, 4n, 6n]
 */
export function* descend(
  roots: readonly Block[],
  judge: (block: Block) => Verdict,
  order: "ascending" | "descending" = "ascending",
): Generator<Block, void> {
  const ascending = checkChoice("order", order, ["ascending", "descending"]) === "ascending";
  const walk = new BlockWalk(roots, judge, ascending);
  for (let block = walk.next(); block; block = walk.next()) yield block;
}
