import assert from "node:assert/strict";
import { CCurve } from "@planepath/ccurve";
import { fromGray, GrayCode, toGray } from "@planepath/graycode";
import { seededWords } from "./seeded.js";

export const PATHS = {
  "C curve": new CCurve(),
  "binary Gray": new GrayCode(),
  "radix 3": new GrayCode({ radix: 3 }),
};

// Every path goes through these two loops, so their call sites are polymorphic.
export function locateAll(path, ns) {
  let sum = 0;
  for (let at = 0; at < ns.length; at++) {
    const point = path.nToXY(ns[at]);
    sum += point[0] + 3 * point[1];
  }
  return sum;
}

export function findAll(path, xs, ys) {
  let sum = 0;
  for (let at = 0; at < xs.length; at++) sum += path.xyToN(xs[at], ys[at]);
  return sum;
}

export function pointsOf(path, ns, Kind = Int32Array) {
  const [xs, ys] = [new Kind(ns.length), new Kind(ns.length)];
  path.nToXYBatch(ns, xs, ys);
  return [xs, ys];
}

/** Seeded N of 32, 52 or 64 bits, in the kind of array that holds them. */
export function seededNs(count, bits) {
  if (bits === 32) return seededWords(count, 1);
  const wide = new BigUint64Array(seededWords(2 * count, 1).buffer);
  return bits === 64 ? wide : Float64Array.from(wide, (n) => Number(n >> 12n));
}

/** Uses the library as a large program would, so that the engine cannot specialise it for one case. */
export function useEverything() {
  const forms = [2, 3, 4, 10, 1000].flatMap((radix) => [
    { radix },
    { radix, grayType: "modular", applyType: "sF" },
  ]);
  const ns = seededWords(2000, 5);
  const mixed = [...ns.subarray(0, 200)].flatMap((word) => [
    word,
    word * 1000,
    BigInt(word),
    BigInt(word) ** 3n,
  ]);
  for (let round = 0; round < 5; round++) {
    for (const path of [new CCurve(), ...forms.map((form) => new GrayCode(form))]) {
      locateAll(path, ns);
      findAll(path, ...pointsOf(path, ns));
      for (const Kind of [Float64Array, Int32Array]) {
        const doubles = Float64Array.from(ns);
        path.xyToNBatch(...pointsOf(path, doubles, Kind), doubles);
      }
      for (const n of mixed) assert(path.xyToN(...path.nToXY(n)) <= n);
      for (const word of ns.subarray(0, 200))
        assert(path.xyIsVisited(...path.nToXY(word)) && path.nToXY(word + 0.5));
    }
    for (const form of [undefined, ...forms])
      for (const n of mixed) assert.equal(fromGray(toGray(n, form), form), n);
  }
}
