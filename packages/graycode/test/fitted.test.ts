import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FittedScheme, fromGray, KeyScheme } from "../src/index.js";
import { check } from "./control.js";
import { matches, naiveCompare, queriesOf, rowsOf } from "./fitted-samples.js";

// Users store this file and its keys. Neither may change.
const SAVED =
  '{"version":2,"axes":[{"name":"origin","type":"text","cuts":["DFW","ORD"]},{"name":"delay","type":"number","cuts":[-0.5,15.5]},{"name":"date","type":"time","cuts":["2001-04-01T12:00:00.000Z"]}]}';
const flights = new FittedScheme(JSON.parse(SAVED));

const one = (type, ...cuts) => new FittedScheme({ version: 2, axes: [{ name: "x", type, cuts }] });
const runs = (scheme, query, options) => [...scheme.ranges(query, options)];

test("version 2 of the format", () => {
  expect(JSON.stringify(flights)).toBe(SAVED);
  expect(flights.maxKey).toBe(17);
  expect(flights.key({ origin: "LAX", delay: 20, date: "2001-05-09" })).toBe(6);
  expect(flights.key({ origin: "LAX", delay: null, date: "2001-01-01" })).toBe(11);
  expect(flights.key({ origin: "SFO", delay: 3, date: "2030-01-01" })).toBe(14);
  expect(flights.key({ origin: "ORD", delay: 15.5, date: "2001-04-01T14:00+02:00" })).toBe(17);
  expect(flights.key({ origin: "", delay: Number.NaN, date: undefined })).toBe(0);
  expect(runs(flights, { delay: [60, undefined] })).toEqual([
    [4, 7],
    [16, 17],
  ]);
  expect(runs(flights, { origin: "LAX" })).toEqual([[6, 11]]);
  expect(flights.decode(6)).toEqual({
    origin: ["DFW", "ORD"],
    delay: [15.5, undefined],
    date: ["2001-04-01T12:00:00.000Z", undefined],
  });
});

test("values come in the forms that drivers give, and a wrong one is refused", () => {
  expect(
    [7n, "7", " 1e1", "-Infinity", "NaN", -0].map((x) => one("number", 0, 5).key({ x })),
  ).toEqual([2, 2, 2, 0, 0, 1]);
  expect(
    [new Date(5), 5n, 4.9].map((x) => one("time", "1970-01-01T00:00:00.005Z").key({ x })),
  ).toEqual([1, 1, 0]);
  expect(
    ["\uffff", "😀", "\ud83d"].map((x) => one("text", "\ufffd", "\uffff", "😀").key({ x })),
  ).toEqual([2, 3, 1]);
  expect(() => flights.key({ origin: "LAX", delay: 3, Date: "2001" })).toThrow("date is missing");
  for (const [type, x] of [
    ["text", 5],
    ["number", "0x10"],
    ["number", " "],
    ["number", new Date(0)],
    ["time", "soon"],
    ["time", true],
  ])
    expect(() => one(type).key({ x })).toThrow(/^x must be/);
});

const typeLists = fc.array(fc.constantFrom("number", "time", "text"), {
  minLength: 1,
  maxLength: 4,
});
const tables = typeLists.chain((types) =>
  fc.record({
    types: fc.constant(types),
    sample: rowsOf(types, 80),
    later: rowsOf(types, 40),
    queries: fc.array(queriesOf(types), { minLength: 4, maxLength: 4 }),
    groups: fc.constantFrom(1, 5, 64, 400),
    maxRuns: fc.constantFrom(undefined, 1, 3),
  }),
);

function naiveKey({ axes }, row) {
  const cut = axes.filter(({ cuts }) => cuts.length > 0);
  const radices = cut.map(({ cuts }) => cuts.length + 1);
  const cells = cut.map(({ name, type, cuts }) =>
    row[name] === null
      ? 0
      : cuts.filter(
          (each) => naiveCompare(type === "time" ? Date.parse(each) : each, row[name]) <= 0,
        ).length,
  );
  return cut.length > 0
    ? fromGray(cells, { radices }).reduce((above, digit, at) => above * radices[at] + digit)
    : 0;
}

