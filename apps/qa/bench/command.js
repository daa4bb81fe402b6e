import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  closeSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { duration, faster, race, within } from "./measure.js";
import { perl } from "./perl.js";

const BIN = fileURLToPath(new URL("../../cli/dist/planepath.cjs", import.meta.url));
const REPORTER = fileURLToPath(new URL("report-memory.cjs", import.meta.url));

// An empty environment: NODE_OPTIONS or extra certificates would slow both sides, and flatter ours.
function node(args, options = {}) {
  const result = spawnSync(process.execPath, args, { encoding: "utf8", env: {}, ...options });
  assert.equal(result.status, 0, result.stderr);
  return result;
}

/** The time and peak memory of a whole process. */
export function measureCommand(args, cwd, input = "ignore") {
  const start = process.hrtime.bigint();
  const { output } = node(["-r", REPORTER, BIN, ...args.split(" ")], {
    cwd,
    stdio: [input, "pipe", "pipe", "pipe"],
  });
  return {
    ns: Number(process.hrtime.bigint() - start),
    megabytes: Number(output[3]) / 1024,
    stdout: output[1],
  };
}

export function* inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "planepath-bench-"));
  try {
    yield* work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function memoryRow(work, { megabytes }, limit) {
  return {
    work,
    ours: `${megabytes.toFixed(0)} MB`,
    peer: `budget ${limit} MB`,
    ratio: megabytes / limit,
    atMost: 1,
  };
}

export function timeRow(work, { ns }, limit) {
  return {
    work,
    ours: duration(ns),
    peer: `budget ${duration(limit)}`,
    ratio: ns / limit,
    atMost: 1,
  };
}

function textAt(file, position, length) {
  const [descriptor, bytes] = [openSync(file), Buffer.alloc(length)];
  readSync(descriptor, bytes, 0, length, position);
  closeSync(descriptor);
  return bytes.toString();
}

function* listing(folder) {
  const [ourFile, perlFile] = [join(folder, "ours.csv"), join(folder, "perl.csv")];
  const runs = [1, 2, 3, 4, 5].map(() => {
    rmSync(ourFile, { force: true });
    return measureCommand("points ccurve --level 24 -o ours.csv", folder);
  });
  // Perl's time grows with the bits of N, so a shorter run errs in its favour.
  const descriptor = openSync(perlFile, "w");
  const perlNs = Number(
    perl(["csv", String(2 ** 20)], { stdio: ["ignore", descriptor, "pipe"] }).stderr,
  );
  closeSync(descriptor);
  const expected = readFileSync(perlFile, "utf8");
  assert(textAt(ourFile, 0, expected.length) === expected);
  assert.equal(textAt(ourFile, statSync(ourFile).size - 16, 16), "16777216,4096,0\n");
  yield faster(
    "`points ccurve --level 24`, a point",
    Math.min(...runs.map((run) => run.ns)) / 2 ** 24,
    "Perl",
    perlNs,
    100,
  );
  yield memoryRow("the same, peak memory", runs[0], 150);
  yield memoryRow(
    "ten times the points",
    measureCommand(`points ccurve --to ${10 * 2 ** 24} -o /dev/null`),
    150,
  );
}

export function* commands() {
  yield* inScratchFolder(listing);
  const [ours, bare] = race(
    [() => node([BIN, "xy", "ccurve", "123"]).stdout, () => node(["-e", "0"]).stdout],
    31,
  );
  assert.equal(ours.result, "11 -8\n");
  yield within("`planepath xy ccurve 123`", ours.ns, "`node -e 0`", bare.ns, 2);
}
