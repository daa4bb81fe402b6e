import { checkBetween, checkInteger, checkRadix, isBetween, MAX_BITS, mustBe } from "../checks.js";
import type { Integer } from "../types.js";

/** The digits of an unchecked bigint, high to low; none for 0. */
export function splitDigits(value: bigint, radix: number): number[] {
  const text = value > 0n ? value.toString(radix <= 36 ? radix : 2) : "";
  if (radix <= 36) {
    const digits = new Array<number>(text.length);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      digits[at] = code - (code > 57 ? 87 : 48);
    }
    return digits;
  }
  // Halving again and again keeps the divisions balanced, and the whole far below quadratic.
  const powers = [BigInt(radix)];
  for (let bits = 2 * Math.log2(radix); bits < text.length + 1; bits *= 2)
    powers.unshift(powers[0] ** 2n);
  let parts = [value];
  for (const power of powers) {
    parts = parts.flatMap((part) => [part / power, part % power]);
    while (parts[0] === 0n) parts.shift();
  }
  return parts.map(Number);
}

/** The value of unchecked digits, high to low. */
export function joinDigits(digits: ArrayLike<number>, radix: number): bigint {
  const bits = Math.log2(radix);
  const width = Math.floor(30 / bits);
  let parts: bigint[] = [];
  for (let end = digits.length; end > 0; end -= width) {
    let word = 0;
    for (let at = Math.max(0, end - width); at < end; at++) word = word * radix + digits[at];
    parts.push(BigInt(word));
  }
  // Neighbours are joined in pairs, round after round: by a shift if the radix allows, else by a product.
  const shifts = Number.isInteger(bits);
  let scale = BigInt(shifts ? width * bits : radix ** width);
  while (parts.length > 1) {
    const pairs: bigint[] = [];
    for (let at = 0; at < parts.length; at += 2) {
      const high = parts[at + 1] ?? 0n;
      pairs.push(parts[at] + (shifts ? high << scale : high * scale));
    }
    parts = pairs;
    if (parts.length > 1) scale *= shifts ? 2n : scale;
  }
  return parts[0] ?? 0n;
}

export function checkDigits(digits: readonly number[], radix: number): void {
  if (!Array.isArray(digits)) throw new TypeError(mustBe("digits", "an array", digits));
  if ((digits.length - 1) * Math.log2(radix) >= MAX_BITS) {
    throw new RangeError(mustBe("digits.length", "within the limit of 2^20 bits", digits.length));
  }
  for (const digit of digits) checkDigit(digit, radix);
}

export function checkDigit(digit: number, radix: number): void {
  if (typeof digit !== "number") throw new TypeError(mustBe("a digit", "a number", digit));
  if (!isBetween(digit, 0, radix - 1))
    checkBetween(`a digit in radix ${radix}`, digit, 0, radix - 1);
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
