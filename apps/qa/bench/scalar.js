import assert from "node:assert/strict";
import { CCurve } from "@planepath/ccurve";
import { GrayCode } from "@planepath/graycode";
import { faster, race, within } from "./measure.js";
import { perl } from "./perl.js";
import { seededWords } from "./seeded.js";

const COUNT = 2 ** 20;
const PERL_COUNT = 20000;

// Every path goes through these two loops, so their call sites are polymorphic.
function locateAll(path, ns) {
  let sum = 0;
  for (let at = 0; at < ns.length; at++) {
    const point = path.nToXY(ns[at]);
    sum += point[0] + 3 * point[1];
  }
  return sum;
}

function findAll(path, xs, ys) {
  let sum = 0;
  for (let at = 0; at < xs.length; at++) sum += path.xyToN(xs[at], ys[at]);
  return sum;
}

function pointsOf(path, ns) {
  const [xs, ys] = [new Int32Array(ns.length), new Int32Array(ns.length)];
  path.nToXYBatch(ns, xs, ys);
  return [xs, ys];
}

/** Uses the library as a large program would, so that the engine cannot specialise it for one case. */
function useEverything() {
  const radices = [2, 3, 4, 10, 1000];
  const grays = radices.flatMap((radix) => [
    new GrayCode({ radix }),
    new GrayCode({ radix, grayType: "modular", applyType: "sF" }),
  ]);
  const ns = seededWords(2000, 5);
  for (let round = 0; round < 5; round++) {
    for (const path of [new CCurve(), ...grays]) {
      locateAll(path, ns);
      findAll(path, ...pointsOf(path, ns));
      for (const word of ns.subarray(0, 200)) {
        for (const n of [word * 1000, BigInt(word), BigInt(word) ** 3n])
          assert(path.xyToN(...path.nToXY(n)) <= n);
        assert(path.xyIsVisited(...path.nToXY(word)) && path.nToXY(word + 0.5));
      }
    }
  }
}

function* againstPerl(name, path, perlArgs, target) {
  useEverything();
  const ns = seededWords(COUNT, 1);
  const [xs, ys] = pointsOf(path, ns);
  const few = ns.subarray(0, PERL_COUNT);
  const sums = [locateAll(path, few), findAll(path, ...pointsOf(path, few))];
  const rounds = Array.from({ length: 5 }, () => {
    const ours = race([() => locateAll(path, ns), () => findAll(path, xs, ys)], 5).map(
      ({ ns }) => ns / COUNT,
    );
    const peer = perl(["scalar", ...perlArgs], { input: few.join("\n") })
      .stdout.split(" ")
      .map(Number);
    assert.deepEqual(peer.slice(2), sums);
    return { ours, peer };
  });
  for (const [at, method] of ["`nToXY`", "`xyToN`"].entries()) {
    const best = (side) => Math.min(...rounds.map((round) => round[side][at]));
    yield faster(`${method}, ${name}`, best("ours"), "Perl", best("peer"), target);
  }
}

function bigintGrowth(name, path) {
  const roundTrips = [1e5, 1e4].map((bits) => {
    const n = seededWords(Math.ceil(bits / 32), 2).reduce(
      (value, word) => (value << 32n) | BigInt(word),
      1n,
    );
    return () => path.xyToNList(...path.nToXY(n)).includes(n);
  });
  const [large, small] = race(roundTrips, 41);
  assert(large.result && small.result);
  return within(`bigint round trip, 10^5 bits, ${name}`, large.ns, "10^4 bits", small.ns, 20);
}

export function* curveScalars() {
  yield* againstPerl("C curve", new CCurve(), ["CCurve"], 500);
  yield bigintGrowth("C curve", new CCurve());
}

export function* grayScalars() {
  for (const [name, radix, target] of [
    ["binary Gray", 2, 500],
    ["radix 3", 3, 250],
  ]) {
    yield* againstPerl(name, new GrayCode({ radix }), ["GrayCode", "radix", String(radix)], target);
    yield bigintGrowth(name, new GrayCode({ radix }));
  }
}