test("every row has the key of the rule, and no query loses one, even if a database has rounded it", () => {
  let found = 0;
  check(
    fc.property(tables, ({ types, sample, later, queries, groups, maxRuns }) => {
      const axes = [...types.map((type, at) => ({ name: `c${at}`, type })), "constant"];
      const rows = [...sample, ...later].map((row) => ({ ...row, constant: 7 }));
      const scheme = FittedScheme.fit(rows.slice(0, sample.length), { axes, groups });
      const saved = JSON.parse(JSON.stringify(scheme));
      expect(new FittedScheme(saved).toJSON()).toEqual(saved);
      expect(rows.map((row) => scheme.key(row))).toEqual(rows.map((row) => naiveKey(saved, row)));
      const asReal = (row) =>
        types.reduce(
          (all, type, at) =>
            Object.assign(
              all,
              type === "number" &&
                row[`c${at}`] !== null && { [`c${at}`]: Math.fround(row[`c${at}`]) },
            ),
          { ...row },
        );
      for (const query of [...queries, rows.at(-1)]) {
        const ranges = runs(scheme, query, { maxRuns });
        const keys = rows
          .filter((row) => matches(query, row))
          .flatMap((row) => [scheme.key(row), scheme.key(asReal(row))]);
        expect(keys.filter((key) => !ranges.some(([lo, hi]) => lo <= key && key <= hi))).toEqual(
          [],
        );
        found += keys.length;
      }
    }),
    200,
  );
  expect(found).toBeGreaterThan(5000);
});

test("the runs are those of the query's cells, and a cap leaves out the widest gaps", () => {
  const sides = fc.tuple(fc.integer({ min: 1, max: 7 }), fc.nat(6), fc.nat(6));
  check(
    fc.property(
      fc.array(sides, { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 1, max: 6 }),
      (axes, maxRuns) => {
        const scheme = new FittedScheme({
          version: 2,
          axes: axes.map(([cells], at) => ({
            name: `c${at}`,
            type: "number",
            cuts: Array.from({ length: cells - 1 }, (_, cut) => cut + 0.5),
          })),
        });
        const query = Object.fromEntries(
          axes.map(([cells, a, b], at) => [`c${at}`, [a % cells, b % cells].sort()]),
        );
        const expected = [];
        for (let key = 0; key <= scheme.maxKey; key++) {
          const row = Object.fromEntries(
            Object.entries(scheme.decode(key)).map(([name, [from = -0.5]]) => [name, from + 0.5]),
          );
          expect(scheme.key(row)).toBe(key);
          if (!matches(query, row)) continue;
          if (expected.at(-1)?.[1] === key - 1) expected.at(-1)[1] = key;
          else expected.push([key, key]);
        }
        expect(runs(scheme, query)).toEqual(expected);
        const gaps = (list) =>
          list
            .slice(1)
            .map(([lo], at) => lo - list[at][1])
            .sort((a, b) => b - a);
        expect(gaps(runs(scheme, query, { maxRuns }))).toEqual(
          gaps(expected).slice(0, maxRuns - 1),
        );
      },
    ),
    100,
  );
});

