// Converts between 32-bit words and a bigint through a typed array. Engines inline that, but not `BigInt(n)` or `Number(n)`.
const wide: BigUint64Array = /* @__PURE__ */ BigUint64Array.of(1n);
const words: Int32Array = /* @__PURE__ */ (() => new Int32Array(wide.buffer))();

/** Which of a pair of words is the low one on this processor. */
export const LOW: number = /* @__PURE__ */ words.indexOf(1);

export function joinWords(high: number, low: number): bigint {
  words[LOW] = low;
  words[1 - LOW] = high;
  return wide[0];
}

/** For a safe integer that is not negative. */
export function toBigInt(value: number): bigint {
  return joinWords((value / 2 ** 32) | 0, value | 0);
}

/** Bits 0 to 31, signed. */
export function lowWord(value: bigint): number {
  wide[0] = value;
  return words[LOW];
}

/** Bits 32 to 63, signed. */
export function highWord(value: bigint): number {
  wide[0] = value;
  return words[1 - LOW];
}

/** For a bigint of less than 2^53 in size. */
export function toNumber(value: bigint): number {
  return highWord(value) * 2 ** 32 + (lowWord(value) >>> 0);
}
