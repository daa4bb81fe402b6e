import { CCurve } from "@planepath/ccurve";
import { gcd } from "@planepath/core/internal";
import { expect, test } from "vitest";
import {
  curveMeasures,
  doubledSegments,
  enclosedRegions,
  firstRepeatedPoint,
  generatingFunction,
  measureByLevel,
  pointCounts,
  walkVisits,
} from "../src/index.js";

const curve = new CCurve();

test("the counts match walking", () => {
  for (let level = 0; level <= 15; level++) {
    const { distinct, ...byVisits } = pointCounts(level);
    expect(walkVisits(curve, 0, 2 ** level)).toEqual({
      distinct,
      byVisits: Object.values(byVisits),
      repeatedSteps: doubledSegments(level),
    });
  }
});

test("regions and their area match flooding the squares between the lines", () => {
  for (let level = 0; level <= 12; level++) {
    const { extents, enclosedArea } = curveMeasures(level);
    const points = [...curve.points(0, 2 ** level)];
    // In doubled coordinates squares are at odd X and Y, and walls between them.
    const blocked = new Set(
      points.slice(1).map(([x, y], n) => `${x + points[n][0]},${y + points[n][1]}`),
    );
    const [xMin, xMax, yMin, yMax] = Object.values(extents).map(
      (edge, at) => 2 * Number(edge) + (at % 2 ? 1 : -1),
    );
    const open = new Set();
    for (let x = xMin; x <= xMax; x += 2)
      for (let y = yMin; y <= yMax; y += 2) open.add(`${x},${y}`);
    const sizes = [];
    for (const seed of open) {
      const region = [seed.split(",").map(Number)];
      open.delete(seed);
      for (const [x, y] of region) {
        for (const [dx, dy] of [
          [1, 0],
          [0, 1],
          [-1, 0],
          [0, -1],
        ]) {
          const next = [x + 2 * dx, y + 2 * dy];
          if (!blocked.has(`${x + dx},${y + dy}`) && open.delete(next.join())) region.push(next);
        }
      }
      sizes.push(region.length);
    }
    const inside = sizes.slice(1);
    expect([enclosedRegions(level), enclosedArea].map(Number)).toEqual([
      inside.length,
      inside.reduce((a, b) => a + b, 0),
    ]);
  }
});

test.each([
  [6, [57, 49, 8, 0, 0, 5, 3, 64, 6]],
  [12, [3073, 2135, 853, 84, 1, 499, 525, 918, 3812]],
  [18, [170937, 99889, 52536, 16864, 1648, 44885, 46323, 7162, 302304]],
  [30, [564326161, 244653877, 168909504, 111782180, 38980600, 268472537]],
])("known figures at level %d", (level, figures) => {
  const all = curveMeasures(level);
  const ours = [
    ...Object.values(all.points),
    all.doubledSegments,
    all.regions,
    all.leftBoundary,
    all.enclosedArea,
  ];
  expect(ours.slice(0, figures.length).map(Number)).toEqual(figures);
});

test("the first double, triple and quadruple points", () => {
  expect([2, 3, 4].map(firstRepeatedPoint)).toEqual([
    { point: [-2n, 3n], ns: [7n, 9n] },
    { point: [18n, -7n], ns: [189n, 279n, 281n] },
    { point: [-32n, 55n], ns: [1727n, 1813n, 2283n, 2369n] },
  ]);
  expect(() => firstRepeatedPoint(5)).toThrow(RangeError);
});

/** Duvall and Keesling's polynomial, from its highest power: so as a denominator, from its lowest. */
const BOUNDARY = [1n, -3n, 3n, -3n, 2n, 4n, -8n, 8n, -16n, 8n];

/** The quotient of two polynomials that start with 1, if there is no remainder. */
function divided(dividend, divisor) {
  const rest = [...dividend];
  const quotient = rest.slice(divisor.length - 1).map((_, power) => {
    const factor = rest[power];
    for (const [at, each] of divisor.entries()) rest[power + at] -= factor * each;
    return factor;
  });
  return rest.every((each) => each === 0n) ? quotient : undefined;
}

/** Whether a denominator lets its series grow only more slowly than (above / below)^k, by Schur and Cohn's test. */
function growsSlower(denominator, above, below) {
  let list = denominator.map(
    (each, power) => each * below ** BigInt(power) * above ** BigInt(denominator.length - power),
  );
  while (list.length > 1) {
    const [first, last] = [list[0], list.at(-1)];
    if (last * last >= first * first) return false;
    const next = list.slice(0, -1).map((each, power) => first * each - last * list.at(-1 - power));
    const common = next.reduce(gcd);
    list = next.map((each) => each / common);
  }
  return true;
}

const atOneHalf = (polynomial) =>
  polynomial.reduce((sum, each, power) => sum + (each << BigInt(99 - power)), 0n);

test.each([
  ["points.distinct", 1n],
  ["points.quadruple", 1n],
  ["doubledSegments", 2n],
  ["regions", 1n],
  ["points.single", 0n],
  ["points.double", 0n],
  ["points.triple", 0n],
])(
  "%s tends to %d quarters for each segment, and the rest grows as the boundary does",
  (name, quarters) => {
    const { numerator, denominator } = generatingFunction(name);
    const rest = quarters > 0n ? divided(denominator, [1n, -2n]) : denominator;
    if (quarters > 0n) expect(4n * atOneHalf(numerator)).toBe(quarters * atOneHalf(rest));
    // The boundary's root r is 1.9547…, and every other is smaller.
    expect([growsSlower(BOUNDARY, 1954n, 1000n), growsSlower(BOUNDARY, 1955n, 1000n)]).toEqual([
      false,
      true,
    ]);
    expect(growsSlower(divided(rest, BOUNDARY), 19n, 10n)).toBe(true);
    if (name === "doubledSegments") expect(rest).toEqual(BOUNDARY);
  },
);

test("points that are visited four times come slowly", () => {
  const [all, most] = ["distinct", "quadruple"].map((name) =>
    [...measureByLevel(`points.${name}`, 0, 300)].map(Number),
  );
  const shares = most.map((count, level) => count / all[level]);
  expect(shares[30]).toBeCloseTo(0.07, 2);
  expect([0.5, 0.99].map((least) => shares.findIndex((share) => share > least))).toEqual([77, 261]);
});
