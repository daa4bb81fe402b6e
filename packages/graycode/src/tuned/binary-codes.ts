// Binary Gray codes, by shifts of whole words.

import type { Integer } from "@planepath/core";
import { highWord, joinWords, lowWord } from "@planepath/core/internal";
import type { GrayOptions, Stage } from "../codes/options.js";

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

function recodeWide(value: bigint, stage: Stage): bigint {
  const high = highWord(value);
  return joinWords(recodeWord(high, stage), recodeLowWord(high, lowWord(value), stage));
}

/** Recodes a checked integer of any size. */
export function recodeBinary(value: Integer, stage: Stage): Integer {
  if (typeof value === "number") {
    const high = (value / 2 ** 32) | 0;
    return recodeWord(high, stage) * 2 ** 32 + (recodeLowWord(high, value, stage) >>> 0);
  }
  if (value <= 0xffffffffffffffffn) return recodeWide(value, stage);
  let bits = value ^ (value >> 1n);
  if (stage > 0) return bits;
  for (let shift = 2n, above = bits >> shift; above > 0n; above = bits >> shift) {
    bits ^= above;
    shift += shift;
  }
  return bits;
}

// The calls that most users make: no options, and a number of 32 bits or a bigint of 64. An engine must
// be able to inline them into a loop, however the rest of the program has used them. So the shifts are
// written out, and the general way is called through `Reflect.apply`, which keeps it out of line. The +
// says that both ways give a number, so that the quick one's need not be boxed.
type General = (value: unknown, stage: Stage, options?: GrayOptions) => Integer | number[];

function recodeOther(
  general: General,
  value: unknown,
  stage: Stage,
  options?: GrayOptions,
): Integer | number[] {
  const isWide =
    options === undefined && typeof value === "bigint" && BigInt.asUintN(64, value) === value;
  return isWide ? recodeWide(value, stage) : general(value, stage, options);
}

/** Set at first use, so that an engine cannot see through it. */
let apart: typeof recodeOther | undefined;

function outOfLine(
  general: General,
  value: unknown,
  stage: Stage,
  options?: GrayOptions,
): Integer | number[] {
  apart ??= recodeOther;
  return Reflect.apply(apart, undefined, [general, value, stage, options]);
}

export function quickToGray(
  general: General,
  value: unknown,
  options?: GrayOptions,
): Integer | number[] {
  if (typeof value !== "number") return outOfLine(general, value, 1, options);
  if (options !== undefined || value >>> 0 !== value)
    return +(outOfLine(general, value, 1, options) as number);
  return (value ^ (value >>> 1)) >>> 0;
}

export function quickFromGray(
  general: General,
  value: unknown,
  options?: GrayOptions,
): Integer | number[] {
  if (typeof value !== "number") return outOfLine(general, value, -1, options);
  if (options !== undefined || value >>> 0 !== value)
    return +(outOfLine(general, value, -1, options) as number);
  let bits = value ^ (value >>> 1);
  bits ^= bits >>> 2;
  bits ^= bits >>> 4;
  bits ^= bits >>> 8;
  return (bits ^ (bits >>> 16)) >>> 0;
}
