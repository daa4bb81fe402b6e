import fc from "fast-check";
import { expect, test } from "vitest";
import { FittedScheme, KeyScheme } from "../src/index.js";
import { check } from "./control.js";

const fitted = new FittedScheme({
  version: 2,
  axes: ["x", "y"].map((name) => ({ name, type: "number", cuts: [1.5, 2.5, 4.5, 5.5, 7.5] })),
});
const bounded = new KeyScheme({
  axes: ["x", "y"].map((name) => ({ name, min: 0, max: 9, wrap: name === "y" })),
  level: 2,
});

const keysIn = (runs) =>
  [...runs].flatMap(([lo, hi]) =>
    Array.from({ length: Number(hi - lo) + 1 }, (_, at) => Number(lo) + at),
  );

const value = fc.integer({ min: 0, max: 9 });
const pair = fc.tuple(value, value);

test.each([
  [
    "fitted",
    fitted,
    fc.oneof(
      value,
      fc.constant(null),
      pair.map((ends) => ends.sort()),
    ),
  ],
  ["bounded", bounded, fc.oneof(value, pair)],
])("in a %s scheme, anyOf gives the union of its terms, in whole runs", (_kind, scheme, term) => {
  const terms = fc.array(term, { maxLength: 4 });
  check(
    fc.property(terms, terms, (xs, ys) => {
      const query = { x: { anyOf: xs }, y: { anyOf: ys } };
      const runs = [...scheme.ranges(query)];
      const each = xs.flatMap((x) => ys.flatMap((y) => keysIn(scheme.ranges({ x, y }))));
      expect(keysIn(runs)).toEqual([...new Set(each)].sort((a, b) => a - b));
      expect(runs.every(([lo], at) => at === 0 || lo - runs[at - 1][1] > 1)).toBe(true);
      const capped = [...scheme.ranges(query, { maxRuns: 2 })];
      expect(capped).toHaveLength(Math.min(2, runs.length));
      expect(keysIn(capped)).toEqual(expect.arrayContaining(each));
    }),
  );
});

test.each([
  [{ anyOf: 3 }, /a list/],
  [{ anyOf: [1, undefined] }, /each of x.anyOf/],
  [{ anyOf: [1], allOf: [2] }, /option/],
  [{ anyOf: [[1, 2, 3]] }, /one value or a pair/],
  [{ anyOf: [{ anyOf: [1] }] }, /must be/],
  [{ anyOf: Array(10001).fill(1) }, /limit of 10000/],
  [[1, 2, 3], /anyOf/],
])("a bad list is refused (%#)", (x, message) => {
  for (const scheme of [fitted, bounded]) expect(() => scheme.ranges({ x })).toThrow(message);
});
