import { CommanderError } from "commander";
import { protectNegatives } from "./arguments.js";
import { note } from "./output/messages.js";
import { createProgram } from "./program.js";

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

const program = createProgram();
program.parseAsync(protectNegatives(program, process.argv.slice(2)), { from: "user" }).catch(fail);
