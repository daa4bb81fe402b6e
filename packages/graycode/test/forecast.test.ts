import { describe, expect, test } from "vitest";
import { FittedScheme, RowSample } from "../src/index.js";
import { naiveCompare } from "./fitted-samples.js";

/** The share of groups that a filter on a row's own values reads, over the whole table. */
function naiveShare(rows, groups, axes) {
  const size = rows.length / groups;
  const zones = Array.from({ length: groups }, (_, group) =>
    axes.map((axis) => {
      const values = rows.slice(group * size, (group + 1) * size).map((row) => row[axis]);
      const present = values.filter((value) => value !== null).sort(naiveCompare);
      return [present[0], present.at(-1)];
    }),
  );
  const probes = rows.filter(
    (row, at) => (rows.length < 1000 || at % 101 === 0) && axes.every((axis) => row[axis] !== null),
  );
  const reads = (row) =>
    zones.filter((zone) =>
      axes.every((axis, at) => zone[at][0] <= row[axis] && row[axis] <= zone[at][1]),
    );
  return probes.reduce((sum, row) => sum + reads(row).length, 0) / probes.length / groups;
}

function table(length) {
  let seed = 26;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  return Array.from({ length }, (_, day) => ({
    day,
    shop: `s${Math.floor(90 * random() ** 2)}`,
    price: random() < 0.3 ? null : Math.floor(-100 * Math.log(random())),
  }));
}

describe("a forecast", () => {
  test.each([
    [360, 12, 1e-12],
    [40000, 100, 0.02],
  ])(
    "for %d rows in %d groups is within %d of the whole table's shares",
    (length, groups, error) => {
      const rows = table(length);
      const scheme = FittedScheme.fit(rows, { axes: ["day", "shop", "price"], groups });
      const names = scheme.toJSON().axes.map(({ name }) => name);
      const keyed = rows.map((row) => ({ ...row, key: scheme.key(row) }));
      const sorted = keyed.sort((a, b) => a.key - b.key);
      const forecast = scheme.forecast(rows, { groups });
      expect(forecast.map(({ axes }) => axes)).toEqual([...names.map((name) => [name]), names]);
      for (const { axes, before, after } of forecast) {
        expect(Math.abs(before - naiveShare(rows, groups, axes))).toBeLessThan(error);
        expect(Math.abs(after - naiveShare(sorted, groups, axes))).toBeLessThan(error);
      }
    },
  );

  test("has the groups of a fit by default, and takes the most that a fit does", () => {
    const rows = table(5000);
    const scheme = FittedScheme.fit(rows, { axes: ["day", "shop"] });
    expect(scheme.forecast(rows.values())).toEqual(scheme.forecast(rows, { groups: 64n }));
    const [shop] = scheme.forecast(rows, { groups: 2 ** 24 });
    expect(shop.before).toBeGreaterThan(0.9);
    expect(shop.after).toBeLessThan(0.2);
  });

  test("promises nothing for an axis with no values", () => {
    const scheme = FittedScheme.fit([{ x: null }], { axes: ["x"] });
    expect(scheme.forecast([{ x: null }])[0]).toEqual({ axes: ["x"], before: 1, after: 1 });
  });

  test.each([
    [[{ x: 1 }], { group: 3 }, /option/],
    [[{ x: 1 }], { axes: ["x"] }, /option/],
    [[{ x: 1 }], { groups: 0 }, /groups/],
    [[{ x: 1 }], { groups: 2 ** 24 + 1 }, /limit/],
    [[{ x: 1 }], null, /options/],
    [[], {}, /no rows/],
    [5, {}, /iterable/],
    [[5], {}, /each row/],
    [[{ y: 1 }], {}, /x is missing/],
    [[{ x: "late" }], {}, /a number/],
  ])("refuses %j with %j", (rows, options, message) => {
    const scheme = FittedScheme.fit([{ x: 1 }], { axes: ["x"] });
    expect(() => scheme.forecast(rows, options)).toThrow(message);
  });
});

test("a sample is even, in order, and copies few rows that it does not keep", () => {
  let copies = 0;
  const sample = new RowSample((row) => {
    copies++;
    return row;
  });
  expect([sample.count, sample.groups]).toEqual([0, 64]);
  for (let row = 0; row < 2 ** 20 + 1; row++) sample.add(row);
  const rows = sample.rows();
  expect([rows.length, sample.count, sample.groups]).toEqual([2 ** 15, 2 ** 20 + 1, 129]);
  expect(rows.every((row, at) => at === 0 || rows[at - 1] < row)).toBe(true);
  expect(rows.every((row, at) => Math.abs(row / 2 ** 20 - at / 2 ** 15) < 0.01)).toBe(true);
  expect(copies).toBeLessThan(2 ** 18);
  expect(() => new RowSample()).toThrow(TypeError);
});
