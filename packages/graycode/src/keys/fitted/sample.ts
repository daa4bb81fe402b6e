import { mustBe } from "@planepath/core/internal";

const SAMPLE_ROWS = 2 ** 15;
const USUAL_GROUP_ROWS = 8192;
const FEWEST_USUAL_GROUPS = 64;

/**
 * The sample that {@link FittedScheme.fit} takes, for rows that arrive one at a time, as from a stream.
 * It keeps 32,768 of them by reservoir sampling. The same rows give the same sample.
 *
 * @example
 * const sample = new RowSample((row: { x: number }) => ({ ...row }));
 * for (let x = 0; x < 1e6; x++) sample.add({ x });
 * FittedScheme.fit(sample.rows(), { axes: ["x"], groups: sample.groups }).maxKey; // 983
 */
export class RowSample<Row, Copy> {
  private readonly copy: (row: Row, replaced?: Copy) => Copy;
  private readonly copies: Copy[] = [];
  /** For each copy, its row's position and then its slot, packed into one number that sorts quickly. */
  private readonly ranks = new Float64Array(SAMPLE_ROWS);
  private added = 0;
  private random = 1;

  /**
   * @param copy - Gives what to keep of a row that enters the sample. To save memory, it may reuse the
   * copy that this one replaces.
   */
  constructor(copy: (row: Row, replaced?: Copy) => Copy) {
    if (typeof copy !== "function") throw new TypeError(mustBe("copy", "a function", copy));
    this.copy = copy;
  }

  /** How many rows were added. */
  get count(): number {
    return this.added;
  }

  /** The default of {@link FittingOptions.groups} for a table of all the rows that were added. */
  get groups(): number {
    return Math.max(FEWEST_USUAL_GROUPS, Math.ceil(this.added / USUAL_GROUP_ROWS));
  }

  /**
   * Gives a row the same chance to be in the sample as every other.
   *
   * @example
   * const sample = new RowSample(String);
   * sample.add(7);
   * sample.count; // 1
   */
  add(row: Row): void {
    const position = this.added++;
    this.random = (Math.imul(this.random, 1664525) + 1013904223) | 0;
    const slot =
      position < SAMPLE_ROWS ? position : Math.floor(((this.random >>> 0) / 2 ** 32) * this.added);
    if (slot >= SAMPLE_ROWS) return;
    this.copies[slot] = this.copy(row, this.copies[slot]);
    this.ranks[slot] = position * SAMPLE_ROWS + slot;
  }

  /**
   * The copies in the sample, in the order in which their rows were added.
   *
   * @example
   * const sample = new RowSample(String);
   * for (const row of [7, 3]) sample.add(row);
   * sample.rows(); // ["7", "3"]
   */
  rows(): Copy[] {
    if (this.added <= SAMPLE_ROWS) return [...this.copies];
    return [...this.ranks.toSorted()].map((rank) => this.copies[rank % SAMPLE_ROWS]);
  }
}
