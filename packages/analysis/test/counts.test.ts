import { CCurve } from "@planepath/ccurve";
import { expect, test } from "vitest";
import { RECURRENCES } from "../src/curve/recurrences.js";
import {
  curveMeasures,
  doubledSegments,
  enclosedRegions,
  firstRepeatedPoint,
  pointCounts,
  walkVisits,
} from "../src/index.js";
import { countsOf, kindsOfSegment, shortestRecurrence, talliesByLevel } from "./derivation.js";

const curve = new CCurve();

test("the recurrences follow from the doubling rule, at every level", () => {
  const system = kindsOfSegment();
  const tallies = talliesByLevel(system, 280);
  const holds = (coefficients, termAt, k) =>
    termAt(k) === coefficients.reduce((sum, c, back) => sum + c * termAt(k - 1 - back), 0n);

  // Each tally is a linear function of the last, so a recurrence that whole tallies obey once they obey for ever.
  const mixed = tallies.map((tally) =>
    tally.reduce((sum, count, kind) => sum + count * BigInt(kind ** 3 % 1000003), 0n),
  );
  const master = shortestRecurrence(mixed);
  expect([system.kinds.length, master.length]).toEqual([8565, 133]);
  expect(
    system.kinds.every((_, kind) => holds(master, (k) => tallies[k][kind], master.length)),
  ).toBe(true);

  // What a shipped recurrence misses by obeys that one too. So if it is 0 for 133 levels running, it always is.
  const derived = tallies.map((tally) => countsOf(system.kinds, tally));
  for (const [name, { coefficients, initial }] of Object.entries(RECURRENCES)) {
    const terms = derived.map((counts) => counts[name]);
    expect(shortestRecurrence(terms).map(Number)).toEqual(coefficients);
    expect(terms.slice(0, coefficients.length).map(Number)).toEqual(initial);
    expect(
      terms.every(
        (_, k) => k < initial.length || holds(coefficients.map(BigInt), (at) => terms[at], k),
      ),
    ).toBe(true);
  }
  for (const [level, counts] of derived.entries()) {
    expect({ ...pointCounts(level), doubledSegments: doubledSegments(level) }).toMatchObject(
      counts,
    );
  }
});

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
