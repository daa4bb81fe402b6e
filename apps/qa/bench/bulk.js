import assert from "node:assert/strict";
import { demux2, mux2, ZCurve } from "@thi.ng/morton";
import { faster, race, within } from "./measure.js";
import { seededWords } from "./seeded.js";
import { PATHS, seededNs } from "./variety.js";

const COUNT = 2 ** 22;

function assertPoints(path, nAt, xs, ys) {
  for (let at = 0; at < xs.length; at += 7) {
    const [x, y] = path.nToXY(nAt(at));
    if (Number(x) !== xs[at] || Number(y) !== ys[at]) assert.fail(`wrong point at index ${at}`);
  }
}

function demuxAll(ns, xs, ys) {
  for (let at = 0; at < ns.length; at++) {
    const point = demux2(ns[at]);
    xs[at] = point[0];
    ys[at] = point[1];
  }
}

function muxAll(xs, ys, ns) {
  for (let at = 0; at < ns.length; at++) ns[at] = mux2(xs[at], ys[at]);
}

function* narrowKeys(gray) {
  const ns = seededWords(COUNT, 3);
  const [xs, ys, back, peerXs, peerYs, peerBack] = Array.from(
    { length: 6 },
    () => new Uint32Array(COUNT),
  );
  const [locate, demux, find, mux] = race(
    [
      () => gray.nToXYBatch(ns, xs, ys),
      () => demuxAll(ns, peerXs, peerYs),
      () => gray.xyToNBatch(xs, ys, back),
      () => muxAll(peerXs, peerYs, peerBack),
    ],
    31,
  );
  assertPoints(gray, (at) => ns[at], xs, ys);
  assert.deepEqual([back, peerBack], [ns, ns]);
  yield faster("`nToXYBatch`, 2^22 32-bit keys", locate.ns, "`demux2`", demux.ns, 2);
  yield faster("`xyToNBatch`, 2^22 32-bit keys", find.ns, "`mux2`", mux.ns, 2);
}

function wideKeys(gray) {
  const curve = new ZCurve(2, 32);
  const [xs, ys] = [seededWords(COUNT, 4), seededWords(COUNT, 5)];
  const [ns, peerNs] = [new BigUint64Array(COUNT), new BigUint64Array(2 ** 14)];
  const encodeAll = () => {
    for (let at = 0; at < peerNs.length; at++) peerNs[at] = curve.encode([xs[at], ys[at]]);
  };
  const [ours, peer] = race([() => gray.xyToNBatch(xs, ys, ns), encodeAll]);
  assertPoints(gray, (at) => ns[at], xs, ys);
  for (const [at, z] of peerNs.entries())
    assert.deepEqual(
      Array.from(curve.decode(z), (v) => v >>> 0),
      [xs[at], ys[at]],
    );
  return faster(
    "`xyToNBatch`, a 64-bit key",
    ours.ns / COUNT,
    "`ZCurve.encode`",
    peer.ns / peerNs.length,
    100,
  );
}

function rectangles(gray) {
  const curve = new ZCurve(2, 16);
  const corners = Array.from(seededWords(8, 6), (word) => [word & 0x7fff, word >>> 17]);
  const listRuns = () => {
    let cells = 0;
    for (const [x, y] of corners)
      for (const [lo, hi] of gray.rectToNRuns(x, y, x + 255, y + 255)) cells += hi - lo + 1;
    return cells;
  };
  const listCells = () => {
    let cells = 0;
    for (const [x, y] of corners) for (const _z of curve.range([x, y], [x + 255, y + 255])) cells++;
    return cells;
  };
  const [ours, peer] = race([listRuns, listCells], 9);
  assert.deepEqual([ours.result, peer.result], [8 * 65536, 8 * 65536]);
  return faster("`rectToNRuns`, a 256×256 box", ours.ns / 8, "`ZCurve.range`", peer.ns / 8, 100);
}

/** The same loop that every batch is set against: `demux2` over 32-bit words. */
function demuxLoop(count) {
  const [ns, xs, ys] = [seededWords(count, 3), new Uint32Array(count), new Uint32Array(count)];
  return () => demuxAll(ns, xs, ys);
}

export function* fills(name) {
  const path = PATHS[name];
  const [xs, ys] = [new Int32Array(COUNT), new Int32Array(COUNT)];
  const floor = () => xs.fill(7)[9] + ys.fill(9)[9];
  const [label, peerWork, target] =
    name === "radix 3" ? ["`demux2`", demuxLoop(COUNT), 0.5] : ["`fill`", floor, 2];
  const [peer, ours] = race([peerWork, () => path.fillXY(12345, xs, ys)], 41);
  assertPoints(path, (at) => 12345 + at, xs, ys);
  yield within(`\`fillXY\`, 2^22 points, ${name}`, ours.ns, label, peer.ns, target);
}

/** By path and by the arrays of 32-bit N: the most that each batch may take. */
const TARGETS = {
  "C curve, Uint32Array": [1, 5],
  "radix 3, Uint32Array": [3, 3],
  "binary Gray, Float64Array": [2, 2],
};

export function* batches(name) {
  const path = PATHS[name];
  for (const [bits, NKind, Kind] of [
    [32, Uint32Array, Int32Array],
    [32, Float64Array, Float64Array],
    [52, Float64Array, Float64Array],
    [64, BigUint64Array, Float64Array],
  ]) {
    const count = bits === 64 ? 2 ** 16 : 2 ** 20;
    const ns = NKind.from(seededNs(count, bits));
    const [xs, ys, back] = [new Kind(count), new Kind(count), new NKind(count)];
    const [peer, ...ours] = race([
      demuxLoop(count),
      () => path.nToXYBatch(ns, xs, ys),
      () => path.xyToNBatch(xs, ys, back),
    ]);
    assertPoints(path, (at) => ns[at], xs, ys);
    assertPoints(path, (at) => back[at], xs, ys);
    const targets = (bits === 32 && TARGETS[`${name}, ${NKind.name}`]) || [];
    for (const [at, method] of ["nToXYBatch", "xyToNBatch"].entries()) {
      const work = `\`${method}\`, ${name}, ${bits} bits in ${NKind.name}`;
      yield within(work, ours[at].ns / count, "`demux2`", peer.ns / count, targets[at]);
    }
  }
}

export function* grayPeers() {
  const gray = PATHS["binary Gray"];
  yield* narrowKeys(gray);
  yield wideKeys(gray);
  yield rectangles(gray);
}
