import { mustBe } from "@planepath/core/internal";
import { baseSequences } from "./base-sequences.js";
import { curveSequences } from "./curve-sequences.js";
import {
  changeSequences,
  codeSequences,
  pathSequences,
  permutationSequences,
} from "./gray-sequences.js";
import { peanoSequences } from "./peano-sequences.js";
import type { Sequence } from "./sequence.js";

/**
 * Every sequence that this package computes, in order of A-number.
 *
 * @example
 * listSequences().length; // 85
 */
export function listSequences(): Sequence[] {
  const all = [
    ...curveSequences(),
    ...codeSequences(),
    ...changeSequences(),
    ...pathSequences(),
    ...peanoSequences(),
    ...baseSequences(),
    ...permutationSequences(),
  ];
  return all.sort((a, b) => (a.id < b.id ? -1 : 1));
}

/**
 * The sequence with an A-number. Letter case and leading zeros do not matter.
 *
 * @throws RangeError for a sequence that is not in the catalogue.
 * @example
 * const [a0, a1, a2, a3] = getSequence("A003188").terms();
 * [a0, a1, a2, a3]; // [0n, 1n, 3n, 2n]
 */
export function getSequence(id: string): Sequence {
  if (typeof id !== "string") throw new TypeError(mustBe("the A-number", "a string", id));
  const wanted = `A${/^a?(\d+)$/i.exec(id.trim())?.[1].padStart(6, "0")}`;
  const sequence = listSequences().find((each) => each.id === wanted);
  if (!sequence)
    throw new RangeError(mustBe("the A-number", "one in the catalogue, such as A003188", id));
  return sequence;
}
