// The forms of `analyze ccurve` that measure a part of the curve: a stretch, or a window.

import {
  measureNames,
  type RectCounts,
  rectCounts,
  type StretchMeasures,
  stretchMeasures,
} from "@planepath/analysis";
import { type NRange, roundFraction } from "@planepath/core";
import { chosenFormat, type Field, Listing, type ListingFlags } from "../../output/listing.js";
import { toJson } from "../../output/report.js";
import { writeOutput } from "../../output/write.js";
import { type Corners, readChoice } from "../shared/arguments.js";
import { curveTable, windowTable } from "./tables.js";

interface Part<Figures> {
  /** Says which part it is. */
  heading: Record<string, bigint>;
  /** Of the figures, as `--measure` takes them. */
  names: string[];
  measure(): Figures;
  table(figures: Figures): string;
}

type PartFlags = ListingFlags & { measure?: string; level?: bigint };

function figureIn(figures: object, name: string): Field {
  return name
    .split(".")
    .reduce((part: unknown, key) => part && Reflect.get(part, key), figures) as Field;
}

function namesIn(figures: object): string[] {
  return ["visits", ...measureNames()].filter((name) => figureIn(figures, name) !== undefined);
}

function writePart<Figures extends object>(
  part: Part<Figures>,
  flag: string,
  flags: PartFlags,
): Promise<void> {
  const { measure, output } = flags;
  const names =
    measure === undefined
      ? part.names
      : [readChoice(measure, `with ${flag}, --measure`, part.names)];
  const format = chosenFormat(flags);
  if (measure !== undefined && format === "table")
    throw new Error("--format table is for every measure");
  const all = part.measure();
  if (measure === undefined && format === "json")
    return writeOutput([`${toJson({ ...part.heading, ...all })}\n`], output);
  if (measure === undefined && (format ?? "table") === "table")
    return writeOutput([part.table(all)], output);
  const heading = format ? part.heading : {};
  const row = [...Object.values(heading), ...names.map((name) => figureIn(all, name))];
  return writeOutput(new Listing([...Object.keys(heading), ...names], format).all([row]), output);
}

export function writeStretch([from, to]: NRange<bigint>, flags: PartFlags): Promise<void> {
  const stretch: Part<StretchMeasures> = {
    heading: { from, to },
    names: namesIn(stretchMeasures(0, 0)),
    measure: () => stretchMeasures(from, to),
    table: (all) => curveTable(all, Object.entries({ From: from, To: to })),
  };
  return writePart(stretch, "--to", flags);
}

export function writeWindow(corners: Corners, flags: PartFlags): Promise<void> {
  const [[x1, y1, x2, y2], { level }] = [corners.map(roundFraction), flags];
  const window: Part<RectCounts> = {
    heading: { x1, y1, x2, y2, ...(level !== undefined && { level }) },
    names: namesIn(rectCounts(0, 0, 0, 0)),
    measure: () => rectCounts(x1, y1, x2, y2, { level }),
    table: (all) => windowTable(all, `(${x1},${y1}) to (${x2},${y2})`, level),
  };
  return writePart(window, "--window", flags);
}
