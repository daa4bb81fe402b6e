// A Gray code in order. The digit that changes is the highest one that plain counting would change.
import { checkInteger, type Integer } from "@planepath/core";
import { checkOptions } from "@planepath/core/internal";
import { checkRadices, recodeMixed, splitMixed } from "./mixed.js";
import { checkGrayOptions, type GrayType } from "./options.js";

/** Which table of codes. */
export interface GrayTableOptions {
  /** The radix of each digit, the most significant first: 1 to 65,536 of them, each from 2 to 65,536. */
  radices: readonly number[];
  /** The default is `"reflected"`. */
  grayType?: GrayType;
  /** The position of the first code that is wanted, below the product of the radices. The default is 0. */
  from?: Integer;
}

/** Which digit changes, counting from the most significant, and what it becomes. */
export type GrayChange = [index: number, digit: number];

/** The iterator of `grayChanges`. It is a class because a generator takes several times as long for each step. */
class Changes implements IterableIterator<GrayChange> {
  /** The code that the changes start from. */
  readonly first: number[];
  /** The place of the lowest digit; −1 once the table has ended. */
  private lowest: number;
  /** For each place in turn: moves left before a higher digit has one, its digit, its direction, its radix. */
  private readonly places: Int32Array;
  /** What a direction is multiplied by when a higher digit moves. */
  private readonly turn: number;

  constructor(options: GrayTableOptions) {
    checkOptions(options, ["radices", "grayType", "from"]);
    this.turn = checkGrayOptions(options).grayType === "modular" ? 1 : -1;
    const radices = checkRadices(options.radices);
    const { from = 0 } = options;
    checkInteger("from", from, 0);
    const plain = from > 0 ? splitMixed("from", from, radices) : radices.map(() => 0);
    this.first = from > 0 ? recodeMixed(plain, 1, radices, this.turn === 1) : plain;
    // A digit has turned once for each move of those above it, so as often as their plain value says.
    let parity = 0;
    const places = radices.flatMap((radix, at) => {
      const direction = parity ? this.turn : 1;
      parity = (parity * radix + plain[at]) & 1;
      return [radix - 1 - plain[at], this.first[at], direction, radix];
    });
    this.places = Int32Array.from(places);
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
    // There is one object literal for both outcomes, so an engine that inlines this can skip the allocation.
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
 * [...grayChanges({ radices: [2, 3], from: 4 })]; // [[1, 0]]
 */
export function grayChanges(options: GrayTableOptions): IterableIterator<GrayChange> {
  return new Changes(options);
}

function* codesOf(changes: Changes): Generator<number[], void> {
  const code = changes.first;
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
 * [...grayCodes({ radices: [2, 3], from: 4 })]; // [[1, 1], [1, 0]]
 */
export function grayCodes(options: GrayTableOptions): IterableIterator<number[]> {
  return codesOf(new Changes(options));
}
