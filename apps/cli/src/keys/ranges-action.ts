import {
  type NRange,
  parseNumber,
  type RunOptions,
  roundFraction,
  showValue,
} from "@planepath/core";
import type { Corners } from "../arguments.js";
import { type RangesFlags, SQL_RANGES } from "../commands/ranges.js";
import { chosenFormat, Listing } from "../output/listing.js";
import { note } from "../output/messages.js";
import { withProgress } from "../output/progress.js";
import { quoteIdentifier, sqlPredicate } from "../output/sql.js";
import { writeOutput } from "../output/write.js";
import { createPath } from "../paths.js";
import { createGrid, warnOfWideKeys } from "./grid.js";
import { noteRectangle } from "./query-notes.js";
import { hasPlace, readScheme, splitSetting } from "./scheme-file.js";

/** The runs, and where they are keys, the greatest key there can be. */
type Answer = [runs: Iterable<NRange<bigint>>, maxKey?: bigint];

function rectangleRuns(
  name: string,
  texts: string[],
  flags: RangesFlags,
  options: RunOptions,
): Answer {
  if (flags.where) throw new Error("--where goes with --scheme");
  if (texts.length < 4) throw new Error("give the corners X1 Y1 X2 Y2, or --scheme FILE");
  const corners = texts.map((text, at) =>
    parseNumber(text, ["X1", "Y1", "X2", "Y2"][at]),
  ) as Corners;
  const [path, grid] = [createPath(name, flags), createGrid(flags)];
  if (grid && name !== "graycode") throw new Error(`${name} takes no --bounds`);
  const [x1, y1, x2, y2] = corners.map(roundFraction);
  const runs = grid ? grid.ranges(...corners, options) : path.rectToNRuns(x1, y1, x2, y2, options);
  if (name === "graycode") noteRectangle(corners, flags.bounds);
  return [runs, grid?.maxKey];
}

async function schemeRuns(file: string, where: string[], options: RunOptions): Promise<Answer> {
  const scheme = await readScheme(file);
  const { axes } = scheme.toJSON();
  const query = new Map<string, [string | number, string | number]>();
  for (const text of where) {
    const [name, [first, second = first]] = splitSetting(text, "--where");
    if (query.has(name)) throw new Error(`--where names ${showValue(name)} twice`);
    // An end that is left out, as in delay=60.., is the axis's own.
    const { min = "", max = "" } = axes.find((axis) => axis.name === name) ?? {};
    query.set(name, [first || min, second || max]);
  }
  const runs = scheme.ranges(Object.fromEntries(query), options);
  const clipped = [...query].find(([name, ends]) =>
    ends.some((end) => !hasPlace(scheme, name, end)),
  );
  if (clipped)
    note(
      `the query reaches outside the bounds of ${showValue(clipped[0])}, where no row has a key`,
    );
  return [runs, scheme.maxKey];
}

function keyColumn({ column = "n", table, dialect }: RangesFlags): string {
  const tables = (table?.split(".") ?? []).map((part) => quoteIdentifier(part, "--table", dialect));
  const name = [...tables, quoteIdentifier(column, "--column", dialect)].join(".");
  if (table === undefined && column.includes("."))
    note(`${name} is one name, dot and all; to name the column's table, give --table`);
  return name;
}

export async function writeRanges(
  name: string,
  corners: string[],
  flags: RangesFlags,
): Promise<void> {
  const isSql = flags.format ? flags.format === "sql" : /\.sql$/i.test(flags.output ?? "");
  const sqlFlag = ["column", "table", "dialect"].find((flag) => flag in flags);
  if (!isSql && sqlFlag) throw new Error(`--${sqlFlag} goes with --format sql`);
  const { scheme, where = [] } = flags;
  if (scheme !== undefined && name !== "graycode") throw new Error(`${name} takes no --scheme`);
  if (scheme !== undefined && corners.length > 0)
    throw new Error("with --scheme, give --where NAME=A..B in place of corners");
  const column = keyColumn(flags);
  const options = { maxRuns: flags.maxRanges ?? (isSql ? SQL_RANGES : undefined) };
  const [runs, maxKey] =
    scheme === undefined
      ? rectangleRuns(name, corners, flags, options)
      : await schemeRuns(scheme, where, options);
  if (isSql) {
    const ranges = [...runs];
    warnOfWideKeys(maxKey ?? ranges.at(-1)?.[1] ?? 0n);
    return writeOutput([`${sqlPredicate(column, ranges)}\n`], flags.output);
  }
  warnOfWideKeys(maxKey ?? 0n);
  const listing = new Listing(["lo", "hi"], chosenFormat(flags));
  return withProgress({ ...flags, counting: "runs" }, (report) =>
    writeOutput(listing.all(runs, report), flags.output),
  );
}