describe("a query", () => {
  const times = one(
    "time",
    "2024-02-29T12:00Z",
    "2024-03-01T12:00Z",
    "2024-12-31T12:00Z",
    "2025-01-01T12:00Z",
  );

  test.each([
    ["2024-02-29T06:00", [0, 0]],
    ["2024-02-29", [0, 1]],
    ["2024-02", [0, 1]],
    ["2024-W09", [0, 2]],
    ["2024", [0, 3]],
    [
      ["2024-03-01T18:00", "2024-03-01"],
      [2, 2],
    ],
    ["2024-03-01T12:00", [1, 2]],
    ["2024-03-01T11:59:59.9996", [1, 2]],
    [null, [0, 0]],
    [
      [null, null],
      [0, 4],
    ],
  ])("for %j has the keys %j", (x, run) => {
    expect(runs(times, { x })).toEqual([run]);
  });

  test("takes both sides of a cut that is within a float's rounding", () => {
    expect([0.1, 0.100000005, 0.1001].map((x) => runs(one("number", 0.1), { x })[0])).toEqual([
      [0, 1],
      [0, 1],
      [1, 1],
    ]);
  });

  test("is refused if it falls, or is misspelt", () => {
    expect(() => flights.ranges({ delay: [177, -178] })).toThrow(/must rise.*two queries/);
    expect(() => flights.ranges({ origin: ["a", "B"] })).toThrow(/must rise/);
    expect(() => flights.ranges({ delay: [1, Number.NaN] })).toThrow(RangeError);
    expect(() => flights.ranges({ dealy: 1 })).toThrow(/one of origin, delay, date/);
    expect(() => flights.ranges(new Map())).toThrow(TypeError);
    expect(() => flights.ranges({}, { maxRanges: 1 })).toThrow(TypeError);
  });
});

describe("fitting", () => {
  function* sortedRows(count) {
    const row = {};
    for (let at = 0; at < count; at++)
      yield Object.assign(row, { at: at ** 2, flag: at % 2 ? "yes" : "no" });
  }

  test("cuts all the rows into about equal parts, the same each time, with ties first", () => {
    const [scheme, again] = [0, 1].map(() =>
      FittedScheme.fit(sortedRows(1e5), { axes: ["at", "flag"], groups: 4 }).toJSON(),
    );
    expect(scheme).toEqual(again);
    expect(scheme.axes[0]).toEqual({ name: "flag", type: "text", cuts: ["y"] });
    expect(scheme.axes[1].cuts.length).toBe(15);
    for (const [at, cut] of scheme.axes[1].cuts.entries())
      expect(Math.abs(Math.sqrt(cut) / 1e5 - (at + 1) / 16)).toBeLessThan(0.01);
  });

  test("keeps within the format, however many groups there are", () => {
    const rows = Array.from({ length: 5000 }, (_, x) => ({
      x,
      long: `${"a".repeat(300)}${x}`,
      nul: `a\0${x}`,
    }));
    const { axes } = FittedScheme.fit(rows, {
      axes: ["long", "nul", "x"],
      groups: 2 ** 24,
    }).toJSON();
    expect(axes.map(({ cuts }) => cuts.length)).toEqual([0, 0, 4095]);
  });

  test.each([
    [[1, 2n, null], "number"],
    [[new Date(0), "2024-03-25", ""], "time"],
    [["2024-03-25", "soon"], "text"],
    [["1", "2"], "text"],
    [[null], "text"],
  ])("takes a bare name's type from its values (%#)", (values, type) => {
    expect(
      FittedScheme.fit(
        values.map((x) => ({ x })),
        { axes: ["x"] },
      ).toJSON().axes[0].type,
    ).toBe(type);
  });

  test.each([
    [[], { axes: ["x"] }, /no rows/],
    [[{ x: 1 }, { x: "a" }], { axes: ["x"] }, /give its type/],
    [[{ x: 1 }, { y: 1 }], { axes: ["x"] }, /x is missing/],
    [[{ x: 1 }], { axes: ["x", "x"] }, /two axes/],
    [[{ x: 1 }], { axes: [..."abcdefghi"] }, /limit of 8/],
    [[{ x: 1 }], { axes: ["x"], groups: 0 }, /groups/],
    [[{ x: 1 }], { axes: ["x"], level: 3 }, /an option/],
    [5, { axes: ["x"] }, /iterable/],
  ])("refuses bad input (%#)", (rows, options, message) => {
    expect(() => FittedScheme.fit(rows, options)).toThrow(message);
  });
});

