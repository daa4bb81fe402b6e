// A folder outside the checkout, in which to act as a user.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const ROOT = resolve("../..");
export const HOME = mkdtempSync(join(tmpdir(), "planepath-packaging-"));
export const tool = (name) => resolve("node_modules/.bin", name);

// The package manager and turbo that run this test leave settings of their own in the environment.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_|pnpm_|turbo_)/i.test(key) || /registry|cafile/i.test(key),
  ),
);

export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")}\n${error.stdout}\n${error.stderr}`);
  }
}

export function project(name, ...sources) {
  const folder = join(HOME, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...sources);
  return folder;
}

/** Installs one version of a tool from the registry, and gives the path of a file in it. */
export function fetched(name, version, file) {
  const folder = join(HOME, `${name}-${version}`);
  if (!existsSync(folder)) project(`${name}-${version}`, `${name}@${version}`);
  return join(folder, "node_modules", name, file);
}
