import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../dist/planepath.cjs", import.meta.url));

/** Runs the built command under a 512 MB heap. `args` is a list, or a string to split at spaces. */
export function run(args, options = {}) {
  const list = Array.isArray(args) ? args : args.split(" ");
  return spawnSync(process.execPath, ["--max-old-space-size=512", BIN, ...list], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
}

/** The output of a run that must succeed in silence. */
export function output(args, options) {
  const { status, stdout, stderr } = run(args, options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

export function expectRefusal(args, message, options) {
  const { status, stderr } = run(args, options);
  expect(stderr).toMatch(/^planepath: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
}

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "planepath-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
