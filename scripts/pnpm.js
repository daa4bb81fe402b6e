// Runs the pinned pnpm, so that a machine needs only Node and npm.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isSupported, windowsLine } from "./platform.js";

const root = fileURLToPath(new URL("..", import.meta.url));

if (!isSupported(process.versions.node)) {
  console.error(
    `planepath builds on Node 20.19+, 22.12+, or 24 and later; this is ${process.versions.node}`,
  );
  process.exit(2);
}

/**
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} stdio
 */
export function pnpm(args, stdio = "inherit") {
  const installed = join(root, "node_modules", ".bin", "pnpm");
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const words = [...(existsSync(installed) ? [installed] : ["npx", "-y", packageManager]), ...args];
  const shell = process.platform === "win32";
  const [command, ...rest] = shell ? [windowsLine(words)] : words;
  const result = spawnSync(command, rest, {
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
