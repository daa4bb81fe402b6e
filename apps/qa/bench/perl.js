import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/**
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 */
export function perl(args, options) {
  const script = fileURLToPath(new URL("peer.pl", import.meta.url));
  const result = spawnSync("perl", [script, ...args], { encoding: "utf8", ...options });
  if (result.status !== 0) {
    throw new Error(
      `The benchmark needs Perl and Math::PlanePath (libmath-planepath-perl). ${result.stderr ?? ""}`,
    );
  }
  return result;
}
