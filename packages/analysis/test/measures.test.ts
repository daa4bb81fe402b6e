// Formulas and tables are those of the manual page of Math::PlanePath::CCurve.
import { CCurve } from "@planepath/ccurve";
import { gaussianMultiply, onePlusIPower } from "@planepath/core";
import { describe, expect, test } from "vitest";
import {
  boundaryDimension,
  boundingBox,
  chordExtents,
  convexHull,
  curveMeasures,
  enclosedArea,
  leftBoundary,
  linePoints,
  rightBoundary,
  rightBoundaryRuns,
  segmentsByDirection,
  tiling,
  walkBoundary,
  walkBoundingBox,
  walkHull,
} from "../src/index.js";

const curve = new CCurve();
const upTo = (last) => Array.from({ length: last + 1 }, (_, k) => k);
const two = (exponent) => 2n ** BigInt(exponent);
const UNIT = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

describe.each(upTo(15))("level %d, against walking", (level) => {
  const end = 2 ** level;

  test("box, hull and directions", () => {
    expect(boundingBox(level)).toEqual(walkBoundingBox(curve, 0, end));
    expect(convexHull(level)).toMatchObject(walkHull(curve, 0, end));
    const steps = upTo(end - 1).map((n) => curve.nToDxDy(n).join());
    const counted = UNIT.map((unit) => BigInt(steps.filter((step) => step === unit.join()).length));
    expect(Object.values(segmentsByDirection(level))).toEqual(counted);
  });

  test("line points", () => {
    const counts = { a: 0n, b: 0n, c: 0n, d: 0n, e: 0n, f: 0n, g: 0n, h: 0n };
    const rays = {
      "-1,0": "a",
      "-1,-1": "b",
      "0,-1": "c",
      "1,-1": "d",
      "1,0": "e",
      "1,1": "f",
      "0,1": "g",
      "-1,1": "h",
    };
    const [endX, endY] = onePlusIPower(level);
    for (const point of curve.points(1, end - 1)) {
      const [along, left] = gaussianMultiply(point, [endX, 0 - endY]);
      const onRay = along * left === 0 || Math.abs(along) === Math.abs(left);
      if (onRay && !(left === 0 && along > end))
        counts[rays[[along, left].map(Math.sign).join()]]++;
    }
    expect(linePoints(level)).toEqual(counts);
  });
});

test.each(upTo(20))("the boundaries and area of level %d match the traced curve", (level) => {
  const { right, left, area, outline } = walkBoundary(curve, 0, 2 ** level);
  expect([rightBoundary(level), leftBoundary(level), enclosedArea(level)]).toEqual([
    BigInt(right),
    BigInt(left),
    area.numerator,
  ]);

  const corners = [];
  for (const { kind, length, direction, start, end } of rightBoundaryRuns(level)) {
    let [x, y] = start.map(Number);
    for (let step = 0; step < length; step++) {
      if (step === 0 || kind === "zigzag") corners.push(`${x},${y}`);
      const [dx, dy] = UNIT[(direction - (kind === "zigzag" ? step % 2 : 0)) & 3];
      [x, y] = [x + dx, y + dy];
    }
    expect([x, y]).toEqual(end.map(Number));
  }
  const traced = outline.map(([x, y]) => `${x.numerator},${y.numerator}`).join(" ");
  expect(`${traced} ${traced}`.includes(corners.join(" "))).toBe(true);
});

test("the page's tables", () => {
  const table = (measure, last) => upTo(last).map(measure).join(" ");
  expect(table((k) => Object.values(chordExtents(2 * k)), 5)).toBe(
    "0,0,0 1,0,0 3,1,0 7,3,1 15,7,3 31,15,7",
  );
  expect(table((k) => segmentsByDirection(k).east, 10)).toBe("1 1 1 1 2 6 16 36 72 136 256");
  expect(table((k) => segmentsByDirection(k).south, 10)).toBe("0 0 0 1 4 10 20 36 64 120 240");
  expect(table(rightBoundary, 12)).toBe("1 2 4 8 14 24 38 60 90 136 198 292 418");
  expect(table((k) => Object.values(convexHull(k).perimeter), 9)).toBe(
    "2,0 2,1 6,0 6,3 14,2 12,10 28,8 24,24 56,20 48,52",
  );
  expect(table((k) => Object.values(convexHull(k).area).join("/"), 6)).toBe(
    "0/1 1/2 2/1 13/2 17/1 46/1 102/1",
  );
  expect(table((k) => linePoints(k).d, 18)).toBe(
    "0 1 1 2 2 4 4 8 8 17 17 34 34 68 68 136 136 273 273",
  );
  const runs = rightBoundaryRuns(13).slice(0, 13);
  expect(runs.map(({ kind, length }) => kind[0] + length).join(" ")).toBe(
    "s1 s2 z2 s4 z6 s8 z14 s16 z30 s32 z62 s64 z126",
  );
});

