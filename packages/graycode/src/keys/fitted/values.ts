// How values compare. Users' stored keys depend on this, so it must be the same in every later version.
import { mustBe } from "@planepath/core/internal";
import { toMilliseconds } from "../time.js";

/** What the values of an axis are. */
export type FittedType = "number" | "time" | "text";

/** A value in a row. It is missing if it is `null`, `undefined`, NaN or empty text. */
export type FittedValue = number | bigint | string | Date | null | undefined;

/** A value as it is compared: a double, milliseconds since 1970, or text. */
export type Comparable = number | string;

export const FITTED_TYPES: readonly FittedType[] = ["number", "time", "text"];

const DECIMAL = /^\s*([-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?|[-+]?Infinity|NaN)\s*$/;

export function isMissing(value: unknown): boolean {
  return value === undefined || value === null || value === "" || Number.isNaN(value);
}

/** A value as its axis compares it, or `undefined` if it is missing. */
export function comparable(name: string, type: FittedType, value: unknown): Comparable | undefined {
  if (typeof value === "number" && type !== "text") return Number.isNaN(value) ? undefined : value;
  if (typeof value === "string" && type === "text") return value.length > 0 ? value : undefined;
  return isMissing(value) ? undefined : converted(name, type, value);
}

function converted(name: string, type: FittedType, value: unknown): Comparable | undefined {
  if (type === "text") throw new TypeError(mustBe(name, "text", value));
  const amount = type === "time" ? toMilliseconds(name, value as string) : value;
  if (typeof amount === "number") return amount;
  // Database drivers give long integers and decimals in these forms.
  if (typeof amount === "bigint" || (typeof amount === "string" && DECIMAL.test(amount)))
    return comparable(name, type, Number(amount));
  throw new (typeof amount === "string" ? RangeError : TypeError)(mustBe(name, `a ${type}`, value));
}

/** Text as a database receives it: UTF-8 cannot spell half of a pair of surrogates. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}

/** Whether a text has a UTF-16 unit from U+D800 up. Without one, JavaScript's order is that of code points. */
export function hasHighUnits(text: string): boolean {
  return /[\ud800-\uffff]/.test(text);
}

export function compareValues(a: Comparable, b: Comparable): number {
  if (typeof a === "number" || !hasHighUnits(a) || !hasHighUnits(b as string))
    return a < b ? -1 : a > b ? 1 : 0;
  const [first, second] = [wellFormed(a), wellFormed(b as string)];
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  return (first.codePointAt(at) ?? -1) - (second.codePointAt(at) ?? -1);
}
