import fc from "fast-check";
import { expect, test } from "vitest";
import { GrayCode, GraySpace, isSamePath } from "../src/index.js";
import {
  check,
  checkEachForm,
  forms,
  formsIn,
  gapsOf,
  naivePoint,
  naturals,
  runsOf,
} from "./control.js";

const SAFE = 2n ** 53n;
const space = (dimensions, form) => new GraySpace({ dimensions, ...form });

test("known points", () => {
  const points = Array.from({ length: 9 }, (_, n) => space(3).nToPoint(n).join(""));
  expect(points.join(" ")).toBe("000 100 110 010 011 111 101 001 301");
  expect(
    [{}, { applyType: "Fs" }, { radix: 3 }].map((form) => space(3, form).nToPoint(100)),
  ).toEqual([
    [7, 2, 1],
    [5, 1, 1],
    [7, 3, 0],
  ]);
  expect([...space(3).boxToNRuns([1, 1, 1], [2, 2, 2])]).toEqual(
    [5, 10, 21, 26, 37, 42, 53, 58].map((n) => [n, n]),
  );
});

test("number = bigint = control, there and back, in any dimension", () => {
  const dimensions = fc.constantFrom(1, 1, 2, 3, 3, 4, 5, 8, 9, 64);
  checkEachForm(
    (form) =>
      fc.property(naturals, dimensions, (n, count) => {
        const [each, point] = [space(count, form), naivePoint(n, form, count)];
        expect(each.nToPoint(n)).toEqual(point);
        expect(each.pointToN(point)).toBe(n);
        const isSafe = point.every((value) => value < SAFE);
        if (n < SAFE && isSafe) expect(each.nToPoint(Number(n))).toEqual(point.map(Number));
        else if (n < SAFE) expect(() => each.nToPoint(Number(n))).toThrow(/pass a bigint/);
        if (n < SAFE && isSafe) expect(each.pointToN(point.map(Number))).toBe(Number(n));
        else if (isSafe) expect(() => each.pointToN(point.map(Number))).toThrow(/pass a bigint/);
      }),
    15,
  );
});

test("two dimensions are GrayCode", () => {
  check(
    fc.property(naturals, forms, fc.bigInt(-3n, 40n), (n, form, side) => {
      const [path, plane] = [new GrayCode(form), space(2, form)];
      const [x, y] = path.nToXY(n);
      expect(plane.nToPoint(n)).toEqual([x, y]);
      expect([...plane.boxToNRuns([x, y], [x + side, y - 5n], { maxRuns: 6 })]).toEqual([
        ...path.rectToNRuns(x, y, x + side, y - 5n, { maxRuns: 6 }),
      ]);
    }),
  );
});

test("odd reflected TsF takes unit steps, in every dimension", () => {
  for (let dimensions = 1; dimensions <= 64; dimensions++) {
    for (const radix of [3, 5]) {
      const peano = space(dimensions, { radix });
      // The steps that carry over many digits are the ones that could jump.
      for (let zeros = 0n; zeros < 2 * dimensions + 3; zeros += BigInt(1 + (dimensions >> 3))) {
        const n = BigInt(dimensions * 7 + radix) * BigInt(radix) ** zeros;
        const [before, after] = [peano.nToPoint(n - 1n), peano.nToPoint(n)];
        expect(after.reduce((sum, value, axis) => sum + (value - before[axis]) ** 2n, 0n)).toBe(1n);
      }
    }
  }
});

test("exact and capped runs match asking every cell", () => {
  const sides = fc.array(
    fc.tuple(fc.oneof(fc.bigInt(-2n, 17n), fc.bigInt(250n, 260n)), fc.bigInt(0n, 3n)),
    {
      minLength: 1,
      maxLength: 5,
    },
  );
  check(
    fc.property(
      fc.constantFrom(...formsIn([2, 3, 4, 300])),
      sides,
      fc.integer({ min: 1, max: 20 }),
      (form, box, maxRuns) => {
        const each = space(box.length, form);
        const cells = box.reduce(
          (starts, [low, more]) =>
            starts.flatMap((start) =>
              Array.from({ length: Number(more) + 1 }, (_, at) => [...start, low + BigInt(at)]),
            ),
          [[]],
        );
        const runs = runsOf(cells.flatMap((cell) => each.pointToN(cell) ?? []));
        expect([...each.boxToNRuns(cells.at(-1), cells[0])]).toEqual(runs);
        const capped = [...each.boxToNRuns(cells[0], cells.at(-1), { maxRuns })];
        expect(runs.every(([lo, hi]) => capped.some(([a, b]) => a <= lo && hi <= b))).toBe(true);
        expect(gapsOf(capped)).toEqual(gapsOf(runs).slice(0, maxRuns - 1));
      },
    ),
  );
});

