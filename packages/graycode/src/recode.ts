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

/** Recodes the 32 bits of a word in binary. The result is signed. */
export function recodeWord(word: number, stage: Stage): number {
  if (stage === 0) return word | 0;
  let bits = word ^ (word >>> 1);
  if (stage > 0) return bits;
  // Each plain bit is the parity of the Gray bits from there upward.
  bits ^= bits >>> 2;
  bits ^= bits >>> 4;
  bits ^= bits >>> 8;
  return bits ^ (bits >>> 16);
}

/** Recodes the low word of 64 bits, given the high word as it was before recoding. */
export function recodeLowWord(high: number, low: number, stage: Stage): number {
  if (stage >= 0) return recodeWord(low, stage) ^ ((high & stage) << 31);
  return recodeWord(low, stage) ^ -(recodeWord(high, stage) & 1);
}
