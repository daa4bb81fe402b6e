import type { GrayCodeOptions, SqlDialect } from "@planepath/graycode";
import type { Command } from "commander";
import { choiceOption, naturalOption } from "../arguments.js";
import { examples } from "../help.js";
import { type ListingFlags, withListing } from "../output/listing.js";
import { outputOption } from "../output/write.js";
import { withOrderOptions } from "../paths.js";
import { collect, schemeOption } from "./key-options.js";

export interface SchemeFlags extends GrayCodeOptions {
  axis: string[];
  wrap?: string[];
  level?: bigint;
  output?: string;
}

export interface DecodeFlags extends ListingFlags {
  scheme: string;
}

export interface SqlFlags {
  scheme: string;
  dialect: SqlDialect;
  output?: string;
}

const actions = (): Promise<typeof import("../keys/scheme-actions.js")> =>
  import("../keys/scheme-actions.js");

export function addScheme(program: Command): void {
  withOrderOptions(program.command("scheme"), 3)
    .description("save the definition of a key on several axes, as JSON")
    .requiredOption("--axis <NAME=MIN..MAX>", "one for each axis; dates make a time axis", collect)
    .option("--wrap <NAME>", "an axis that is a circle, as longitude is", collect)
    .addOption(
      naturalOption("--level <K>", "radix^K cells an axis; by default, keys stay under 2^53"),
    )
    .addOption(outputOption())
    .addHelpText(
      "after",
      examples(
        "scheme --axis lon=-180..180 --axis lat=-90..90 --axis when=2020-01-01..2030-01-01 --wrap lon -o key.json",
      ),
    )
    .action(async (flags: SchemeFlags) => (await actions()).writeScheme(flags));
}

export function addDecode(program: Command): void {
  withListing(program.command("decode"))
    .description("print the middle of each key's cell, by default as CSV")
    .argument("[KEY...]", "without any, read from standard input")
    .addOption(schemeOption().makeOptionMandatory())
    .addHelpText("after", examples("decode --scheme key.json 1234567"))
    .action(async (keys: string[], flags: DecodeFlags) => (await actions()).decode(keys, flags));
}

export function addSql(program: Command): void {
  const dialects: SqlDialect[] = ["sqlite", "postgres", "duckdb"];
  program
    .command("sql")
    .description("print the key as an SQL expression, for ORDER BY or a generated column")
    .addOption(schemeOption().makeOptionMandatory())
    .addOption(choiceOption("--dialect <NAME>", "the database", dialects).makeOptionMandatory())
    .addOption(outputOption())
    .addHelpText("after", examples("sql --scheme key.json --dialect duckdb"))
    .action(async (flags: SqlFlags) => (await actions()).writeSql(flags));
}
