// Runs a turbo task. With --quiet it leaves standard input and output to the command that follows,
// and shows its log only on failure.
import { existsSync } from "node:fs";
import { pnpm } from "./pnpm.js";

const quiet = process.argv[2] === "--quiet";
const task = process.argv.slice(quiet ? 3 : 2);

if (quiet && !existsSync(new URL("../node_modules", import.meta.url))) {
  console.error("Installing and building planepath; this happens once.");
}
const { status, stdout, stderr } = pnpm(
  ["exec", "turbo", "run", ...task],
  quiet ? ["ignore", "pipe", "pipe"] : "inherit",
);
if (quiet && status !== 0) process.stderr.write(Buffer.concat([stdout, stderr]));
process.exitCode = status ?? 1;
