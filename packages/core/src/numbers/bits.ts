import { checkInteger } from "../checks.js";
import type { Integer } from "../types.js";

const WORD = 4294967296;

export function popcount32(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The 1 bits of an unchecked bigint. */
export function bigPopcount(n: bigint): number {
  const hex = n.toString(16);
  let count = 0;
  for (let at = 0; at < hex.length; at += 8) {
    count += popcount32(Number.parseInt(hex.slice(at, at + 8), 16) | 0);
  }
  return count;
}

/** Bits in the magnitude of an unchecked bigint. */
export function bigLength(value: bigint): number {
  const hex = (value < 0n ? -value : value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/**
 * How many bits of `n` are 1.
 *
 * @example
 * popcount(0b1011); // 3
 * popcount(2n ** 100n - 1n); // 100
 */
export function popcount(n: Integer): number {
  checkInteger("n", n, 0);
  if (typeof n === "number") return popcount32(n | 0) + popcount32((n / WORD) | 0);
  return bigPopcount(n);
}

/**
 * How many bits it takes to write `n`; none for 0.
 *
 * @example
 * bitLength(255); // 8
 */
export function bitLength(n: Integer): number {
  checkInteger("n", n, 0);
  if (typeof n === "bigint") return bigLength(n);
  return n < WORD ? 32 - Math.clz32(n) : 64 - Math.clz32(n / WORD);
}

/**
 * How many 0 bits `n` ends with.
 *
 * @throws RangeError for 0, whose zeros have no end.
 * @example
 * trailingZeros(0b11000); // 3
 */
export function trailingZeros(n: Integer): number {
  checkInteger("n", n, 1);
  return trailingOnes(typeof n === "bigint" ? n - 1n : n - 1);
}

/**
 * How many 1 bits `n` ends with.
 *
 * @example
 * trailingOnes(0b1011); // 2
 */
export function trailingOnes(n: Integer): number {
  checkInteger("n", n, 0);
  // Adding 1 carries into the lowest 0 bit, and the mask keeps that bit alone.
  if (typeof n === "bigint") return bigLength(~n & (n + 1n)) - 1;
  const lowIsFull = (n | 0) === -1;
  const word = (lowIsFull ? n / WORD : n) | 0;
  return (lowIsFull ? 63 : 31) - Math.clz32(~word & (word + 1));
}
