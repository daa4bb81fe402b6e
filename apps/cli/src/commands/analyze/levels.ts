// The forms of `analyze ccurve` that treat a measure as a sequence in the level.

import { generatingFunction, measureByLevel, measureNames } from "@planepath/analysis";
import { showValue } from "@planepath/core";
import { checkedForOeis, type Term } from "../../output/b-file.js";
import { chosenFormat, type Field, type ListingFlags, writeListing } from "../../output/listing.js";
import { note } from "../../output/messages.js";
import { writeOutput } from "../../output/write.js";
import { readChoice, readNatural } from "../shared/arguments.js";

export type Levels = [first: bigint, last: bigint];

export function readLevels(text: string): Levels {
  const ends = text.split("..");
  if (ends.length > 2 || ends.includes("") || /^\d+-\d+$/.test(text))
    throw new Error(`--levels must be a first and a last, as in 0..100; got ${showValue(text)}`);
  const first = readNatural(ends[0], "the first of --levels");
  return [first, readNatural(ends.at(-1) as string, "the last of --levels", first)];
}

/** Such as `1 - 2*x + x^3`. */
function polynomial(coefficients: bigint[]): string {
  const terms = coefficients.flatMap((coefficient, power) => {
    if (coefficient === 0n) return [];
    const size = coefficient < 0n ? -coefficient : coefficient;
    const x = power > 1 ? `x^${power}` : "x";
    const term = power === 0 ? size : size === 1n ? x : `${size}*${x}`;
    return [`${coefficient < 0n ? "-" : "+"} ${term}`];
  });
  return terms.join(" ").replace(/^\+ /, "").replace(/^- /, "-") || "0";
}

const EVEN_ONLY = /^chordExtents/;

export async function writeFormula(measure: string, output: string | undefined): Promise<void> {
  const name = readChoice(measure, "--measure", measureNames());
  const { numerator, denominator } = generatingFunction(name);
  await writeOutput([`(${polynomial(numerator)})/(${polynomial(denominator)})\n`], output);
  if (EVEN_ONLY.test(name)) note(`${name} is for even levels; odd powers of x have 0`);
}

export async function writeLevels(
  [first, last]: Levels,
  measure: string | undefined,
  flags: ListingFlags,
): Promise<void> {
  const name = measure === undefined ? undefined : readChoice(measure, "--measure", measureNames());
  const names = name ? ["level", name] : measureNames();
  const columns = names.map((each) => measureByLevel(each, first, last));
  const format = chosenFormat(flags) ?? (name ? undefined : "csv");
  function* rows(): Generator<Field[], void> {
    for (let level = Number(first); level <= last; level++) {
      const row: Field[] = columns.map((column) => column.next().value);
      if (format || row[1] !== undefined) yield row;
    }
  }
  const shown = format ? rows() : checkedForOeis(rows() as Iterable<Term>);
  await writeListing(names, shown, { ...flags, format, total: last - first + 1n });
  if (!format && EVEN_ONLY.test(`${name}`))
    note(`${name} is for even levels; odd ones are left out`);
}
