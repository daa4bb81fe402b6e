// The binary batches against Z-order in C, where there is a compiler.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inScratchFolder } from "./command.js";
import { race, within } from "./measure.js";
import { seededWords } from "./seeded.js";
import { PATHS } from "./variety.js";

const SOURCE = fileURLToPath(new URL("morton.c", import.meta.url));
const COUNT = 65536;

/** More flags for each build, and the most that ours may take as a multiple of it. Only x86 has wider vectors to forbid. */
const BUILDS = {
  "C with the processor's widest vectors": [[]],
  "C with WebAssembly's 128 bits": [process.arch === "x64" ? ["-mno-avx"] : [], 2],
};

export const nativeLoops = () =>
  inScratchFolder(function* (folder) {
    const program = join(folder, "morton");
    const [gray, ns] = [PATHS["binary Gray"], seededWords(COUNT, 3)];
    const [xs, ys, back] = [0, 1, 2].map(() => new Uint32Array(COUNT));
    const ours = () =>
      race([() => gray.nToXYBatch(ns, xs, ys), () => gray.xyToNBatch(xs, ys, back)], 300, 30).map(
        (result) => result.ns,
      );
    const theirs = () => execFileSync(program, { encoding: "utf8" }).split(" ").map(Number);
    for (const [peer, [flags, target]] of Object.entries(BUILDS)) {
      if (spawnSync("cc", ["-O3", "-march=native", ...flags, SOURCE, "-o", program]).status !== 0) {
        yield { work: peer, ours: "skipped", peer: "needs `cc`" };
        continue;
      }
      // They take turns, so that both meet the machine's quiet moments.
      const rounds = Array.from({ length: 20 }, () => [...ours(), ...theirs()]);
      const best = (at) => Math.min(...rounds.map((round) => round[at]));
      assert.deepEqual(back, ns);
      yield within("`nToXYBatch`, 65,536 keys", best(0), peer, best(2), target);
      yield within("`xyToNBatch`, 65,536 keys", best(1), peer, best(3), target);
    }
  });
