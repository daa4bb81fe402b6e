// How a CSV file is written, for the commands that read one.

import { showValue } from "@planepath/core";
import type { Command } from "commander";
import { DELIMITERS } from "../../table/records/field-text.js";
import { choiceOption, collect } from "./arguments.js";

function readComment(text: string): string {
  if (/^[^\r\n]+$/.test(text)) return text;
  throw new Error(`--comment must be what starts a comment, such as #; got ${showValue(text)}`);
}

export function withTableFlags(command: Command): Command {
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
      "--missing <TEXT>",
      "one more mark for a missing number or time, such as -999; it may be given many times",
      collect,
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
