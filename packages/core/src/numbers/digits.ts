import { checkBetween, checkInteger, checkRadix, complaint, MAX_BITS } from "../checks.js";
import type { Integer } from "../types.js";

/** The most digits whose value always fits in 31 bits. */
function digitsPerWord(radix: number): number {
  return Math.floor(30 / Math.log2(radix));
}

/** The digits of an unchecked bigint, high to low; none for 0. */
export function splitDigits(value: bigint, radix: number): number[] {
  const width = digitsPerWord(radix);
  const powers = [BigInt(radix) ** BigInt(width)];
  for (let top = powers[0]; top <= value / top; powers.push(top)) top *= top;
  // Halving again and again keeps the divisions balanced, and the whole far below quadratic.
  const digits: number[] = [];
  const write = (part: bigint, depth: number): void => {
    if (depth < 0) {
      const end = digits.length + width;
      while (digits.length < end) digits.push(0);
      for (let word = Number(part), at = end; word > 0; word = (word / radix) | 0) {
        digits[--at] = word % radix;
      }
    } else {
      const high = part / powers[depth];
      if (high > 0n || digits.length > 0) write(high, depth - 1);
      write(part - high * powers[depth], depth - 1);
    }
  };
  write(value, powers.length - 1);
  return value > 0n ? digits.slice(digits.findIndex(Boolean)) : [];
}

/** The value of unchecked digits, high to low. */
export function joinDigits(digits: ArrayLike<number>, radix: number): bigint {
  const width = digitsPerWord(radix);
  let parts: bigint[] = [];
  for (let end = digits.length; end > 0; end -= width) {
    let word = 0;
    for (let at = Math.max(0, end - width); at < end; at++) word = word * radix + digits[at];
    parts.push(BigInt(word));
  }
  for (let power = BigInt(radix) ** BigInt(width); parts.length > 1; ) {
    const pairs: bigint[] = [];
    for (let at = 0; at < parts.length; at += 2) {
      pairs.push(parts[at] + (parts[at + 1] ?? 0n) * power);
    }
    parts = pairs;
    if (parts.length > 1) power *= power;
  }
  return parts[0] ?? 0n;
}

export function checkDigits(digits: readonly number[], radix: number): void {
  if (!Array.isArray(digits)) throw new TypeError(complaint("digits", "an array", digits));
  if ((digits.length - 1) * Math.log2(radix) >= MAX_BITS) {
    throw new RangeError(
      complaint("digits.length", "within the limit of 2^20 bits", digits.length),
    );
  }
  for (const digit of digits) {
    if (typeof digit !== "number") throw new TypeError(complaint("a digit", "a number", digit));
    if (!(digit >= 0 && digit < radix && Number.isInteger(digit))) {
      checkBetween(`a digit in radix ${radix}`, digit, 0, radix - 1);
    }
  }
}

/**
 * The digits of `n` in a radix from 2 to 65,536, most significant first.
 *
 * @example
 * toDigits(11, 2); // [1, 0, 1, 1]
 * toDigits(2n ** 32n, 65536); // [1, 0, 0]
 */
export function toDigits(n: Integer, radix: number): number[] {
  checkInteger("n", n, 0);
  const digits = splitDigits(BigInt(n), checkRadix(radix));
  return digits.length > 0 ? digits : [0];
}

/**
 * The value of digits that are given most significant first.
 *
 * @throws RangeError that names a digit which the radix does not have.
 * @example
 * fromDigits([1, 0, 2], 3); // 11n
 */
export function fromDigits(digits: readonly number[], radix: number): bigint {
  const base = checkRadix(radix);
  checkDigits(digits, base);
  return joinDigits(digits, base);
}
