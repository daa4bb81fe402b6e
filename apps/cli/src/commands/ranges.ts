import { type Fraction, parseNumber, roundFraction } from "@planepath/core";
import type { Command } from "commander";
import { type Corners, choiceOption, naturalOption } from "../arguments.js";
import { createGrid, type GridFlags, warnOfWideKeys, withGrid } from "../grid.js";
import { examples } from "../help.js";
import { chosenFormat, Listing, type ListingFlags, withListing } from "../output/listing.js";
import { note } from "../output/messages.js";
import { withProgress } from "../output/progress.js";
import { DIALECTS, type Dialect, quoteIdentifier, sqlPredicate } from "../output/sql.js";
import { writeOutput } from "../output/write.js";
import { createPath, withPath } from "../paths.js";
import { noteRectangle } from "./query-notes.js";

interface RangesFlags extends GridFlags, ListingFlags {
  maxRanges?: bigint;
  column?: string;
  table?: string;
  dialect?: Dialect;
}

function keyColumn({ column = "n", table, dialect }: RangesFlags): string {
  const tables = (table?.split(".") ?? []).map((part) => quoteIdentifier(part, "--table", dialect));
  const name = [...tables, quoteIdentifier(column, "--column", dialect)].join(".");
  if (table === undefined && column.includes("."))
    note(`${name} is one name, dot and all; to name the column's table, give --table`);
  return name;
}

function writeRanges(name: string, corners: Corners, flags: RangesFlags): Promise<void> {
  const path = createPath(name, flags);
  const grid = createGrid(flags);
  if (grid && name !== "graycode") throw new Error(`${name} takes no --bounds`);
  const isSql = flags.format ? flags.format === "sql" : /\.sql$/i.test(flags.output ?? "");
  const sqlFlag = ["column", "table", "dialect"].find((flag) => flag in flags);
  if (!isSql && sqlFlag) throw new Error(`--${sqlFlag} goes with --format sql`);
  const column = keyColumn(flags);
  const options = { maxRuns: flags.maxRanges ?? (isSql ? 64 : undefined) };
  const [x1, y1, x2, y2] = corners.map(roundFraction);
  const runs = grid ? grid.ranges(...corners, options) : path.rectToNRuns(x1, y1, x2, y2, options);
  if (name === "graycode") noteRectangle(corners, flags.bounds);
  if (isSql) {
    const ranges = [...runs];
    warnOfWideKeys(grid?.maxKey ?? ranges.at(-1)?.[1] ?? 0n);
    return writeOutput([`${sqlPredicate(column, ranges)}\n`], flags.output);
  }
  if (grid) warnOfWideKeys(grid.maxKey);
  const listing = new Listing(["lo", "hi"], chosenFormat(flags));
  return withProgress({ ...flags, counting: "runs" }, (report) =>
    writeOutput(listing.all(runs, report), flags.output),
  );
}

export function addRanges(program: Command): void {
  const command = withListing(withGrid(withPath(program.command("ranges"))), ["sql"]);
  for (const name of ["X1", "Y1", "X2", "Y2"]) {
    command.argument(
      `<${name}>`,
      name.endsWith("1") ? "of one corner" : "of the opposite corner",
      (text) => parseNumber(text, name),
    );
  }
  command
    .description("print LO HI for each run of N in a rectangle")
    .addOption(
      naturalOption(
        "--max-ranges <M>",
        "join runs until at most M are left (for sql, 64 by default)",
        1n,
      ),
    )
    .option("--column <NAME>", "with --format sql: the key's column (default n)")
    .option("--table <NAME>", "with --format sql: the table or alias to put before the column")
    .addOption(
      choiceOption("--dialect <NAME>", "with --format sql: how names are quoted", DIALECTS),
    )
    .addHelpText(
      "after",
      examples(
        "ranges graycode 3 3 8 10",
        "ranges graycode 2.2 48.8 2.5 48.9 --bounds -180,-90,180,90 --level 16 --format sql",
      ),
    )
    .action(
      (name: string, x1: Fraction, y1: Fraction, x2: Fraction, y2: Fraction, flags: RangesFlags) =>
        writeRanges(name, [x1, y1, x2, y2], flags),
    );
}
