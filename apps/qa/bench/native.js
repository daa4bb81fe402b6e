// The binary batches against the machine's own limit, where there is a C compiler and the processor has BMI2.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inScratchFolder } from "./command.js";
import { race, within } from "./measure.js";
import { seededWords } from "./seeded.js";
import { PATHS } from "./variety.js";

const SOURCE = fileURLToPath(new URL("morton.c", import.meta.url));
const COUNT = 65536;

export const nativeLoops = () =>
  inScratchFolder(function* (folder) {
    const program = join(folder, "morton");
    const isBuilt = spawnSync("cc", ["-O2", "-mbmi2", SOURCE, "-o", program]).status === 0;
    const native = isBuilt && spawnSync(program, { encoding: "utf8" });
    if (native?.status !== 0) {
      yield { work: "native `pext` and `pdep`", ours: "skipped", peer: "needs `cc` and BMI2" };
      return;
    }
    const [pext, pdep] = native.stdout.split(" ").map(Number);
    const [gray, ns] = [PATHS["binary Gray"], seededWords(COUNT, 3)];
    const [xs, ys, back] = [0, 1, 2].map(() => new Uint32Array(COUNT));
    const [locate, find] = race(
      [() => gray.nToXYBatch(ns, xs, ys), () => gray.xyToNBatch(xs, ys, back)],
      300,
      300,
    );
    assert.deepEqual(back, ns);
    yield within("`nToXYBatch`, 65,536 keys", locate.ns, "C with `pext`", pext, 2);
    yield within("`xyToNBatch`, 65,536 keys", find.ns, "C with `pdep`", pdep, 2);
  });
