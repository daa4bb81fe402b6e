import { showValue } from "@planepath/core";
import type { Command } from "commander";
import { choiceOption } from "../arguments.js";
import type { KeyJob } from "../csv/add-keys.js";
import { DELIMITERS } from "../csv/cells.js";
import { examples } from "../help.js";
import { isFormula } from "../output/listing.js";
import { outputOption } from "../output/write.js";
import { withPath } from "../paths.js";
import { type KeyFlags, withKeyOptions } from "./key-options.js";

export interface IndexFlags extends KeyFlags, Omit<KeyJob, "keyer" | "decimal"> {
  x?: string;
  y?: string;
  decimal?: "point" | "comma";
  encoding?: string;
  output?: string;
}

function readColumnName(text: string): string {
  if (!isFormula(text)) return text;
  throw new Error(
    `--column must not start with = + - or @, which a spreadsheet runs as a formula; got ${showValue(text)}`,
  );
}

function readComment(text: string): string {
  if (/^[^\r\n]+$/.test(text)) return text;
  throw new Error(`--comment must be what starts a comment, such as #; got ${showValue(text)}`);
}

function withFileHabits(command: Command): Command {
  const delimiters = Object.keys(DELIMITERS);
  return command
    .addOption(choiceOption("--delimiter <NAME>", "by default found from the header", delimiters))
    .addOption(
      choiceOption("--decimal <MARK>", "by default found from the values", ["point", "comma"]),
    )
    .addOption(
      choiceOption("--dates <ORDER>", "of 01/02/2024; by default found from the values", [
        "dmy",
        "mdy",
      ]),
    )
    .option(
      "--encoding <NAME>",
      "such as windows-1251; UTF-8, UTF-16 and Windows-1252 are found without it",
    )
    .option("--header", "the line with the columns' names is the header, whatever lies above it")
    .option("--no-header", "the file has no header; columns are numbered from 1")
    .option("--comment <TEXT>", "leave out lines that start with this", readComment)
    .addOption(
      choiceOption(
        "--quotes <RULE>",
        "whether quotes enclose cells; by default, doubt stops the run",
        ["standard", "none"],
      ),
    );
}

export function addIndex(program: Command): void {
  const command = withKeyOptions(withPath(program.command("index"), ["graycode"]))
    .description("add each row's Gray-order key to a CSV")
    .argument("[FILE]", "it may be gzipped; without one, read standard input")
    .option("--x <COL>", "the name of the column with X")
    .option("--y <COL>", "the name of the column with Y")
    .option("--column <NAME>", "the name of the new column", readColumnName, "n")
    .option("--keep-going", "leave the key empty where a row is bad, and count such rows")
    .option(
      "--plain-numbers",
      "rewrite coordinates such as 48,85 or 7°26'E as a database reads them",
    );
  withFileHabits(command)
    .addOption(outputOption())
    .addHelpText(
      "after",
      examples(
        "index graycode places.csv --x lon --y lat --bounds -180,-90,180,90 --level 16 -o keyed.csv",
        "index graycode events.csv --scheme key.json -o keyed.csv",
      ),
    )
    .action(async (name: string, file: string | undefined, flags: IndexFlags) =>
      (await import("../keys/index-action.js")).index(name, file, flags),
    );
}
