// Runs the pinned pnpm, so that a machine needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} stdio
 */
export function pnpm(args, stdio = "inherit") {
  const installed = join(root, "node_modules", ".bin", "pnpm");
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const [command, ...lead] = existsSync(installed) ? [installed] : ["npx", "-y", packageManager];
  const shell = process.platform === "win32";
  const result = spawnSync(shell ? `"${command}"` : command, [...lead, ...args], {
    cwd: root,
    stdio,
    shell,
    maxBuffer: 2 ** 26,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (result.error) throw result.error;
  return result;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exitCode = pnpm(process.argv.slice(2)).status ?? 1;
}
