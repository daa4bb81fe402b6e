// Gray codes in which each digit has a radix of its own. Let P be the plain value of the digits above one.
// It has changed P times, so a reflected digit runs backward if P is odd. A modular digit has moved on at
// every step but those P, so it is P behind the plain digit.
import { checkBetween, type Integer } from "@planepath/core";
import { checkDigit, checkRadix, mustBe } from "@planepath/core/internal";
import type { Stage } from "./options.js";
import { recodeDigit } from "./recode.js";

const MAX_RADICES = 65536;

/** Work on a long number is done for this many digits at once, on a remainder that is short. */
const GROUP = 128;

export function checkRadices(radices: readonly number[]): readonly number[] {
  if (!Array.isArray(radices)) throw new TypeError(mustBe("radices", "an array", radices));
  checkBetween("radices.length", radices.length, 1, MAX_RADICES);
  // Only a bigint among them needs a copy, which takes longer than a conversion.
  for (const radix of radices)
    if (checkRadix(radix) !== radix) return Array.from(radices, checkRadix);
  return radices;
}

/** A run of digits: where it starts, its radices, and their product. */
type Group = [start: number, radices: bigint[], product: bigint];

function groupsOf(radices: readonly number[]): Group[] {
  const groups: Group[] = [];
  for (let start = 0; start < radices.length; start += GROUP) {
    const some = radices.slice(start, start + GROUP).map(BigInt);
    groups.push([start, some, some.reduce((a, b) => a * b)]);
  }
  return groups;
}

export function splitMixed(name: string, value: Integer, radices: readonly number[]): number[] {
  const digits: number[] = [];
  let rest = BigInt(value);
  for (const [, some, product] of groupsOf(radices).reverse()) {
    let part = rest % product;
    for (const radix of some.reverse()) {
      digits.push(Number(part % radix));
      part /= radix;
    }
    rest /= product;
  }
  if (rest > 0n) throw new RangeError(mustBe(name, "below the product of the radices", value));
  return digits.reverse();
}

export function joinMixed(digits: number[], radices: readonly number[]): bigint {
  let above = 0n;
  for (const [start, some, product] of groupsOf(radices)) {
    let part = 0n;
    for (const [at, radix] of some.entries()) part = part * radix + BigInt(digits[start + at]);
    above = above * product + part;
  }
  return above;
}

export function checkMixedDigits(digits: readonly number[], radices: readonly number[]): void {
  if (digits.length !== radices.length)
    throw new RangeError(
      mustBe("digits.length", `${radices.length}, as radices.length is`, digits.length),
    );
  for (const [at, radix] of radices.entries()) checkDigit(digits[at], radix);
}

export function recodeMixed(
  digits: readonly number[],
  stage: Stage,
  radices: readonly number[],
  modular: boolean,
): number[] {
  const output: number[] = [];
  let above = 0n;
  for (const [start, some, product] of groupsOf(radices)) {
    // This stands for P, which it equals modulo 2 and modulo every radix of the group.
    const remainder = above % (2n * product);
    let short = remainder;
    for (const [at, radix] of some.entries()) {
      const digit = digits[start + at];
      const carry = Number(short % (modular ? radix : 2n));
      const recoded = recodeDigit(digit, carry, stage, Number(radix), modular);
      output.push(recoded);
      short = short * radix + BigInt(stage > 0 ? digit : recoded);
    }
    above = (above - remainder) * product + short;
  }
  return output;
}
