// The batch calls of binary paths. Each gives the number of leading elements that it converted, and
// stops short of anything doubtful: the element-by-element code takes over there, and words the error.
import type { CoordinateArray, NArray } from "@planepath/core";
import { arrayKind, type Kernel, startKernel } from "@planepath/core/internal";
import { KERNEL } from "./generated/kernel.js";
import type { Form, Stage } from "./options.js";

/** Points in one pass, few enough for input and output to stay in the processor's first cache. */
const CHUNK = 2048;

type Pass = (count: number, before: Stage, after: Stage) => number;
type Passes = Record<"locate32" | "find32" | "locate64" | "find64", Pass>;

interface Workspace {
  passes: Kernel<Passes>;
  narrowNs: Uint32Array;
  wideNs: BigUint64Array;
  xs: Uint32Array;
  ys: Uint32Array;
}

let started: Workspace | null | undefined;

function workspace(): Workspace | null {
  if (started !== undefined) return started;
  const passes = startKernel<Passes>(KERNEL);
  started = passes
    ? {
        passes,
        narrowNs: new Uint32Array(passes.memory.buffer, 0, CHUNK),
        wideNs: new BigUint64Array(passes.memory.buffer, 0, CHUNK),
        xs: new Uint32Array(passes.memory.buffer, 8 * CHUNK, CHUNK),
        ys: new Uint32Array(passes.memory.buffer, 12 * CHUNK, CHUNK),
      }
    : null;
  return started;
}

/** The points for the next pass. Kernels take eight at a time. */
function nextCount(length: number, done: number): number {
  return Math.min(CHUNK, length - done) & ~7;
}

function head<T extends Uint32Array | BigUint64Array>(array: T, count: number): T {
  return count === CHUNK ? array : (array.subarray(0, count) as T);
}

function anySigned(xs: CoordinateArray, ys: CoordinateArray): boolean {
  return arrayKind(xs) === "Int32Array" || arrayKind(ys) === "Int32Array";
}

export function locateBatch(
  { before, after }: Form,
  ns: NArray,
  xs: CoordinateArray,
  ys: CoordinateArray,
): number {
  const space = workspace();
  if (!space || arrayKind(ns) === "Float64Array") return 0;
  const wide = arrayKind(ns) === "BigUint64Array";
  let done = 0;
  for (let count = nextCount(ns.length, 0); count > 0; count = nextCount(ns.length, done)) {
    if (wide) {
      space.wideNs.set(ns.subarray(done, done + count) as BigUint64Array);
      if (space.passes.locate64(count, before, after) < 0 && anySigned(xs, ys)) break;
    } else {
      space.narrowNs.set(ns.subarray(done, done + count) as Uint32Array);
      space.passes.locate32(count, before, after);
    }
    xs.set(head(space.xs, count), done);
    ys.set(head(space.ys, count), done);
    done += count;
  }
  return done;
}

export function findBatch(
  { before, after }: Form,
  xs: CoordinateArray,
  ys: CoordinateArray,
  ns: NArray,
): number {
  const space = workspace();
  if (!space || arrayKind(xs) === "Float64Array" || arrayKind(ys) === "Float64Array") return 0;
  const wide = arrayKind(ns) === "BigUint64Array";
  let done = 0;
  for (let count = nextCount(ns.length, 0); count > 0; count = nextCount(ns.length, done)) {
    space.xs.set(xs.subarray(done, done + count));
    space.ys.set(ys.subarray(done, done + count));
    if (wide) {
      if (space.passes.find64(count, before, after) < 0 && anySigned(xs, ys)) break;
      (ns as BigUint64Array).set(head(space.wideNs, count), done);
    } else {
      if (space.passes.find32(count, before, after) >>> 16 !== 0) break;
      (ns as Uint32Array).set(head(space.narrowNs, count), done);
    }
    done += count;
  }
  return done;
}
