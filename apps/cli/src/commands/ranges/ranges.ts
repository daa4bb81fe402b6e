import {
  type Integer,
  type NRange,
  parseNumber,
  type RunOptions,
  roundFraction,
} from "@planepath/core";
import type { Command } from "commander";
import { type ListingFlags, writeListing } from "../../output/listing.js";
import { note } from "../../output/messages.js";
import { DIALECTS, type Dialect, quoteIdentifier, sqlPredicate } from "../../output/sql.js";
import { writeOutput } from "../../output/write.js";
import { type Corners, choiceOption, collect, naturalOption } from "../shared/arguments.js";
import { createGrid, type KeyFlags, warnOfWideKeys, withKeyOptions } from "../shared/key-flags.js";
import { withListing } from "../shared/output-flags.js";
import { createPath, withPath } from "../shared/paths.js";
import { readScheme } from "../shared/schemes/file.js";
import { noteRectangle } from "./rectangle-notes.js";
import { readQuery } from "./where.js";

/** How many ranges an SQL predicate has by default. The guide to keys has the measurements. */
const SQL_RANGES = 8;

interface RangesFlags extends KeyFlags, ListingFlags {
  where?: string[];
  maxRanges?: bigint;
  column?: string;
  table?: string;
  dialect?: Dialect;
}

/** The runs, and where they are keys, the greatest key there can be. */
type Answer = [runs: Iterable<NRange<Integer>>, maxKey?: bigint];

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
  return [scheme.ranges(await readQuery(scheme.columns, where), options), scheme.maxKey];
}

function keyColumn({ column = "n", table, dialect }: RangesFlags): string {
  const tables = (table?.split(".") ?? []).map((part) => quoteIdentifier(part, "--table", dialect));
  const name = [...tables, quoteIdentifier(column, "--column", dialect)].join(".");
  if (table === undefined && column.includes("."))
    note(`${name} is one name, dot and all; to name the column's table, give --table`);
  return name;
}

async function writeRanges(name: string, corners: string[], flags: RangesFlags): Promise<void> {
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
    warnOfWideKeys(maxKey ?? BigInt(ranges.at(-1)?.[1] ?? 0));
    return writeOutput([`${sqlPredicate(column, ranges)}\n`], flags.output);
  }
  warnOfWideKeys(maxKey ?? 0n);
  return writeListing(["lo", "hi"], runs, { ...flags, counting: "runs" });
}

export const EXAMPLES: string[] = [
  "ranges graycode 3 3 8 10",
  "ranges graycode 2.2 48.8 2.5 48.9 --bounds -180,-90,180,90 --level 16 --format sql",
  "ranges graycode --scheme key.json --where lon=177..-178 --where lat=-21..-12 --format sql",
];

export function addCommand(program: Command): void {
  const command = withListing(withKeyOptions(withPath(program.command("ranges"))), ["sql"]);
  for (const name of ["X1", "Y1", "X2", "Y2"])
    command.argument(`[${name}]`, name.endsWith("1") ? "of one corner" : "of the opposite corner");
  command
    .description("print LO HI for each run of N in a rectangle, or of keys in a query")
    .option(
      "--where <NAME=A..B>",
      "with --scheme: the wanted values of an axis; also NAME=A. Give it again for more values",
      collect,
    )
    .addOption(
      naturalOption(
        "--max-ranges <M>",
        `join runs until at most M are left (for sql, ${SQL_RANGES} by default)`,
        1n,
      ),
    )
    .option("--column <NAME>", "with --format sql: the key's column (default n)")
    .option("--table <NAME>", "with --format sql: the table or alias to put before the column")
    .addOption(
      choiceOption("--dialect <NAME>", "with --format sql: how names are quoted", DIALECTS),
    )
    .action((name: string) => writeRanges(name, command.args.slice(1), command.opts()));
}
