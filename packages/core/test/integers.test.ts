import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bitLength,
  checkBetween,
  checkChoice,
  checkInteger,
  fromDigits,
  popcount,
  toDigits,
  trailingOnes,
  trailingZeros,
} from "../src/index.js";
import { bothKinds, check, naturals } from "./seeded.js";

test("bit counts match the binary text", () => {
  check(
    fc.property(naturals, (big) => {
      const text = big.toString(2);
      for (const n of bothKinds(big)) {
        expect(popcount(n)).toBe(text.split("1").length - 1);
        expect(bitLength(n)).toBe(big === 0n ? 0 : text.length);
        expect(trailingOnes(n)).toBe(/1*$/.exec(text)[0].length);
        if (big > 0n) expect(trailingZeros(n)).toBe(/0*$/.exec(text)[0].length);
      }
    }),
    1000,
  );
});

test("digits match repeated division, and join up again", () => {
  const radices = fc.oneof(fc.integer({ min: 2, max: 40 }), fc.integer({ min: 2, max: 65536 }));
  check(
    fc.property(naturals, radices, (big, radix) => {
      const digits = [];
      for (let rest = big; rest > 0n || digits.length === 0; rest /= BigInt(radix)) {
        digits.unshift(Number(rest % BigInt(radix)));
      }
      for (const n of bothKinds(big)) expect(toDigits(n, radix)).toEqual(digits);
      expect(fromDigits([0, 0, ...digits], radix)).toBe(big);
    }),
    1000,
  );
});

test("exact powers of the radix have the right number of digits", () => {
  for (const radix of [2, 3, 10, 1024, 65536]) {
    for (let power = 0; power < 130; power++) {
      expect(toDigits(BigInt(radix) ** BigInt(power), radix)).toEqual([1, ...Array(power).fill(0)]);
    }
  }
});

describe("argument checks", () => {
  test.each([
    ["1", TypeError, /n must be a number or a bigint; got "1"/],
    [undefined, TypeError, /got undefined/],
    [Object.create(null), TypeError, /got \[object Object\]/],
    [Number.NaN, RangeError, /finite; got NaN/],
    [Infinity, RangeError, /finite/],
    [1.5, RangeError, /an integer; got 1.5/],
    [-1, RangeError, /at least 0, not negative; got -1/],
    [2 ** 53, RangeError, /pass a bigint/],
  ])("%o is refused", (value, kind, message) => {
    expect(() => checkInteger("n", value, 0)).toThrow(kind);
    expect(() => checkInteger("n", value, 0)).toThrow(message);
  });

  test("an integer may have 2^20 bits and no more", () => {
    const limit = 1n << 1048576n;
    expect(popcount(limit - 1n)).toBe(1048576);
    expect(() => checkInteger("n", limit)).toThrow(/limit of 2\^20 bits/);
    expect(() => checkInteger("n", -limit)).toThrow(/limit of 2\^20 bits/);
  });

  test("ranges and choices name what is allowed", () => {
    expect(checkBetween("level", -0, 0, 9)).toBe(0);
    expect(() => toDigits(5, 1)).toThrow("radix must be an integer from 2 to 65536; got 1");
    expect(() => toDigits(5, 65537)).toThrow(/limit of 65536/);
    expect(() => fromDigits([1, 3], 3)).toThrow(/digit in radix 3.*got 3/);
    expect(() => checkChoice("side", "up", ["left", "right"])).toThrow(
      /one of left, right; got "up"/,
    );
    expect(() => trailingZeros(0)).toThrow(RangeError);
  });
});
