import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { CCurve } from "../src/index.js";
import { check, doubled, naiveXY, naturals } from "./control.js";

const curve = new CCurve();

test("every point near the origin has the N that walking finds", () => {
  const visits = new Map();
  doubled(16).forEach((point, n) => {
    visits.set(point.join(), [...(visits.get(point.join()) ?? []), n]);
  });
  const wrong = [];
  for (let x = -130; x <= 130; x++) {
    for (let y = -130; y <= 130; y++) {
      const list = visits.get(`${x},${y}`) ?? [];
      if (curve.xyToNList(x, y).join() !== list.join() || curve.xyToN(x, y) !== list[0])
        wrong.push([x, y]);
    }
  }
  expect(wrong).toEqual([]);
});

test("number = bigint = control, there and back", () => {
  check(
    fc.property(naturals, (n) => {
      const point = naiveXY(n);
      expect(curve.nToXY(n)).toEqual(point);
      const list = curve.xyToNList(...point);
      expect(list).toContain(n);
      for (const other of list) expect(naiveXY(other)).toEqual(point);
      if (n >= 2n ** 53n) return;
      const small = point.map(Number);
      expect(curve.nToXY(Number(n))).toEqual(small);
      expect(curve.xyToN(...small)).toBe(Number(list[0]));
      if (list.at(-1) < 2n ** 53n) expect(curve.xyToNList(...small)).toEqual(list.map(Number));
      else expect(() => curve.xyToNList(...small)).toThrow(/pass a bigint/);
    }),
    1500,
  );
});

test("every entry of the 16-bit table is right, in either half of a word", () => {
  const points = doubled(16);
  const wrong = points.slice(0, -1).filter(([x, y], n) => {
    const [dx, dy] = [points[n + 1][0] - x, points[n + 1][1] - y];
    return (
      `${curve.nToXY(n)} ${curve.nToXY(65536 * n + 3)}` !==
      `${x},${y} ${256 * x + dx - 2 * dy},${256 * y + dy + 2 * dx}`
    );
  });
  expect(wrong).toEqual([]);
});

test("a round trip at the limit of 2^20 bits", () => {
  const n = 3n ** 661577n;
  expect(curve.xyToNList(...curve.nToXY(n)).includes(n)).toBe(true);
});

const forbidden = {
  Module: function refuse() {
    throw new Error("not allowed here");
  },
};

describe.each([
  ["on", WebAssembly],
  ["missing", undefined],
  ["forbidden", forbidden],
])("WebAssembly %s", (_name, api) => {
  afterEach(() => vi.unstubAllGlobals());

  test("fillXY matches the control on any part of any array, and writes nowhere else", async () => {
    vi.resetModules();
    vi.stubGlobal("WebAssembly", api);
    const fresh = new (await import("../src/index.js")).CCurve();
    const starts = naturals.filter((n) => n < 2n ** 58n);
    const kinds = fc.constantFrom(Int32Array, Float64Array);
    check(
      fc.property(starts, fc.integer({ min: 0, max: 40000 }), kinds, (start, length, Kind) => {
        const [xs, ys] = [new Kind(length + 4).fill(7), new Kind(length + 4).fill(7)];
        fresh.fillXY(
          start < 2n ** 52n ? Number(start) : start,
          xs.subarray(3, -1),
          ys.subarray(3, -1),
        );
        const points = Array.from({ length }, (_, at) => naiveXY(start + BigInt(at)));
        [xs, ys].forEach((array, axis) => {
          expect(array.join()).toBe([7, 7, 7, ...points.map((point) => point[axis]), 7].join());
        });
      }),
      12,
    );
    expect(() => fresh.fillXY(0, new Uint32Array(999), new Int32Array(999))).toThrow(
      /xs\[6\].*got -1/,
    );
  });
});

test("batch calls match the control", () => {
  const ns = BigUint64Array.of(0n, 9n, 2n ** 31n, 2n ** 32n + 5n, 2n ** 53n + 1n, 2n ** 64n - 1n);
  const [xs, ys, back] = [new Float64Array(6), new Float64Array(6), new BigUint64Array(6)];
  curve.nToXYBatch(ns, xs, ys);
  curve.xyToNBatch(xs, ys, back);
  ns.forEach((n, at) => {
    expect([xs[at], ys[at]]).toEqual(naiveXY(n).map(Number));
    expect(back[at]).toBe(curve.nToNList(n)[0]);
  });
  expect(() => curve.xyToNBatch(xs, ys, new Float64Array(6))).toThrow(/ns\[4\]/);
  const unvisited = [Int32Array.of(0), Int32Array.of(1)];
  expect(() => curve.xyToNBatch(...unvisited, new Uint32Array(1))).toThrow(
    /\(0, 1\) is not visited/,
  );
});