describe("the reader of files", () => {
  const counting = (length) => Array.from({ length }, (_, at) => at);
  const withCells =
    (...counts) =>
    () =>
      new FittedScheme({
        version: 2,
        axes: counts.map((cells, at) => ({
          name: `c${at}`,
          type: "number",
          cuts: counting(cells - 1),
        })),
      });

  test("has its limits", () => {
    const largest = withCells(4096, 4096, 128)();
    expect(largest.key({ c0: 1e9, c1: -1, c2: -1 })).toBe(2 ** 31 - 1);
    expect(withCells(4096, 4096, 129)).toThrow(/limit of 2\^31/);
    expect(withCells(4097)).toThrow(/limit of 4095/);
    for (const [type, ...cuts] of [
      ["number", 1, 1],
      ["number", Infinity],
      ["text", "😀", "\uffff"],
      ["text", ""],
      ["text", "a\0"],
      ["text", "\ud83d"],
      ["time", "0000-01-01"],
    ])
      expect(() => one(type, ...cuts)).toThrow(RangeError);
    expect(() => new KeyScheme(JSON.parse(SAVED))).toThrow(/FittedScheme version 2/);
  });

  test("gives a scheme that saves itself, or a clear error, whatever is changed", () => {
    const places = [
      ["version"],
      ["axes"],
      ["more"],
      ["axes", 1],
      ...["name", "type", "cuts", "more"].map((key) => ["axes", 0, key]),
      ...[0, 1, 2].map((axis) => ["axes", axis, "cuts", 0]),
    ];
    const values = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom("delay", "time", "2001", 2, undefined),
    );
    check(
      fc.property(fc.constantFrom(...places), values, (path, value) => {
        const saved = JSON.parse(SAVED);
        path.slice(0, -1).reduce((part, key) => part[key], saved)[path.at(-1)] = value;
        let scheme = flights;
        try {
          scheme = new FittedScheme(saved);
        } catch (error) {
          expect([TypeError, RangeError]).toContain(error.constructor);
          expect(error.message).toMatch(/must be|two axes|a scheme of version/);
        }
        expect(new FittedScheme(JSON.parse(JSON.stringify(scheme))).toSql("duckdb")).toBe(
          scheme.toSql("duckdb"),
        );
      }),
      1500,
    );
  });
});

describe("edges of the rules", () => {
  const fitted = (values) =>
    FittedScheme.fit(
      values.map((x) => ({ x })),
      { axes: ["x"] },
    ).toJSON().axes[0];

  test("only a whole, valid ISO date makes bare text a time", () => {
    expect(fitted(["2024-01-02", "2025-01-02"]).type).toBe("time");
    expect(fitted(["2023", "2024"]).type).toBe("text");
    expect(fitted(["2024-13-45", "2024-13-46"]).type).toBe("text");
  });

  test("empty text is missing, so a forecast does not filter on it", () => {
    const rows = ["", "", "", "a"].map((x) => ({ x }));
    expect(one("text", "a").forecast(rows, { groups: 4 })[0].after).toBe(0.25);
  });

  test("a day ends a millisecond before the next, and one more is allowed for rounding", () => {
    const scheme = one("time", "2024-01-02T00:00:00.000Z", "2024-01-02T00:00:00.001Z");
    expect(runs(scheme, { x: "2024-01-01" })).toEqual([[0, 1]]);
  });

  test("text that is no number is a RangeError, and another type a TypeError", () => {
    expect(() => one("number", 1).key({ x: "one" })).toThrow(RangeError);
    expect(() => one("number", 1).key({ x: true })).toThrow(TypeError);
  });

  test("text is in the order of code points, where UTF-16 has the reverse", () => {
    expect(one("text", "\uffff").key({ x: "😀" })).toBe(1);
    expect(one("text", "😀").key({ x: "\uffff" })).toBe(0);
  });

  test("the longest text and the last time can be cuts", () => {
    expect(one("text", "a".repeat(256)).maxKey).toBe(1);
    expect(one("time", "9999-12-31T23:59:59.999Z").maxKey).toBe(1);
  });

  test("SQL does not read a column whose axis has no cuts", () => {
    expect(one("number").toSql("duckdb")).toBe("(CAST(0 AS INTEGER))");
  });
});
