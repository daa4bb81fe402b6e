import { CCurve } from "@planepath/ccurve";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { boundingBox, pointCounts, rectCounts } from "../src/index.js";
import { shareOfArea } from "./dragon-shares.js";

const curve = new CCurve();
const check = (property, numRuns) => fc.assert(property, { seed: 27, numRuns });

/** From the number of visits to each point. */
function countsOf(visits) {
  const times = (count) => BigInt(visits.filter((each) => each === count).length);
  const [single, double, triple, quadruple] = [1, 2, 3, 4].map(times);
  return {
    visits: BigInt(visits.reduce((a, b) => a + b, 0)),
    points: { distinct: single + double + triple + quadruple, single, double, triple, quadruple },
  };
}

test("agrees with walking a level", () => {
  const walk = Array.from({ length: 2 ** 12 + 1 }, (_, n) => curve.nToXY(n));
  const coordinates = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 4, maxLength: 4 });
  check(
    fc.property(fc.nat(12), coordinates, (level, large) => {
      const [x1, y1, x2, y2] = large.map((value) => Math.round(value / 2 ** (6 - level / 2)));
      const visits = new Map();
      for (const [x, y] of walk.slice(0, 2 ** level + 1))
        if ((x - x1) * (x - x2) <= 0 && (y - y1) * (y - y2) <= 0)
          visits.set(`${x},${y}`, (visits.get(`${x},${y}`) ?? 0) + 1);
      expect(rectCounts(x1, y1, x2, y2, { level })).toEqual(countsOf([...visits.values()]));
    }),
    400,
  );
});

test("agrees with xyToNList, near the origin and far from it", () => {
  const ns = fc.oneof(fc.bigInt(0n, 300n), fc.bigInt(2n ** 99n, 2n ** 101n));
  check(
    fc.property(ns, fc.bigInt(0n, 6n), fc.bigInt(0n, 6n), (n, width, height) => {
      const [left, bottom] = curve.nToXY(n);
      const lists = [];
      for (let x = left - width; x <= left; x++)
        for (let y = bottom; y <= bottom + height; y++) lists.push(curve.xyToNList(x, y));
      const corners = [left, bottom, left - width, bottom + height];
      expect(rectCounts(...corners)).toEqual(countsOf(lists.map((list) => list.length)));
      expect(rectCounts(...corners, { level: 100 })).toEqual(
        countsOf(lists.map((list) => list.filter((each) => each <= 2n ** 100n).length)),
      );
    }),
    60,
  );
});

test("the endless curve has no visit past the level that it is counted at", () => {
  for (let bits = 0n; bits < 24n; bits++) {
    const far = 2n ** bits - 1n;
    expect(rectCounts(-far, -far, far, far)).toEqual(
      rectCounts(-far, -far, far, far, { level: 60 }),
    );
  }
  expect(rectCounts(-100, -100, 100, 100)).toEqual({
    visits: 7333n,
    points: { distinct: 5353n, single: 3590n, double: 1550n, triple: 209n, quadruple: 4n },
  });
  expect(rectCounts(-1e9, -1e9, 1e9, 1e9).visits).toBe(807891428475518788n);
});

test.each([0, 1, 7, 301])("the box of level %d holds all of it", (level) => {
  const { xMin, yMin, xMax, yMax } = boundingBox(level);
  expect(rectCounts(xMin, yMin, xMax, yMax, { level })).toEqual({
    visits: 2n ** BigInt(level) + 1n,
    points: pointCounts(level),
  });
});

test("takes corners as rectToNRange does, up to its limits", () => {
  expect(rectCounts(-2.5, 2.5, -1.6, 3.4)).toEqual(countsOf([2]));
  expect(rectCounts(0, 0, 1, 0, { level: 10000n }).visits).toBe(2n);
  expect(rectCounts(2n ** 5000n - 1n, 0n, 2n ** 5000n - 1n, 0n).visits).toBe(
    BigInt(curve.xyToNList(2n ** 5000n - 1n, 0n).length),
  );
  for (const [args, error] of [
    [[0, 0, 1n, 1n], TypeError],
    [[0, 0, "1", 1], TypeError],
    [[0, 0, 1, Number.NaN], RangeError],
    [[0, 0, 1, 1, { levels: 3 }], TypeError],
    [[0, 0, 1, 1, { level: 10001 }], /limit of 10000/],
    [[0n, 0n, 1n, -(2n ** 5000n)], /limit of 5000 bits/],
    [[0n, 0n, 1n, 2n ** 9000n, { level: 3 }], /limit of 2\^26/],
  ])
    expect(() => rectCounts(...args)).toThrow(error);
});

describe("the Lévy dragon, with its chord from 0 to 1 and the C above it", () => {
  // At level 400 the chord runs east, and the C is below it.
  const chord = 2n ** 200n;

  test("has an area of 1/4", () => {
    expect(Number(pointCounts(1000).distinct) / 2 ** 1000).toBeCloseTo(1 / 4, 8);
  });

  test.each([
    ["below the chord", [-3n, -3n, 6n, 0n], [1n, 7n]],
    ["beyond the start", [-3n, -3n, 0n, 6n], [2n, 7n]],
    ["beyond the end", [3n, -3n, 6n, 6n], [2n, 7n]],
    ["in the square on the chord", [0n, 0n, 3n, 3n], [2n, 5n]],
    ["left of x = 1/3", [-3n, -3n, 1n, 6n], [29n, 69n]],
  ])("has its share %s", (_part, thirds, [numerator, denominator]) => {
    expect(shareOfArea(thirds, 3n)).toEqual([numerator, denominator]);
    const [x1, y1, x2, y2] = thirds.map((value) => (value * chord) / 3n);
    const { visits } = rectCounts(x1, -y1, x2, -y2, { level: 400 });
    expect(Number(visits) / 2 ** 400).toBeCloseTo(Number(numerator) / Number(denominator), 14);
  });
});
