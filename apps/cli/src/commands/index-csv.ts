import { showValue } from "@planepath/core";
import type { Command } from "commander";
import { choiceOption } from "../arguments.js";
import type { KeyJob } from "../csv/add-keys.js";
import { DELIMITERS } from "../csv/cells.js";
import { createGrid, type GridFlags, withGrid } from "../grid.js";
import { examples } from "../help.js";
import { readUtf8 } from "../input/text.js";
import { cellKeyer, gridKeyer, type Keyer } from "../keyers.js";
import { withProgress } from "../output/progress.js";
import { outputOption, writeOutput } from "../output/write.js";
import { createPath, withPath } from "../paths.js";

interface IndexFlags extends GridFlags, Omit<KeyJob, "keyer" | "decimal"> {
  x: string;
  y: string;
  decimal?: "point" | "comma";
  encoding?: string;
  output?: string;
}

function readColumnName(text: string): string {
  if (!/^\s*[=+\-@]/.test(text)) return text;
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

function createKeyer(name: string, flags: IndexFlags): Keyer {
  const [names, grid] = [[flags.x, flags.y], createGrid(flags)];
  return grid && flags.bounds
    ? gridKeyer(names, grid, flags.bounds)
    : cellKeyer(names, createPath(name, flags));
}

async function index(name: string, file: string | undefined, flags: IndexFlags): Promise<void> {
  const decimal = flags.decimal && ({ point: ".", comma: "," } as const)[flags.decimal];
  const job = { ...flags, decimal, keyer: createKeyer(name, flags) };
  const { addKeys } = await import("../csv/add-keys.js");
  await withProgress({ ...flags, counting: "lines" }, (report) =>
    writeOutput(addKeys(readUtf8(file, flags.encoding), job, report), flags.output),
  );
  job.keyer.noteAll();
}

export function addIndex(program: Command): void {
  const command = withGrid(withPath(program.command("index"), ["graycode"]))
    .description("add each row's Gray-order key to a CSV")
    .argument("[FILE]", "it may be gzipped; without one, read standard input")
    .requiredOption("--x <COL>", "the name of the column with X")
    .requiredOption("--y <COL>", "the name of the column with Y")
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
      ),
    )
    .action(index);
}
