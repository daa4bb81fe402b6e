import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { protectNegatives } from "./arguments.js";
import { addAnalyze } from "./commands/analyze.js";
import { addDraw } from "./commands/draw.js";
import { addGray } from "./commands/gray.js";
import { addIndex } from "./commands/index-csv.js";
import { addN } from "./commands/n.js";
import { addOeis } from "./commands/oeis.js";
import { addPoints } from "./commands/points.js";
import { addRanges } from "./commands/ranges.js";
import { addDecode, addScheme, addSql } from "./commands/scheme.js";
import { addXy } from "./commands/xy.js";
import { examples } from "./help.js";
import { note } from "./output/messages.js";

function createProgram(): Command {
  const program = new Command("planepath")
    .description("The Lévy C curve and Gray-code plane paths, exact at any size.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (message) => note(message.replace(/^error: /, "")) })
    .addHelpText(
      "after",
      "\nNumbers may be typed as -32, 1_000, 1e6, 0xff, 0b101, 2^100 or 2^53+1.",
    )
    .addHelpText("after", examples("xy ccurve 123", "draw ccurve --level 14 -o curve.svg"));
  for (const add of [
    addXy,
    addN,
    addPoints,
    addGray,
    addAnalyze,
    addOeis,
    addRanges,
    addIndex,
    addScheme,
    addDecode,
    addSql,
    addDraw,
  ])
    add(program);
  return program;
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed the help or the message already.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if ((error as NodeJS.ErrnoException).code === "EPIPE") {
    process.exit(0);
  } else {
    note(error instanceof Error ? error.message : String(error));
    process.exitCode = 2;
  }
}

/** Runs one command line. Its outcome is in `process.exitCode`. */
export async function runProgram(args: string[]): Promise<void> {
  const program = createProgram();
  await program.parseAsync(protectNegatives(program, args), { from: "user" }).catch(fail);
}
