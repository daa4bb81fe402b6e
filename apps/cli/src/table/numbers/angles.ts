import { type Fraction, parseNumber } from "@planepath/core";
import { AmbiguityError } from "../ambiguity.js";
import type { Compass } from "../columns.js";

const NUMBER = String.raw`(\d{1,3}(?:[.,]\d{1,40})?)`;
const ANGLE = new RegExp(
  String.raw`^([NSEW]?)\s*([-+]?)${NUMBER}(?:\s*[°º˚:]\s*|\s+|(?![\d.,]))` +
    String.raw`(?:${NUMBER}(?:\s*['′’´:]\s*|\s+|(?![\d.,]))(?:${NUMBER}\s*(?:["″”]|['′’´]{2})?\s*)?)?([NSEW]?)$`,
  "i",
);

/** Degrees, minutes and seconds, or degrees with a sign or a compass point; `undefined` for other text. */
export function readAngle(text: string, compass?: Compass): Fraction | undefined {
  // Without these, 12s or 48 51 is more likely something else.
  const match = text.length < 200 && /[°º˚NSEW]/.test(text) ? ANGLE.exec(text) : null;
  if (!match) return undefined;
  const [, before, sign, degrees, minutes, seconds, after] = match;
  const parts = [degrees, minutes, seconds].filter(Boolean).map((part) => part.replace(",", "."));
  const letter = (before + after).toUpperCase();
  const isSound = (part: string, at: number): boolean =>
    (at === 0 ? Number(part) <= 360 : Number(part) < 60) &&
    (at === parts.length - 1 || !part.includes("."));
  if (letter.length > 1 || !parts.every(isSound)) return undefined;
  if (letter && sign === "-") throw new Error("has both a minus sign and a compass point");
  if (compass && !compass.includes(letter)) {
    throw new AmbiguityError(
      `is a ${compass === "EW" ? "latitude" : "longitude"}, so the axes look swapped`,
    );
  }
  const sum = parts
    .map((part) => parseNumber(part))
    .reduceRight((finer, { numerator }) => ({
      numerator: 60n * numerator * finer.denominator + finer.numerator,
      denominator: 60n * finer.denominator,
    }));
  const isNegative = sign === "-" || letter === "S" || letter === "W";
  return isNegative ? { ...sum, numerator: -sum.numerator } : sum;
}
