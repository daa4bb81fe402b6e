import {
  type ComplexBase,
  fromComplexDigits,
  fromDigits,
  type Point,
  toComplexDigits,
  toDigits,
} from "@planepath/core";
import { byIndex, type Sequence } from "./sequence.js";

/** The bits of n, read as digits in a complex base. */
function inBase(n: number, base: ComplexBase): Point<bigint> {
  return fromComplexDigits(toDigits(n, 2), base);
}

function digitsAsBinary(n: number): bigint {
  return fromDigits(toComplexDigits([n, 0], "i-1") as number[], 2);
}

export function baseSequences(): Sequence[] {
  return [
    byIndex("A066321", 0, "Base i-1: the digits of n, read in binary", digitsAsBinary),
    byIndex("A256441", 0, "Base i-1: the digits of -n, read in binary", (n) => digitsAsBinary(-n)),
    byIndex("A318438", 0, "Base i-1: real part of the bits of n", (n) => inBase(n, "i-1")[0]),
    byIndex("A318439", 0, "Base i-1: imaginary part of the bits of n", (n) => inBase(n, "i-1")[1]),
    byIndex("A318479", 0, "Base i-1: norm of the bits of n", (n) => {
      const [x, y] = inBase(n, "i-1");
      return x * x + y * y;
    }),
    byIndex(
      "A290884",
      1,
      "Base 1+i: imaginary part of the bits of n-1",
      (n) => inBase(n - 1, "1+i")[1],
    ),
    byIndex(
      "A290885",
      1,
      "Base 1+i: minus the real part of the bits of n-1",
      (n) => -inBase(n - 1, "1+i")[0],
    ),
  ];
}
