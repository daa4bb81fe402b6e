import type { Integer } from "@planepath/core";

/** A sequence of the On-Line Encyclopedia of Integer Sequences. */
export interface Sequence {
  /** Its A-number, such as `"A003188"`. */
  readonly id: string;
  /** The index of its first term. */
  readonly offset: number;
  /** How it comes from a path, a conversion or a measure. */
  readonly description: string;
  /** How many terms can be had, where the limit of 2^20 bits sets an end. */
  readonly maxTerms?: number;
  /** Its terms from the first, lazily. Asking for more than `maxTerms` is a RangeError. */
  terms(): IterableIterator<bigint>;
}

/** A sequence with a formula for the term at each index. */
export function byIndex(
  id: string,
  offset: number,
  description: string,
  term: (n: number) => Integer | boolean,
): Sequence {
  function* terms(): Generator<bigint, void> {
    for (let n = offset; ; n++) yield BigInt(term(n));
  }
  return { id, offset, description, terms };
}

/** The running sums of a formula, from the index `offset` on. */
export function bySums(
  id: string,
  offset: number,
  description: string,
  part: (n: number) => number,
): Sequence {
  function* terms(): Generator<bigint, void> {
    for (let n = offset, sum = 0n; ; n++) {
      sum += BigInt(part(n));
      yield sum;
    }
  }
  return { id, offset, description, terms };
}

/** The sequence of the integers from 1 that pass a test. */
export function byTest(id: string, description: string, passes: (n: number) => boolean): Sequence {
  function* terms(): Generator<bigint, void> {
    for (let n = 1; ; n++) if (passes(n)) yield BigInt(n);
  }
  return { id, offset: 1, description, terms };
}
