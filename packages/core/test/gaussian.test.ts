import fc from "fast-check";
import { expect, test } from "vitest";
import {
  divideByOnePlusI,
  fromComplexDigits,
  gaussianAdd,
  gaussianMultiply,
  onePlusIPower,
  toComplexDigits,
} from "../src/index.js";
import { check, naturals } from "./seeded.js";

const signed = fc.tuple(naturals, fc.boolean()).map(([n, negative]) => (negative ? -n : n));
const gaussians = fc.tuple(signed, signed);
const horner = (digits, base) =>
  digits.reduce(
    (z, digit) => gaussianAdd(gaussianMultiply(z, base), [BigInt(digit), 0n]),
    [0n, 0n],
  );

test("powers of 1+i match repeated multiplication", () => {
  for (let k = 0, z = [1n, 0n]; k < 130; k++, z = gaussianMultiply(z, [1n, 1n])) {
    expect(onePlusIPower(BigInt(k))).toEqual(z);
    if (k < 106) expect(onePlusIPower(k)).toEqual(z.map(Number));
    else expect(() => onePlusIPower(k)).toThrow(/pass a bigint/);
  }
});

test("division by 1+i multiplies back", () => {
  check(
    fc.property(gaussians, (z) => {
      const { quotient, remainder } = divideByOnePlusI(z);
      expect(gaussianAdd(gaussianMultiply(quotient, [1n, 1n]), [BigInt(remainder), 0n])).toEqual(z);
    }),
  );
});

test("base i−1 writes every Gaussian integer, with no leading zero", () => {
  check(
    fc.property(gaussians, (z) => {
      const digits = toComplexDigits(z, "i-1");
      expect(digits[0] === 1 || digits.length === 1).toBe(true);
      expect(horner(digits, [-1n, 1n])).toEqual(z);
      expect(fromComplexDigits(digits, "i-1")).toEqual(z);
    }),
  );
});

test("base 1+i writes exactly one of z and i − z", () => {
  check(
    fc.property(gaussians, (z) => {
      const pair = [z, [-z[0], 1n - z[1]]];
      const written = pair.filter((point) => toComplexDigits(point, "1+i"));
      expect(written).toHaveLength(1);
      const digits = toComplexDigits(written[0], "1+i");
      expect(horner(digits, [1n, 1n])).toEqual(written[0]);
      expect(fromComplexDigits(digits, "1+i")).toEqual(written[0]);
    }),
  );
});

test("numbers stay numbers, never -0, and are not mixed with bigints", () => {
  expect(gaussianMultiply([0, -1], [0, 0])).toEqual([0, 0]);
  expect(toComplexDigits([0, 0], "i-1")).toEqual([0]);
  expect(() => gaussianMultiply([2 ** 30, 0], [2 ** 30, 0])).toThrow(/pass a bigint/);
  expect(() => gaussianAdd([1, 2], [1n, 2n])).toThrow(TypeError);
});
