import type { Fraction, Integer, Like } from "./types.js";

/** The most bits that an integer argument may have, 2^20. */
export const MAX_BITS: number = 1048576;

/**
 * A value as our error messages show it: never long, and never more than one line.
 *
 * @example
 * showValue("two\nlines"); // '"two\\nlines"'
 * showValue(2n ** 300n); // "a bigint of over 60 digits"
 */
export function showValue(value: unknown): string {
  if (typeof value === "bigint" && BigInt.asIntN(200, value) !== value) {
    return `a ${value < 0n ? "negative " : ""}bigint of over 60 digits`;
  }
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (Object(value) !== value) return String(value);
  const { numerator, denominator } = value as Fraction;
  if (denominator === undefined) return {}.toString.call(value);
  return `${showValue(numerator)}/${showValue(denominator)}`;
}

/** The message for a bad argument: "NAME must be EXPECTED; got VALUE". */
export function mustBe(name: string, allowed: string, value: unknown): string {
  return `${name} must be ${allowed}; got ${showValue(value)}`;
}

/** For a `number` result that has lost digits. */
export function unsafeResult(name: string): RangeError {
  return new RangeError(`${name} is past Number.MAX_SAFE_INTEGER; pass a bigint`);
}

/** Accepts a bigint within the limit, or a finite number in the safe range, fractions included. */
export function checkReal(name: string, value: unknown): asserts value is Integer {
  if (typeof value === "bigint") {
    if (BigInt.asIntN(64, value) === value) return;
    const size = value < 0n ? -value : value;
    if (BigInt.asUintN(MAX_BITS, size) !== size) {
      throw new RangeError(mustBe(name, "within the limit of 2^20 bits", value));
    }
  } else if (typeof value !== "number") {
    throw new TypeError(mustBe(name, "a number or a bigint", value));
  } else if (!Number.isFinite(value)) {
    throw new RangeError(mustBe(name, "finite", value));
  } else if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw unsafeResult(`${name} = ${value}`);
  }
}

/**
 * Accepts a safe integer, or a bigint of up to 2^20 bits, that is at least `min`.
 *
 * @throws TypeError for another type, RangeError for another value. The message uses `name`.
 * @example
 * checkInteger("n", 5n, 0); // undefined
 * checkInteger("n", 1.5); // throws RangeError
 */
export function checkInteger(
  name: string,
  value: unknown,
  min: number = -Infinity,
): asserts value is Integer {
  checkReal(name, value);
  if (typeof value === "number" && !Number.isInteger(value)) {
    throw new RangeError(mustBe(name, "an integer", value));
  }
  if (value < min)
    throw new RangeError(
      mustBe(name, `at least ${min}${min >= 0 && value < 0 ? ", not negative" : ""}`, value),
    );
}

export function isBetween(value: unknown, min: number, max: number): boolean {
  const whole = typeof value === "bigint" || Number.isInteger(value);
  return whole && (value as Integer) >= min && (value as Integer) <= max;
}

/**
 * Accepts an integer of either kind from `min` to `max`, and gives it as a `number`.
 *
 * @throws TypeError for another type, RangeError for another value. The message uses `name`.
 * @example
 * checkBetween("level", 12n, 0, 1000); // 12
 * checkBetween("radix", 1, 2, 65536); // throws RangeError
 */
export function checkBetween(name: string, value: unknown, min: number, max: number): number {
  if (isBetween(value, min, max)) return Number(value) + 0;
  const numeric = typeof value === "number" || typeof value === "bigint";
  const allowed = `an integer from ${min} to ${numeric && value > max ? "the limit of " : ""}${max}`;
  throw new (numeric ? RangeError : TypeError)(mustBe(name, allowed, value));
}

/**
 * Accepts one of a list of strings, and gives it back with its type.
 *
 * @throws TypeError for what is no string, RangeError for another string.
 * @example
 * checkChoice("side", "left", ["left", "right"]); // "left"
 */
export function checkChoice<T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  if (choices.includes(value as T)) return value as T;
  const Fault = typeof value === "string" ? RangeError : TypeError;
  throw new Fault(mustBe(name, `one of ${choices.join(", ")}`, value));
}

export function checkRadix(radix: unknown): number {
  return checkBetween("radix", radix, 2, 65536);
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new TypeError(mustBe(name, "an object", value));
  }
}

/** Accepts options with no key but the known ones, so that a misspelt one is not ignored. */
export function checkOptions(options: object, known: readonly string[]): void {
  checkObject("options", options);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new TypeError(mustBe("an option", `one of ${known.join(", ")}`, unknown));
}

/** Accepts an option that is true, false or left out. */
export function checkSwitch(name: string, value: unknown = false): boolean {
  if (typeof value !== "boolean") throw new TypeError(mustBe(name, "true or false", value));
  return value;
}

/** Accepts a `number` from `min` to `max`, whole or not. */
export function checkAmount(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  const Fault = typeof value === "number" ? RangeError : TypeError;
  throw new Fault(mustBe(name, `a number from ${min} to ${max}`, value));
}

/** Refuses a call that mixes `number` and `bigint`. */
export function checkSameKind(
  name: string,
  value: unknown,
  otherName: string,
  other: Integer,
): void {
  if (typeof value !== typeof other) {
    throw new TypeError(mustBe(name, `a ${typeof other}, as ${otherName} is`, value));
  }
}

export function checkFraction(name: string, value: Fraction): void {
  if (typeof value?.numerator !== "bigint" || typeof value.denominator !== "bigint") {
    throw new TypeError(mustBe(name, "a fraction of two bigints", value));
  }
  checkInteger(`${name}.numerator`, value.numerator);
  checkInteger(`${name}.denominator`, value.denominator, 1);
}

/** Gives an exact result in the kind of the argument `like`, or refuses to round it. */
export function narrow<T extends Integer>(name: string, result: bigint, like: T): Like<T> {
  return (typeof like === "bigint" ? result : safe(name, Number(result))) as Like<T>;
}

/** Passes a `number` result on, unless it has grown too large to be exact. */
export function safe(name: string, result: number): number {
  if (Math.abs(result) > Number.MAX_SAFE_INTEGER) throw unsafeResult(name);
  return result;
}
