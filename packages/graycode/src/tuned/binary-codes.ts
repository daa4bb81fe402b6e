// Binary Gray codes, by shifts of whole words.

import type { Integer } from "@planepath/core";
import { highWord, joinWords, lowWord } from "@planepath/core/internal";
import type { Stage } from "../codes/options.js";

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

/** For a bigint of up to 64 bits. */
export function recodeWide(value: bigint, stage: Stage): bigint {
  const high = highWord(value);
  return joinWords(recodeWord(high, stage), recodeLowWord(high, lowWord(value), stage));
}

/** Recodes a checked integer of any size. */
export function recodeBinary(value: Integer, stage: Stage): Integer {
  if (typeof value === "number") {
    const high = (value / 2 ** 32) | 0;
    return recodeWord(high, stage) * 2 ** 32 + (recodeLowWord(high, value, stage) >>> 0);
  }
  let bits = value ^ (value >> 1n);
  if (stage > 0) return bits;
  for (let shift = 2n, above = bits >> shift; above > 0n; above = bits >> shift) {
    bits ^= above;
    shift += shift;
  }
  return bits;
}
