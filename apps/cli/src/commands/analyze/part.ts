// The forms of `analyze ccurve` that measure a part of the curve: a stretch, or a window.

import { measureNames, rectCounts, stretchMeasures } from "@planepath/analysis";
import { type NRange, roundFraction } from "@planepath/core";
import { chosenFormat, type Field, Listing, type ListingFlags } from "../../output/listing.js";
import { toJson } from "../../output/report.js";
import { writeOutput } from "../../output/write.js";
import { type Corners, readChoice } from "../shared/arguments.js";
import { curveTable, windowTable } from "./tables.js";

type PartFlags = ListingFlags & { measure?: string; level?: bigint };

function figureIn(figures: object, name: string): Field {
  return name
    .split(".")
    .reduce((part: unknown, key) => part && Reflect.get(part, key), figures) as Field;
}

type PartWriter = (heading: Record<string, bigint>, all: object, table: string) => Promise<void>;

/** Checks the flags before any long work. `example` shows which figures this kind of part has. */
function partWriter(example: object, flag: string, flags: PartFlags): PartWriter {
  const { measure, output } = flags;
  const known = ["visits", ...measureNames()].filter(
    (name) => figureIn(example, name) !== undefined,
  );
  const names =
    measure === undefined ? known : [readChoice(measure, `with ${flag}, --measure`, known)];
  const format = chosenFormat(flags);
  if (measure !== undefined && format === "table")
    throw new Error("--format table is for every measure");
  return (heading, all, table) => {
    if (measure === undefined && format === "json")
      return writeOutput([`${toJson({ ...heading, ...all })}\n`], output);
    if (measure === undefined && (format ?? "table") === "table")
      return writeOutput([table], output);
    const shown = format ? heading : {};
    const row = [...Object.values(shown), ...names.map((name) => figureIn(all, name))];
    return writeOutput(new Listing([...Object.keys(shown), ...names], format).all([row]), output);
  };
}

export function writeStretch([from, to]: NRange<bigint>, flags: PartFlags): Promise<void> {
  const write = partWriter(stretchMeasures(0, 0), "--to", flags);
  const all = stretchMeasures(from, to);
  return write({ from, to }, all, curveTable(all, Object.entries({ From: from, To: to })));
}

export function writeWindow(corners: Corners, flags: PartFlags): Promise<void> {
  const write = partWriter(rectCounts(0, 0, 0, 0), "--window", flags);
  const [[x1, y1, x2, y2], { level }] = [corners.map(roundFraction), flags];
  const all = rectCounts(x1, y1, x2, y2, { level });
  const heading = { x1, y1, x2, y2, ...(level !== undefined && { level }) };
  return write(heading, all, windowTable(all, `(${x1},${y1}) to (${x2},${y2})`, level));
}
