// A Gray code in order. The digit that changes is the highest one that plain counting would change.
import { checkOptions } from "@planepath/core/internal";
import { checkRadices } from "./mixed.js";
import { checkGrayOptions, type GrayType } from "./options.js";

/** Which table of codes. */
export interface GrayTableOptions {
  /** The radix of each digit, the most significant first: 1 to 65,536 of them, each from 2 to 65,536. */
  radices: readonly number[];
  /** The default is `"reflected"`. */
  grayType?: GrayType;
}

/** Which digit changes, counting from the most significant, and what it becomes. */
export type GrayChange = [index: number, digit: number];

/** A class, as a generator would take several times as long for each step. */
class Changes implements IterableIterator<GrayChange> {
  readonly digits: Int32Array;
  private readonly radices: Int32Array;
  private readonly isModular: boolean;
  /** How many more times each digit moves before one above it does. */
  private readonly left: Int32Array;
  private readonly directions: Int32Array;

  constructor(options: GrayTableOptions) {
    checkOptions(options, ["radices", "grayType"]);
    this.isModular = checkGrayOptions(options).grayType === "modular";
    this.radices = Int32Array.from(checkRadices(options.radices));
    this.digits = new Int32Array(this.radices.length);
    this.left = this.radices.map((radix) => radix - 1);
    this.directions = this.radices.map(() => 1);
  }

  next(): IteratorResult<GrayChange, undefined> {
    const { radices, left, digits, directions } = this;
    let at = left.length - 1;
    while (at >= 0 && left[at] === 0) at--;
    let digit = 0;
    if (at >= 0) {
      left[at]--;
      digit = digits[at] + directions[at];
      if (digit === radices[at]) digit = 0;
      digits[at] = digit;
      for (let below = at + 1; below < left.length; below++) {
        left[below] = radices[below] - 1;
        if (!this.isModular) directions[below] = 0 - directions[below];
      }
    }
    // With one literal for both outcomes, an engine that inlines this can do without it.
    return { done: at < 0, value: [at, digit] } as IteratorResult<GrayChange, never>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/**
 * The change from each code of a table to the next, lazily. A step takes constant time on average.
 *
 * @example
 * [...grayChanges({ radices: [2, 3] })]; // [[1, 1], [1, 2], [0, 1], [1, 1], [1, 0]]
 */
export function grayChanges(options: GrayTableOptions): IterableIterator<GrayChange> {
  return new Changes(options);
}

function* codesOf(changes: Changes): Generator<number[], void> {
  const code = Array.from(changes.digits);
  yield code.slice();
  for (const [index, digit] of changes) {
    code[index] = digit;
    yield code.slice();
  }
}

/**
 * Every code of a table in order, lazily, each as a new list of digits.
 *
 * @example
 * [...grayCodes({ radices: [2, 3] })]; // [[0, 0], [0, 1], [0, 2], [1, 2], [1, 1], [1, 0]]
 */
export function grayCodes(options: GrayTableOptions): IterableIterator<number[]> {
  return codesOf(new Changes(options));
}
