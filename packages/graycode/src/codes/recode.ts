// A Gray code is read from the top digit down, and one small carry sums up all the digits above.
// Reflected: whether the lower digits run backward. Modular: the plain digit just above.
import type { Stage } from "./options.js";

export function recodeDigit(
  digit: number,
  carry: number,
  stage: Stage,
  radix: number,
  modular: boolean,
): number {
  if (!modular) return carry ? radix - 1 - digit : digit;
  return (digit - stage * carry + radix) % radix;
}

/** The carry below a digit that was recoded from `input` to `output`. */
export function carryBelow(
  input: number,
  output: number,
  carry: number,
  stage: Stage,
  modular: boolean,
): number {
  if (stage === 0) return 0;
  if (modular) return stage > 0 ? input : output;
  return carry ^ ((stage > 0 ? output : input) & 1);
}
