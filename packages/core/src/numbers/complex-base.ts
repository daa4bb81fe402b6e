import { checkChoice } from "../checks.js";
import type { Integer, Point } from "../types.js";
import { bigLength } from "./bits.js";
import { checkDigits } from "./digits.js";
import { widenGaussian } from "./gaussian.js";
import { sumNibbles, toNibbles } from "./nibbles.js";

/** A complex base whose digits are 0 and 1. */
export type ComplexBase = "i-1" | "1+i";

function realPart(base: ComplexBase): 1 | -1 {
  return checkChoice("base", base, ["i-1", "1+i"]) === "1+i" ? 1 : -1;
}

/**
 * The digits of a Gaussian integer in a complex base, most significant first. Base i−1 can write
 * every one; base 1+i can write half of them, and gives `undefined` for the rest.
 *
 * @example
 * toComplexDigits([2, 0], "i-1"); // [1, 1, 0, 0]
 * toComplexDigits([0, 1], "1+i"); // undefined
 */
export function toComplexDigits(
  z: Readonly<Point<Integer>>,
  base: ComplexBase,
): number[] | undefined {
  const real = realPart(base);
  const [bigX, bigY] = widenGaussian("z", z);
  const count = (Math.max(bigLength(bigX), bigLength(bigY)) >> 2) + 1;
  const [xs, ys] = [toNibbles(bigX, count), toNibbles(bigY, count)];
  const digits: number[] = [];
  let [x, y] = [0, 0];
  const takeDigit = (): void => {
    const digit = (x + y) & 1;
    digits.push(digit);
    x -= digit;
    [x, y] = [(real * x + y) >> 1, (real * y - x) >> 1];
  };
  for (let at = 0; at < count; at++) {
    x += xs[at];
    y += ys[at];
    for (let bit = 0; bit < 8; bit++) takeDigit();
  }
  // Above its nibbles, a negative number in two's complement is −1.
  if (bigX < 0n) x--;
  if (bigY < 0n) y--;
  while (x !== 0 || y !== 0) {
    // i = 1 + i(1+i): dividing leads back to i for ever.
    if (real === 1 && x === 0 && y === 1) return undefined;
    takeDigit();
  }
  return digits.slice(0, Math.max(1, digits.lastIndexOf(1) + 1)).reverse();
}

/**
 * The Gaussian integer that digits stand for in a complex base, most significant first.
 *
 * @example
 * fromComplexDigits([1, 1, 0, 0], "i-1"); // [2n, 0n]
 */
export function fromComplexDigits(digits: readonly number[], base: ComplexBase): Point<bigint> {
  const real = realPart(base);
  checkDigits(digits, 2);
  const count = Math.ceil(digits.length / 8);
  const [xs, ys] = [new Int32Array(count), new Int32Array(count)];
  digits.forEach((digit, index) => {
    const at = (digits.length - 1 - index) >> 3;
    [xs[at], ys[at]] = [real * xs[at] - ys[at] + digit, xs[at] + real * ys[at]];
  });
  return [sumNibbles(xs), sumNibbles(ys)];
}
