import assert from "node:assert/strict";
import { faster, race, timed, within } from "./measure.js";
import { perl } from "./perl.js";
import { seededBigint, seededWords } from "./seeded.js";
import { findAll, locateAll, PATHS, pointsOf, seededNs } from "./variety.js";

const PERL = {
  "C curve": [["CCurve"], 500],
  "binary Gray": [["GrayCode"], 500],
  "radix 3": [["GrayCode", "radix", "3"], 250],
};

const COUNT = 2 ** 20;
const PERL_COUNT = 20000;

function* againstPerl(name, path, perlArgs, target) {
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
    const n = seededBigint(bits, 2);
    return () => path.xyToNList(...path.nToXY(n)).includes(n);
  });
  const [large, small] = race(roundTrips, 41);
  assert(large.result && small.result);
  return within(`bigint round trip, 10^5 bits, ${name}`, large.ns, "10^4 bits", small.ns, 20);
}

/** The conversions that have no peer to race, for N of one size. */
function* others(name, path, bits) {
  const ns = [...seededNs(2 ** 14, bits)].map((n) => n || 1);
  const points = ns.map((n) => path.nToXY(n));
  const calls = {
    ...(bits > 32 && {
      nToXY: (at) => path.nToXY(ns[at]),
      xyToN: (at) => path.xyToN(points[at][0], points[at][1]),
    }),
    xyToNList: (at) => path.xyToNList(points[at][0], points[at][1]),
    nToDxDy: (at) => path.nToDxDy(ns[at]),
    nToTurn: (at) => path.nToTurn(ns[at]),
  };
  for (const [method, call] of Object.entries(calls)) {
    const [{ ns: time }] = race([() => ns.reduce((_, __, at) => call(at), undefined)], 5);
    yield timed(`\`${method}\`, ${name}, ${bits} bits`, time / ns.length);
  }
}

export function* scalars(name) {
  yield* againstPerl(name, PATHS[name], ...PERL[name]);
  yield bigintGrowth(name, PATHS[name]);
  for (const bits of [32, 52, 64]) yield* others(name, PATHS[name], bits);
}