test.each([4, 5, 16, 17, 18, 19, 20, 21, 22, 23, 1000, 9999, 10000])(
  "the page's closed forms at level %d",
  (k) => {
    const h = k >> 1;
    const all = curveMeasures(k);
    const odd = k % 2 === 1;
    expect(all.chordExtents).toEqual(
      odd ? undefined : { height: two(h) - 1n, width: two(h - 1) - 1n, below: two(h - 2) - 1n },
    );
    const sign = (m) => [0n, 1n, 1n, 1n, 0n, -1n, -1n, -1n][m & 7];
    expect(Object.values(all.segmentsByDirection)).toEqual(
      [2, 0, -2, -4].map((by) => two(k - 2) + sign(k + by) * two(h - 1)),
    );
    expect(all.hull.perimeter).toEqual({
      integer: (odd ? 6n : 7n) * two(h - 1),
      sqrt2: (odd ? 7n : 3n) * two(h - 1) - 4n,
    });
    expect(all.hull.area.numerator).toBe(35n * two(k - 4) - (odd ? 13n : 10n) * two(h - 1) + 2n);
    expect(all.linePoints.d).toBe((8n * two((k + 1) >> 1)) / 15n);
    expect(rightBoundaryRuns(k).reduce((sum, run) => sum + run.length, 0n)).toBe(all.rightBoundary);
    if (odd) expect(all.extents.xMax - all.extents.xMin).toBe(all.extents.yMax - all.extents.yMin);
  },
);

test("the page's recurrences, and directions as sums of binomials", () => {
  let row = [1n];
  for (const k of upTo(40)) {
    const counts = Object.values(segmentsByDirection(k));
    expect(counts).toEqual(
      upTo(3).map((way) => row.reduce((sum, term, at) => (at % 4 === way ? sum + term : sum), 0n)),
    );
    row = [...row, 0n].map((term, at) => term + (row[at - 1] ?? 0n));
    if (k < 4) continue;
    const [r, m] = [
      (back) => rightBoundary(k - back),
      (back) => segmentsByDirection(k - back).north,
    ];
    expect(r(0)).toBe(2n * r(1) + r(2) - 4n * r(3) + 2n * r(4));
    expect(m(0)).toBe(4n * m(1) - 6n * m(2) + 4n * m(3));
  }
});

test.each([8, 9, 10, 11, 24, 25])("the page's other forms at level %d", (k) => {
  const [now, next] = [k, k + 1].map((level) => Object.values(segmentsByDirection(level)));
  expect(next).toEqual(now.map((count, way) => count + now.at(way - 1)));

  const root = Math.SQRT2;
  const byRoots = (3.5 + 2.5 * root) * root ** k + (3.5 - 2.5 * root) * (-root) ** k - 2 * k - 6;
  expect(Number(rightBoundary(k))).toBeCloseTo(byRoots);

  const [inner, outer] = [2 * k - 2, 2 * k].map(chordExtents);
  expect(outer).toEqual({
    height: two(k - 1) + inner.height,
    width: inner.height,
    below: inner.width,
  });

  const d = (level) => linePoints(level).d;
  expect(d(k + 1)).toBe(d(k - 1) + d(k - 3) + d(k - 5) + 2n * d(k - 7) + 1n);
  // The generating function (x + x²) / ((1 − 2x²)(1 − x⁸)), multiplied out.
  if (k >= 10) expect(d(k) - 2n * d(k - 2) - d(k - 8) + 2n * d(k - 10)).toBe(0n);
});

test.each([5, 6, 7, 8, 9, 24, 25, 101])(
  "the hull's sides at level %d are runs of the boundary",
  (k) => {
    const h = k >> 1;
    const [S, Z] = [two, (i) => 2n * two(i) - 2n];
    const { vertices } = convexHull(k);
    const size = (value) => (value < 0n ? -value : value);
    const steps = vertices.map(
      ([x, y], at) => size(x - vertices.at(at - 1)[0]) + size(y - vertices.at(at - 1)[1]),
    );
    const [middle, half, closing] =
      k % 2
        ? [Z(h), [S(h), Z(h - 1), S(h - 1)], Z(h) + 2n * (S(h) - S(h - 1))]
        : [S(h), [Z(h - 1), S(h - 1), Z(h - 2)], S(h) + Z(h - 1) - Z(h - 2)];
    const from = steps.indexOf(closing);
    expect([...steps.slice(from), ...steps.slice(0, from)]).toEqual([
      closing,
      ...half.toReversed(),
      middle,
      ...half,
    ]);
  },
);

