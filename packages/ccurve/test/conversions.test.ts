import { startKernel } from "@planepath/core/internal";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { KERNEL } from "../src/generated/kernel.js";
import { CCurve } from "../src/index.js";
import { nsAt, pointAt } from "../src/rule.js";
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

test("the plain rule gives the points of the walked curve, and every N at each", () => {
  const points = doubled(11).map((point) => point.map(BigInt));
  expect(points.map((_, n) => pointAt(BigInt(n)))).toEqual(points);
  for (let x = -20n; x <= 20n; x++) {
    for (let y = -20n; y <= 20n; y++) {
      const walked = points.flatMap((point, n) =>
        point[0] === x && point[1] === y ? BigInt(n) : [],
      );
      expect(nsAt([x, y])).toEqual(walked);
    }
  }
  expect(nsAt([-32n, 55n])).toEqual([1727n, 1813n, 2283n, 2369n]);
});

test("the tuned code follows the plain rule, on the curve and beside it", () => {
  const offsets = fc.bigInt(-3n, 3n);
  check(
    fc.property(naturals, offsets, offsets, (n, dx, dy) => {
      const [x, y] = pointAt(n);
      expect(curve.nToXY(n)).toEqual([x, y]);
      const ns = nsAt([x + dx, y + dy]);
      expect(curve.xyToNList(x + dx, y + dy)).toEqual(ns);
      if (n >= 2n ** 50n) return;
      expect(curve.nToXY(Number(n))).toEqual([x, y].map(Number));
      expect(curve.xyToNList(Number(x + dx), Number(y + dy))).toEqual(ns.map(Number));
      expect(curve.xyToN(Number(x + dx), Number(y + dy))).toBe(ns.map(Number)[0]);
    }),
  );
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

test("the kernel is one that this engine runs", () => {
  expect(startKernel(KERNEL).find).toBeTypeOf("function");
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
  // Later files share this worker, and must not get the modules that found no WebAssembly.
  afterEach(() => vi.unstubAllGlobals().resetModules());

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

  test.each([
    [Uint32Array, 32n, Int32Array],
    [Uint32Array, 9n, Float64Array],
    [Float64Array, 32n, Float64Array],
    [Float64Array, 53n, Int32Array],
    [BigUint64Array, 50n, Int32Array],
    [BigUint64Array, 58n, Int32Array],
    [BigUint64Array, 64n, Float64Array],
  ])("batch calls match the control, both ways (%#)", async (NKind, bits, Kind) => {
    vi.resetModules();
    vi.stubGlobal("WebAssembly", api);
    const fresh = new (await import("../src/index.js")).CCurve();
    const values = fc.sample(fc.noBias(fc.bigInt(0n, 2n ** bits - 1n)), { seed: 1, numRuns: 2091 });
    const ns = NKind.from(values, (n) => (NKind === BigUint64Array ? n : Number(n)));
    const [xs, ys] = [new Kind(ns.length), new Kind(ns.length)];
    fresh.nToXYBatch(ns, xs, ys);
    expect(Array.from(xs, (x, at) => [x, ys[at]]).join()).toBe(values.map(naiveXY).join());
    fresh.xyToNBatch(xs, ys, ns);
    expect(ns.join()).toBe(values.map((n) => curve.nToNList(n)[0]).join());
    expect(() => fresh.nToXYBatch(ns, new Uint32Array(ns.length), ys)).toThrow(
      /xs\[\d+\].*Uint32Array/,
    );
  });

  test("a batch marks unvisited points, or names the first", async () => {
    vi.resetModules();
    vi.stubGlobal("WebAssembly", api);
    const fresh = new (await import("../src/index.js")).CCurve();
    const xs = Int32Array.from({ length: 6400 }, (_, at) => (at % 80) - 40);
    const ys = xs.map((_, at) => Math.floor(at / 80) - 40);
    const ns = new Float64Array(xs.length);
    fresh.xyToNBatch(xs, ys, ns);
    expect([...ns]).toEqual(Array.from(xs, (x, at) => curve.xyToN(x, ys[at]) ?? Number.NaN));
    const first = new RegExp(`ns\\[${ns.findIndex(Number.isNaN)}\\] has no value`);
    for (const Kind of [Uint32Array, BigUint64Array])
      expect(() => fresh.xyToNBatch(xs, ys, new Kind(xs.length))).toThrow(first);
    const far = new Uint32Array(40).fill(2 ** 32 - 1);
    expect(() => fresh.xyToNBatch(far, new Int32Array(40), new Uint32Array(40))).toThrow(/ns\[0\]/);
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

test("a subclass that changes a conversion is followed by every call", () => {
  class Mirrored extends CCurve {
    locate(n) {
      return super.locate(n).reverse();
    }
    find(x, y) {
      return super.find(y, x);
    }
  }
  const [path, xs, ys] = [new Mirrored(), new Int32Array(999), new Int32Array(999)];
  path.fillXY(0, xs, ys);
  expect([path.nToXY(123), [xs[123], ys[123]], path.xyToN(-8, 11)]).toEqual([
    [-8, 11],
    [-8, 11],
    123,
  ]);
});
