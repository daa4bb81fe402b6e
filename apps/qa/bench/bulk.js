import assert from "node:assert/strict";
import { CCurve } from "@planepath/ccurve";
import { GrayCode } from "@planepath/graycode";
import { demux2, mux2, ZCurve } from "@thi.ng/morton";
import { faster, race, within } from "./measure.js";
import { seededWords } from "./seeded.js";

const COUNT = 2 ** 22;

function assertPoints(path, nAt, xs, ys) {
  for (let at = 0; at < xs.length; at++) {
    const [x, y] = path.nToXY(nAt(at));
    if (Number(x) !== xs[at] || Number(y) !== ys[at]) assert.fail(`wrong point at index ${at}`);
  }
}

function fill(name, path) {
  const [xs, ys] = [new Int32Array(COUNT), new Int32Array(COUNT)];
  const floor = () => xs.fill(7)[9] + ys.fill(9)[9];
  const [peer, ours] = race([floor, () => path.fillXY(12345, xs, ys)], 41);
  assertPoints(path, (at) => 12345 + at, xs, ys);
  return within(`\`fillXY\`, 2^22 points, ${name}`, ours.ns, "`fill`", peer.ns, 2);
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

export function* curveBulk() {
  yield fill("C curve", new CCurve());
}

export function* grayBulk() {
  const gray = new GrayCode();
  yield fill("binary Gray", gray);
  yield* narrowKeys(gray);
  yield wideKeys(gray);
  yield rectangles(gray);
}
