import { showValue } from "@planepath/core";
import type { Command } from "commander";
import { readUtf8 } from "../../input/text.js";
import { isFormula } from "../../output/listing.js";
import { withProgress } from "../../output/progress.js";
import { writeOutput } from "../../output/write.js";
import { createGrid, type KeyFlags, withKeyOptions } from "../shared/key-flags.js";
import type { Keyer } from "../shared/keyer.js";
import { outputOption } from "../shared/output-flags.js";
import { createPath, withPath } from "../shared/paths.js";
import { readScheme } from "../shared/schemes/file.js";
import { withTableFlags } from "../shared/table-flags.js";
import { addKeys, type KeyJob } from "./add-keys.js";
import { cellKeyer, gridKeyer } from "./keyers.js";

interface IndexFlags extends KeyFlags, Omit<KeyJob, "keyer"> {
  x?: string;
  y?: string;
  encoding?: string;
  output?: string;
}

function readColumnName(text: string): string {
  if (!isFormula(text)) return text;
  throw new Error(
    `--column must not start with = + - or @, which a spreadsheet runs as a formula; got ${showValue(text)}`,
  );
}

async function createKeyer(name: string, flags: IndexFlags): Promise<Keyer> {
  const { scheme, x, y, bounds } = flags;
  if (scheme !== undefined) return readScheme(scheme);
  if (x === undefined || y === undefined)
    throw new Error("give --x COL and --y COL, or --scheme FILE");
  const grid = createGrid(flags);
  return grid && bounds
    ? gridKeyer([x, y], grid, bounds)
    : cellKeyer([x, y], createPath(name, flags));
}

async function index(name: string, file: string | undefined, flags: IndexFlags): Promise<void> {
  if (flags.scheme === "-" && (file ?? "-") === "-")
    throw new Error("the scheme and the rows cannot both come from standard input");
  const job = { ...flags, keyer: await createKeyer(name, flags) };
  await withProgress({ ...flags, counting: "lines" }, (report) =>
    writeOutput(addKeys(readUtf8(file, flags.encoding), job, report), flags.output),
  );
  job.keyer.noteAll();
}

export const EXAMPLES: string[] = [
  "index graycode places.csv --x lon --y lat --bounds -180,-90,180,90 --level 16 -o keyed.csv",
  "index graycode events.csv --scheme key.json -o keyed.csv",
];

export function addCommand(program: Command): void {
  const command = withKeyOptions(withPath(program.command("index"), ["graycode"]))
    .description("add each row's Gray-order key to a CSV")
    .argument("[FILE]", "it may be gzipped; without one, read standard input")
    .option("--x <COL>", "the name of the column with X")
    .option("--y <COL>", "the name of the column with Y")
    .option("--column <NAME>", "the name of the new column", readColumnName, "n")
    .option("--keep-going", "leave the key empty where a row is bad, and count such rows")
    .option(
      "--plain-numbers",
      "rewrite the keyed cells that a database would misread, such as 48,85, $5, NA or 25.03.2024",
    );
  withTableFlags(command).addOption(outputOption()).action(index);
}