test("an odd level is as wide as it is high", () => {
  for (let k = 1; k < 200; k += 2) {
    const { xMin, xMax, yMin, yMax } = boundingBox(k);
    expect(xMax - xMin).toBe(yMax - yMin);
  }
});

test("line d of level 6 holds N = 30, 32, 40 and 42", () => {
  const onLine = upTo(63).filter(
    (n) => n > 0 && curve.nToXY(n)[0] === curve.nToXY(n)[1] && curve.nToXY(n)[0] < 0,
  );
  expect([onLine, linePoints(6).d]).toEqual([[30, 32, 40, 42], 4n]);
});

test("a level past the limit is refused", () => {
  expect(() => curveMeasures(10001)).toThrow(/limit of 10000; got 10001/);
  expect(() => curveMeasures(-1)).toThrow(RangeError);
  expect(() => curveMeasures("3")).toThrow(TypeError);
});

describe("tilings", () => {
  function visits(name, level) {
    const counts = new Map();
    for (const { start, turn } of tiling(name, level)) {
      for (const point of curve.points(0, 2 ** level - 1)) {
        const key = gaussianMultiply(point, UNIT[turn])
          .map((value, axis) => value + Number(start[axis]))
          .join();
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
    return (x, y) => counts.get(`${x},${y}`) ?? 0;
  }

  test.each([0, 2, 4, 6, 8, 10])(
    "24 copies of level %d visit every point of their square four times",
    (level) => {
      expect(tiling("plane", level)).toHaveLength(24);
      const [at, side] = [visits("plane", level), 2 ** (level / 2)];
      const counts = upTo(side).flatMap((u) =>
        upTo(side).map((v) => at(...gaussianMultiply([u, v], UNIT[(level / 2) & 3]))),
      );
      expect(new Set(counts)).toEqual(new Set([4]));
    },
  );

  // The page says that the arms visit the axes four times. They do so only at some points.
  test("8 arms visit the origin four times, and the axes unevenly", () => {
    expect(tiling("arms", 12)).toHaveLength(8);
    const at = visits("arms", 12);
    for (const [dx, dy] of UNIT) {
      expect(upTo(10).map((d) => at(d * dx, d * dy))).toEqual([4, 2, 2, 2, 2, 2, 2, 4, 2, 0, 2]);
    }
  });

  test.each(["pair", "square", "square-inward"])(
    "each copy of %s ends where another starts",
    (name) => {
      const copies = tiling(name, 5);
      const ends = copies.map(({ start, turn }) =>
        gaussianMultiply(onePlusIPower(5), UNIT[turn])
          .map((v, axis) => v + Number(start[axis]))
          .join(),
      );
      expect(ends.sort()).toEqual(copies.map(({ start }) => start.join()).sort());
    },
  );
});

test("the dimension matches bisection and a plain series", () => {
  const bits = 1100n;
  const one = 1n << bits;
  const polynomial = (x) =>
    [1n, -3n, 3n, -3n, 2n, 4n, -8n, 8n, -16n, 8n].reduce(
      (sum, c) => ((sum * x) >> bits) + c * one,
      0n,
    );
  let root = (19n * one) / 10n;
  for (let step = one / 16n; step > 0n; step /= 2n) if (polynomial(root + step) < 0n) root += step;
  const minusLog = (x) => {
    let sum = 0n;
    for (let k = 1n, term = one - x; term > 0n; k++, term = (term * (one - x)) >> bits)
      sum += term / k;
    return sum;
  };
  const digits = String(
    2n * 10n ** 320n - (2n * 10n ** 320n * minusLog(root / 2n)) / minusLog(one / 2n),
  );
  for (const count of [2, 19, 20, 65, 300])
    expect(boundaryDimension(count)).toBe(`1.${digits.slice(1, count)}`);
  expect(boundaryDimension(1)).toBe("1");
  expect(boundaryDimension(5000).startsWith(boundaryDimension(4000))).toBe(true);
});
