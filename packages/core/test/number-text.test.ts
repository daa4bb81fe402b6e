import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDecimal, parseInteger, parseNumber } from "../src/index.js";
import { check } from "./seeded.js";

test.each([
  ["-32", "-32"],
  ["−32", "-32"],
  ["+7", "7"],
  ["007", "7"],
  ["-0", "0"],
  [" 12 ", "12"],
  ["1_000", "1000"],
  ["1e6", "1000000"],
  ["1.5E3", "1500"],
  ["25e-3", "0.025"],
  [".5", "0.5"],
  ["5.", "5"],
  ["0xff", "255"],
  ["0XFF", "255"],
  ["0xe+1", "15"],
  ["0b101", "5"],
  ["0o17", "15"],
  ["2^100", "1267650600228229401496703205376"],
  ["2^53+1", "9007199254740993"],
  ["2^53 - 1", "9007199254740991"],
  ["-2^10", "-1024"],
  ["2^60+0.25", "1152921504606846976.25"],
  ["1^99999999999", "1"],
  ["0e999999999", "0"],
])("%s is %s", (text, value) => {
  expect(formatDecimal(parseNumber(text))).toBe(value);
});

test.each([
  "",
  " ",
  "-",
  ".",
  "1,000",
  "1 000",
  "_1",
  "1__0",
  "1e",
  "0x",
  "0b2",
  "2^",
  "2^-1",
  "2^3^4",
  "1.2.3",
  "NaN",
  "Infinity",
  "--1",
  "2024-01-02",
  "48-8.5",
  "2^1+1+1+1+1+1+1+1+1",
])("%j is no number", (text) => {
  expect(() => parseNumber(text, "N")).toThrow(/^N must be a number such as/);
});

test("2^20 bits are allowed, and more is refused before any arithmetic", () => {
  expect(parseInteger("2^1048576-1")).toBe((1n << 1048576n) - 1n);
  for (const text of [
    "2^1048576",
    "2^99999999999",
    "1e999999999",
    "1e-999999999",
    "9".repeat(2 ** 24),
  ]) {
    expect(() => parseNumber(text)).toThrow(/limit of 2\^20 bits/);
  }
});

test("decimals round halves upward", () => {
  const eighths = (count) => formatDecimal({ numerator: count, denominator: 8n }, 2);
  expect([1n, -1n, 8n, 0n].map(eighths)).toEqual(["0.13", "-0.12", "1", "0"]);
});

test("what is written reads back the same", () => {
  check(
    fc.property(fc.bigInt(), fc.bigInt(0n, 30n), (numerator, places) => {
      const read = parseNumber(formatDecimal({ numerator, denominator: 10n ** places }));
      expect(read.numerator * 10n ** places).toBe(numerator * read.denominator);
    }),
  );
});

test("any text gives a number or a RangeError that names it", () => {
  const pieces = fc.constantFrom(..."0 1 9 99999 0x 0b e E ^ + - − _ . , f ٣ \n \t".split(" "));
  const texts = fc.oneof(
    fc.string(),
    fc.array(pieces, { maxLength: 7 }).map((list) => list.join("")),
  );
  check(
    fc.property(texts, (text) => {
      let outcome: unknown;
      try {
        outcome = parseNumber(text, "N").denominator > 0n;
      } catch (error) {
        outcome = error instanceof RangeError && /^N must be [^\n]+$/.test(error.message);
      }
      expect(outcome).toBe(true);
    }),
    3000,
  );
});
