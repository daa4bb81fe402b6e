/** What {@link descend} does with a block. */
export type Verdict = "skip" | "take" | "split";

/** A stretch of N that splits into smaller ones, in any number of dimensions. */
export interface Stretch {
  readonly first: bigint;
  readonly last: bigint;
  /** Whether it has every point of its bounding box, and so has one in any box that it meets. */
  readonly isSolid?: boolean;
  split(): readonly this[];
}

/** A search gives its judge only its own roots and their parts, so it need not know their kind. */
export type Judge<Part = Stretch> = (block: Part) => Verdict;

/** A walk down from some blocks, in order of N. It is no generator, as most walks are very short. */
export class BlockWalk<Part extends Stretch> {
  private readonly waiting: Part[];

  constructor(
    roots: readonly Part[],
    private readonly judge: Judge<Part>,
    private readonly ascending: boolean,
  ) {
    this.waiting = ascending ? roots.slice().reverse() : roots.slice();
  }

  /** The next block that is taken. A single point cannot be split, and is taken instead. */
  next(): Part | undefined {
    const { waiting, ascending } = this;
    for (let block = waiting.pop(); block; block = waiting.pop()) {
      const verdict = this.judge(block);
      if (verdict === "skip") continue;
      if (verdict === "take" || block.first === block.last) return block;
      const parts = block.split();
      for (let at = 0; at < parts.length; at++)
        waiting.push(parts[ascending ? parts.length - 1 - at : at]);
    }
    return undefined;
  }
}
