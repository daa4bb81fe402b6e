import { runProgram } from "./program.js";

// A failure to write data also reaches the callback of its write, and is dealt with there.
process.stdout.on("error", () => {});

runProgram(process.argv.slice(2));
