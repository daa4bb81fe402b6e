// `analyze ccurve --from A --to B`.

import { measureNames, stretchMeasures } from "@planepath/analysis";
import type { NRange } from "@planepath/core";
import type { Cell, ListingFlags } from "../../output/listing.js";
import { chosenFormat, Listing } from "../../output/listing.js";
import { toJson } from "../../output/report.js";
import { writeOutput } from "../../output/write.js";
import { readChoice } from "../shared/arguments.js";
import { curveTable } from "./tables.js";

function figureIn(figures: object, name: string): Cell {
  return name
    .split(".")
    .reduce((part: unknown, key) => part && Reflect.get(part, key), figures) as Cell;
}

export function writeStretch(
  [from, to]: NRange<bigint>,
  measure: string | undefined,
  flags: ListingFlags,
): Promise<void> {
  const least = stretchMeasures(0, 0);
  const known = measureNames().filter((name) => figureIn(least, name) !== undefined);
  const names =
    measure === undefined ? known : [readChoice(measure, "with --to, --measure", known)];
  const format = chosenFormat(flags);
  if (measure !== undefined && format === "table")
    throw new Error("--format table is for every measure");
  const all = stretchMeasures(from, to);
  if (measure === undefined && format === "json")
    return writeOutput([`${toJson({ from, to, ...all })}\n`], flags.output);
  if (measure === undefined && (format ?? "table") === "table")
    return writeOutput(
      [
        curveTable(all, [
          ["From", from],
          ["To", to],
        ]),
      ],
      flags.output,
    );
  const figures = names.map((name) => figureIn(all, name));
  const [columns, row] = format
    ? [
        ["from", "to", ...names],
        [from, to, ...figures],
      ]
    : [names, figures];
  return writeOutput(new Listing(columns, format).all([row]), flags.output);
}
