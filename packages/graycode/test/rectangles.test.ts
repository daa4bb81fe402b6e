import fc from "fast-check";
import { expect, test } from "vitest";
import { GrayCode } from "../src/index.js";
import { check, forms, gapsOf, naturals, runsOf } from "./control.js";

const gray = new GrayCode();
const size = (runs) => runs.reduce((sum, [lo, hi]) => sum + hi - lo + 1, 0);
const covers = (ranges, runs) =>
  runs.every(([lo, hi]) => ranges.some((range) => range[0] <= lo && hi <= range[1]));

const corner = fc.oneof(fc.bigInt(-6n, 40n), naturals, fc.bigInt(990n, 1010n));
const boxes = fc
  .tuple(corner, corner, fc.bigInt(0n, 20n), fc.bigInt(0n, 20n))
  .map(([x, y, w, h]) => [x, y, x + w, y + h]);

function askEveryCell(path, [x1, y1, x2, y2]) {
  const ns = [];
  for (let x = x1; x <= x2; x++) for (let y = y1; y <= y2; y++) ns.push(...path.xyToNList(x, y));
  return runsOf(ns);
}

test("runs, ranges and capped runs match asking every cell, in every form", () => {
  check(
    fc.property(forms, boxes, fc.integer({ min: 1, max: 40 }), (form, box, maxRuns) => {
      const path = new GrayCode(form);
      const runs = askEveryCell(path, box);
      const [x1, y1, x2, y2] = box;
      expect([...path.rectToNRuns(x2, y2, x1, y1)]).toEqual(runs);
      expect(path.rectToNRange(x2, y1, x1, y2)).toEqual(runs[0] && [runs[0][0], runs.at(-1)[1]]);
      const capped = [...path.rectToNRuns(...box, { maxRuns })];
      expect(covers(capped, runs)).toBe(true);
      expect(gapsOf(capped)).toEqual(gapsOf(runs).slice(0, maxRuns - 1));
    }),
    600,
  );
});

test("known rectangles", () => {
  const runs = [...gray.rectToNRuns(3, 3, 8, 10)];
  expect([size(runs), runs.length]).toEqual([48, 20]);
  for (let maxRuns = 1; maxRuns < 25; maxRuns++) {
    const capped = [...gray.rectToNRuns(3, 3, 8, 10, { maxRuns })];
    expect([capped.length, capped[0][0], capped.at(-1)[1]]).toEqual([
      Math.min(maxRuns, 20),
      8,
      223,
    ]);
  }
  expect(gray.rectToNRange(0, 0, 47, 47)).toEqual([0, 3583]);
  expect(size([...gray.rectToNRuns(1000, 1000, 1001, 1001)])).toBe(4);
  expect(gray.rectToNRange(0.5, -0.5, 1.4, 0)).toEqual([1, 1]);
  expect(() => gray.rectToNRange(0, 0, 2 ** 30, 2 ** 30)).toThrow(/pass a bigint/);
  expect(() => gray.rectToNRange(0, 0, 1n, 1n)).toThrow(TypeError);
});

test("cost follows the runs, not the area", () => {
  expect([...gray.rectToNRuns(0n, 0n, 2n ** 500n - 1n, 2n ** 500n - 1n)]).toEqual([
    [0n, 4n ** 500n - 1n],
  ]);
  expect([...new GrayCode({ radix: 65536 }).rectToNRuns(0, 0, 65535, 40000)]).toEqual([
    [0, 65536 * 40001 - 1],
  ]);
  for (const side of [2n ** 24n, 2n ** 300n]) {
    const box = [1n, 1n, side - 2n, side - 2n];
    const capped = [...gray.rectToNRuns(...box, { maxRuns: 16 })];
    expect(capped).toHaveLength(16);
    expect([capped[0][0], capped[15][1]]).toEqual(gray.rectToNRange(...box));
  }
});

test("a cap on a box with too many runs to search loses little against the best choice", () => {
  const side = fc.integer({ min: 0, max: 9000 });
  check(
    fc.property(side, side, side, side, (...box) => {
      const runs = [...gray.rectToNRuns(...box)];
      const capped = [...gray.rectToNRuns(...box, { maxRuns: 32 })];
      const best =
        size(runs) +
        gapsOf(runs)
          .slice(31)
          .reduce((sum, gap) => sum + gap - 1, 0);
      expect(covers(capped, runs)).toBe(true);
      expect(size(capped)).toBeLessThanOrEqual(best * 1.01);
    }),
    20,
  );
});

test("with very long keys, capped ranges still cover points all over the box", () => {
  const [low, high] = [3n ** 600n, 3n ** 1200n];
  const capped = [...gray.rectToNRuns(low, low, high, high, { maxRuns: 64 })];
  const edges = [low, low + 1n, high / 7n, high / 2n, high - 1n, high];
  const keys = edges.flatMap((x) => edges.map((y) => gray.xyToN(x, y)));
  expect([
    capped.length,
    covers(
      capped,
      keys.map((n) => [n, n]),
    ),
  ]).toEqual([64, true]);
  expect([capped[0][0], capped[63][1]]).toEqual(gray.rectToNRange(low, low, high, high));
});
