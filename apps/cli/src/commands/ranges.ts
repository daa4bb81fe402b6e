import type { Command } from "commander";
import { choiceOption, naturalOption } from "../arguments.js";
import { examples } from "../help.js";
import { type ListingFlags, withListing } from "../output/listing.js";
import { DIALECTS, type Dialect } from "../output/sql.js";
import { withPath } from "../paths.js";
import { collect, type KeyFlags, withKeyOptions } from "./key-options.js";

/** How many ranges an SQL predicate has by default. The guide to keys has the measurements. */
export const SQL_RANGES = 8;

export interface RangesFlags extends KeyFlags, ListingFlags {
  where?: string[];
  maxRanges?: bigint;
  column?: string;
  table?: string;
  dialect?: Dialect;
}

export function addRanges(program: Command): void {
  const command = withListing(withKeyOptions(withPath(program.command("ranges"))), ["sql"]);
  for (const name of ["X1", "Y1", "X2", "Y2"])
    command.argument(`[${name}]`, name.endsWith("1") ? "of one corner" : "of the opposite corner");
  command
    .description("print LO HI for each run of N in a rectangle, or of keys in a query")
    .option(
      "--where <NAME=A..B>",
      "with --scheme: the wanted values of an axis; also NAME=A",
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
    .addHelpText(
      "after",
      examples(
        "ranges graycode 3 3 8 10",
        "ranges graycode 2.2 48.8 2.5 48.9 --bounds -180,-90,180,90 --level 16 --format sql",
        "ranges graycode --scheme key.json --where lon=177..-178 --where lat=-21..-12 --format sql",
      ),
    )
    .action(async (name: string) => {
      const { writeRanges } = await import("../keys/ranges-action.js");
      return writeRanges(name, command.args.slice(1), command.opts());
    });
}
