import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import { runProgram } from "../src/program.js";

export const BIN = fileURLToPath(new URL("../dist/planepath.cjs", import.meta.url));

function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function runHere(args, { input = "", cwd = ".", chunkSize = 65536 }) {
  const written = { stdout: [], stderr: [] };
  const spies = [
    vi
      .spyOn(process, "stdin", "get")
      .mockReturnValue(Readable.from(inChunks(Buffer.from(input), chunkSize))),
    ...Object.entries(written).map(([name, chunks]) =>
      vi.spyOn(process[name], "write").mockImplementation((chunk, done) => {
        chunks.push(Buffer.from(chunk));
        done?.();
        return true;
      }),
    ),
  ];
  const home = process.cwd();
  process.chdir(cwd);
  try {
    await runProgram(args);
    const [stdout, stderr] = Object.values(written).map((chunks) => String(Buffer.concat(chunks)));
    return { status: process.exitCode ?? 0, stdout, stderr };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}

/**
 * Runs the command in this process, which is much the quicker; or with `spawn`, the built command
 * under a 512 MB heap. `args` is a list, or a string to split at spaces.
 */
export async function run(args, { spawn, ...options } = {}) {
  const list = Array.isArray(args) ? args : args.split(" ");
  if (!spawn) return runHere(list, options);
  return spawnSync(process.execPath, ["--max-old-space-size=512", BIN, ...list], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
}

/** The output of a run that must succeed in silence. */
export async function output(args, options) {
  const { status, stdout, stderr } = await run(args, options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

/** The output of a run that must succeed with one note. */
export async function noted(args, message, options) {
  const { status, stdout, stderr } = await run(args, options);
  expect(stderr).toMatch(/^planepath: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect(status).toBe(0);
  return stdout;
}

export async function expectRefusal(args, message, options) {
  const { status, stderr } = await run(args, options);
  expect(stderr).toMatch(/^planepath: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
}

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "planepath-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
