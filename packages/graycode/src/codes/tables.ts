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
  /** The place of the lowest digit; −1 once the table has ended. */
  private lowest: number;
  /** For each place in turn: moves left before a higher digit has one, its digit, its direction, its radix. */
  private readonly places: Int32Array;
  /** What a direction is multiplied by when a higher digit moves. */
  private readonly turn: number;

  constructor(options: GrayTableOptions) {
    checkOptions(options, ["radices", "grayType"]);
    this.turn = checkGrayOptions(options).grayType === "modular" ? 1 : -1;
    const radices = checkRadices(options.radices);
    this.places = Int32Array.from(radices.flatMap((radix) => [radix - 1, 0, 1, radix]));
    this.lowest = radices.length - 1;
  }

  next(): IteratorResult<GrayChange, undefined> {
    const { places } = this;
    let at = this.lowest << 2;
    for (; at >= 0 && places[at] === 0; at -= 4) {
      places[at] = places[at + 3] - 1;
      places[at + 2] *= this.turn;
    }
    let digit = 0;
    if (at < 0) this.lowest = -1;
    else {
      places[at]--;
      digit = places[at + 1] + places[at + 2];
      if (digit === places[at + 3]) digit = 0;
      places[at + 1] = digit;
    }
    // With one literal for both outcomes, an engine that inlines this can do without it.
    return { done: at < 0, value: [at >> 2, digit] } as IteratorResult<GrayChange, never>;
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

function* codesOf(changes: Changes, code: number[]): Generator<number[], void> {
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
  return codesOf(
    new Changes(options),
    options.radices.map(() => 0),
  );
}
