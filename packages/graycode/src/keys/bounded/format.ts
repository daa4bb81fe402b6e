// Users store a scheme as JSON. Version 1 must be read, and must give the same keys, for ever.

import {
  checkBetween,
  checkChoice,
  type Fraction,
  formatDecimal,
  type Integer,
  showValue,
} from "@planepath/core";
import { checkObject, checkOptions, checkSwitch, mustBe } from "@planepath/core/internal";
import { checkPathOptions, type GrayCodeOptions, MAX_DIMENSIONS } from "../../paths/options.js";
import { checkNamedAxis, readAxes } from "../axis-names.js";
import { type Time, toMilliseconds } from "../time.js";
import { type Real, subtract, toFraction } from "./axis.js";

const VERSION = 1;
const MAX_KEY_BITS = 16384;
/** Of a bound's numerator and of its denominator. */
const MAX_BOUND = 10n ** 300n;

/** One axis of a {@link KeyScheme}. */
export interface SchemeAxis {
  /** What rows and queries call it. */
  name: string;
  /** The default is `"number"`. */
  type?: "number" | "time";
  /** The least value. */
  min: Real | Time;
  /** The greatest value, which goes to the last cell. */
  max: Real | Time;
  /** Whether the axis is a circle, as longitude is. The default is false. */
  wrap?: boolean;
}

/** What defines a {@link KeyScheme}. Unlike elsewhere, the default radix is 3, which gives Peano's order. */
export interface KeySchemeOptions extends GrayCodeOptions {
  /** Of a saved scheme. It must be 1; {@link FittedScheme} reads 2. */
  version?: number;
  /** From 1 to 64. The last has the top digit of the key. */
  axes: readonly SchemeAxis[];
  /** Each axis is cut into radix^level cells. The default is the most that keeps keys under 2^53. */
  level?: Integer;
}

/** A {@link KeyScheme} as it is saved, with every option spelt out. */
export interface SavedScheme extends Required<GrayCodeOptions> {
  /** Of the format. */
  version: 1;
  /** Each axis is cut into radix^level cells. */
  level: number;
  /** A bound is a number, a decimal string where a number would be inexact, or an ISO 8601 time. */
  axes: Array<Required<SchemeAxis> & Record<"min" | "max", number | string>>;
}

export type SavedAxis = SavedScheme["axes"][number];

export function exactValue(name: string, type: SavedAxis["type"], value: Real | Time): Fraction {
  return toFraction(name, type === "time" ? toMilliseconds(name, value) : (value as Real));
}

function savedBound(name: string, type: SavedAxis["type"], bound: Fraction): number | string {
  const { numerator, denominator } = bound;
  if (numerator > MAX_BOUND || -numerator > MAX_BOUND || denominator > MAX_BOUND)
    throw new RangeError(`${name} must be within the limit of 300 digits`);
  if ((numerator * 10n ** 1000n) % denominator !== 0n)
    throw new RangeError(mustBe(name, "a decimal that ends", bound));
  const text = formatDecimal(bound);
  const value = Number(text);
  if (type === "number") return String(value) === text && Math.abs(value) < 2 ** 53 ? value : text;
  if (numerator % denominator === 0n && Math.abs(value) <= 864e13)
    return new Date(value).toISOString();
  throw new RangeError(mustBe(name, "a whole millisecond that a Date can hold", value));
}

function savedAxis(axis: SchemeAxis, at: number): SavedAxis {
  checkNamedAxis(axis, at, ["name", "type", "min", "max", "wrap"]);
  const { name, type: given = "number" } = axis;
  const of = (key: string): string => `the ${key} of ${showValue(name)}`;
  const type = checkChoice(of("type"), given, ["number", "time"] as const);
  const [low, high] = (["min", "max"] as const).map((key) => exactValue(of(key), type, axis[key]));
  const [min, max] = [savedBound(of("min"), type, low), savedBound(of("max"), type, high)];
  if (subtract(high, low).numerator <= 0n)
    throw new RangeError(mustBe(of("max"), `above its min, ${showValue(min)}`, max));
  return { name, type, min, max, wrap: checkSwitch(of("wrap"), axis.wrap) };
}

function defaultLevel(radix: number, dimensions: number): number {
  let level = 0;
  while (BigInt(radix) ** BigInt(dimensions * (level + 1)) <= 2n ** 53n) level++;
  if (level > 0) return level;
  throw new RangeError(
    `${dimensions} axes in radix ${radix} have no level with keys under 2^53; give a level`,
  );
}

/** Checks a scheme's options, and spells them all out. */
export function toSaved(options: KeySchemeOptions): SavedScheme {
  checkObject("options", options);
  const { version = VERSION, axes, radix: givenRadix = 3 } = options;
  if (version !== VERSION) {
    throw new RangeError(
      `this is a scheme of version ${showValue(version)}; KeyScheme reads version 1, and FittedScheme version 2`,
    );
  }
  checkOptions(options, ["version", "axes", "level", "radix", "grayType", "applyType"]);
  const order = checkPathOptions({ ...options, radix: givenRadix });
  const saved = readAxes(axes, MAX_DIMENSIONS, savedAxis);
  const most = Math.floor(MAX_KEY_BITS / (axes.length * Math.log2(order.radix)));
  const level =
    options.level === undefined
      ? defaultLevel(order.radix, axes.length)
      : checkBetween("level", options.level, 0, most);
  return { version, axes: saved, level, ...order };
}
