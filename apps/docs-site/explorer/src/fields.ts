// Reads what people type, in a field or in a link.
import {
  bitLength,
  checkBetween,
  checkChoice,
  type Fraction,
  type PathParameter,
  parseInteger,
  parseNumber,
} from "@planepath/core";
import { MAX_LEVEL } from "./state.js";

/** Past the far corner of the largest picture: level 1,000 in radix 65,536. */
const MAX_COORDINATE_BITS = 16400;

function checkReach(name: string, ...values: bigint[]): void {
  if (values.some((value) => bitLength(value < 0n ? -value : value) > MAX_COORDINATE_BITS)) {
    throw new RangeError(`${name} is beyond every picture; they stop at level ${MAX_LEVEL}`);
  }
}

export function readLevel(text: string): number {
  return checkBetween("level", parseInteger(text, "level"), 0, MAX_LEVEL);
}

export function readParameter(
  { name, choices, minimum = 0, maximum = 0 }: PathParameter,
  text: string,
): string | number {
  return choices
    ? readChoice(name, text, choices)
    : checkBetween(name, parseInteger(text, name), minimum, maximum);
}

export function readChoice<T extends string>(name: string, text: string, choices: readonly T[]): T {
  return checkChoice(
    name,
    choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? text,
    choices,
  );
}

export function readPlace(name: string, text: string): Fraction {
  const value = parseNumber(text, name);
  checkReach(name, value.numerator, value.denominator);
  return value;
}

/** Integers with commas between, one for each name. */
export function readIntegers(names: string[], text: string): bigint[] {
  const parts = text.replace(/^\s*\(|\)\s*$/g, "").split(",");
  if (parts.length !== names.length)
    throw new RangeError(`give ${names.length} integers, as ${names.join()}`);
  const values = parts.map((part, at) => parseInteger(part, names[at]));
  checkReach(names.join(), ...values);
  return values;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
