import type { Command } from "commander";
import { choiceOption } from "../arguments.js";
import { createGrid, type GridFlags, withGrid } from "../grid.js";
import { examples } from "../help.js";
import { readText } from "../input/text.js";
import { withProgress } from "../output/progress.js";
import { outputOption, writeOutput } from "../output/write.js";
import { createPath, withPath } from "../paths.js";

interface IndexFlags extends GridFlags {
  x: string;
  y: string;
  column: string;
  delimiter?: string;
  decimal?: "point" | "comma";
  encoding?: string;
  keepGoing?: boolean;
  output?: string;
}

export function addIndex(program: Command): void {
  withGrid(withPath(program.command("index"), ["graycode"]))
    .description("add each row's Gray-order key to a CSV")
    .argument("[FILE]", "without one, read standard input")
    .requiredOption("--x <COL>", "the name of the column with X")
    .requiredOption("--y <COL>", "the name of the column with Y")
    .option("--column <NAME>", "the name of the new column", "n")
    .option("--keep-going", "leave the key empty where a coordinate is bad, and count such rows")
    .addOption(
      choiceOption("--delimiter <NAME>", "by default found from the header", [
        "comma",
        "semicolon",
        "tab",
        "pipe",
      ]),
    )
    .addOption(
      choiceOption("--decimal <MARK>", "by default found from the values", ["point", "comma"]),
    )
    .option(
      "--encoding <NAME>",
      "such as windows-1251; UTF-8, UTF-16 and Windows-1252 are found without it",
    )
    .addOption(outputOption())
    .addHelpText(
      "after",
      examples(
        "index graycode places.csv --x lon --y lat --bounds -180,-90,180,90 --level 16 -o keyed.csv",
      ),
    )
    .action(async (name: string, file: string | undefined, flags: IndexFlags) => {
      const decimal = flags.decimal && ({ point: ".", comma: "," } as const)[flags.decimal];
      const job = { ...flags, decimal, path: createPath(name, flags), grid: createGrid(flags) };

      const { addKeys } = await import("../csv/add-keys.js");
      await withProgress({ ...flags, counting: "lines" }, (report) =>
        writeOutput(addKeys(readText(file, flags.encoding), job, report), flags.output),
      );
    });
}