test("Faloutsos: no partial match has more runs than in binary order, and some have half as many", () => {
  const bits = 7;
  const gray = space(bits);
  const ratios = Array.from({ length: 3 ** bits }, (_, pattern) => {
    // Each axis is 0, 1 or free.
    const wanted = Array.from({ length: bits }, (_, axis) => Math.floor(pattern / 3 ** axis) % 3);
    const matches = Array.from({ length: 2 ** bits }, (_, n) => BigInt(n)).filter((n) =>
      wanted.every((bit, axis) => bit === 2 || Number((n >> BigInt(axis)) & 1n) === bit),
    );
    const corners = [0, 1].map((free) => wanted.map((bit) => (bit === 2 ? free : bit)));
    return [...gray.boxToNRuns(...corners)].length / runsOf(matches).length;
  });
  expect([Math.min(...ratios), Math.max(...ratios)]).toEqual([0.5, 1]);
});

test("a capped query on many axes never makes a block for each corner", () => {
  const straddling = [Array(64).fill(2n ** 20n - 1n), Array(64).fill(2n ** 20n)];
  const lastBitSet = [[1n, ...Array(63).fill(0n)], Array(64).fill(1n)];
  for (const [low, high] of [straddling, lastBitSet]) {
    const runs = [...space(64).boxToNRuns(low, high, { maxRuns: 8 })];
    expect(runs).toHaveLength(8);
    for (const n of [low, high].map((corner) => space(64).pointToN(corner)))
      expect(runs.some(([lo, hi]) => lo <= n && n <= hi)).toBe(true);
  }
});

test("arguments are checked, and fractions rounded", () => {
  expect([space(2).pointToN([0.5, -0.5]), space(2).pointToN([3, -1])]).toEqual([1, undefined]);
  for (const dimensions of [0, 65, 1.5]) expect(() => space(dimensions)).toThrow(RangeError);
  expect(() => space(3).pointToN([1, 2])).toThrow(/point.length must be 3/);
  expect(() => space(2).pointToN([1, 2n])).toThrow(TypeError);
  expect(() => space(2).pointToN([1n, 2])).toThrow(TypeError);
  expect(() => space(2).pointToN([1, Number.NaN])).toThrow(/point\[1\]/);
  expect(() => space(2).nToPoint(0.5)).toThrow(/an integer/);
  expect(() => space(2).boxToNRuns([0, 0], [1n, 1n])).toThrow(TypeError);
  expect(() => space(8).boxToNRuns(Array(8).fill(0n), Array(8).fill(2n ** 3000n))).toThrow(
    /limit of 2\^28/,
  );
});

test("orders are called the same exactly when their points are, in any dimension", () => {
  const types = ["TsF", "Ts", "Fs", "FsT", "sT", "sF"];
  for (const code of [
    { radix: 2 },
    { radix: 3 },
    { radix: 4 },
    { radix: 3, grayType: "modular" },
  ]) {
    const orders = [1, 2, 3, 4].flatMap((dimensions) =>
      types.map((applyType) => ({ ...code, dimensions, applyType })),
    );
    const points = orders.map((order) =>
      Array.from({ length: 99 }, (_, n) => new GraySpace(order).nToPoint(n ** 7)).join(" "),
    );
    for (const [at, order] of orders.entries())
      expect(orders.map((other) => isSamePath(order, other))).toEqual(
        points.map((each) => each === points[at]),
      );
  }
});

test("a point may be a typed array", () => {
  expect(space(3).pointToN(Int32Array.of(7, 2, 1))).toBe(100);
  expect(space(3).pointToN(BigUint64Array.of(7n, 2n, 1n))).toBe(100n);
  expect([...space(1).boxToNRuns(Float64Array.of(1), Uint32Array.of(2))]).toEqual([[1, 2]]);
});

test("an N that would fill the memory is refused at once", () => {
  expect(() => space(64).pointToN([2n ** 1048575n, ...Array(63).fill(0n)])).toThrow(
    /limit of 2\^23/,
  );
});

test("only the latest tables are kept for other spaces", () => {
  const first = space(1, { radix: 101 });
  expect(space(1, { radix: 101 }).converter).toBe(first.converter);
  for (let radix = 30000; radix < 30020; radix++) space(1, { radix });
  expect(space(1, { radix: 101 }).converter === first.converter).toBe(false);
});
