import fc from "fast-check";
import { expect, test } from "vitest";
import { GrayGrid, GraySpace, KeyScheme } from "../src/index.js";
import { check, checkEachForm, formsIn, naivePoint } from "./control.js";

const AXES = [
  { name: "lon", min: -180, max: 180, wrap: true },
  { name: "lat", min: -90, max: 90 },
  { name: "when", type: "time", min: "2020-01-01", max: "2030-01-01" },
];
const scheme = new KeyScheme({ axes: AXES });
const holds = (runs, key) => [...runs].some(([lo, hi]) => lo <= key && key <= hi);

// Users have this file, and these keys. They must never change.
const STORED =
  '{"version":1,"axes":[{"name":"lon","type":"number","min":-180,"max":180,"wrap":true},{"name":"lat","type":"number","min":-90,"max":90,"wrap":false},{"name":"when","type":"time","min":"2020-01-01T00:00:00.000Z","max":"2030-01-01T00:00:00.000Z","wrap":false}],"level":11,"radix":3,"grayType":"reflected","applyType":"TsF"}';

test.each([
  [2.35, 48.85, "2024-07-26T19:30+02:00", 2183063011534530n],
  [-180, -90, "2020-01-01", 0n],
  [180, 90, "2030-01-01", 5559060566555522n],
  [540, 0, "2024-02-29 12:00:00.0009", 2652262409405759n],
])("the stored key of %d, %d, %s", (lon, lat, when, key) => {
  expect(new KeyScheme(JSON.parse(STORED)).key({ lon, lat, when })).toBe(key);
  const zoned = when.includes("+") ? when : `${when.length > 10 ? when : `${when}T00:00`}Z`;
  const shares = [
    lon === 180 ? 1 : ((lon + 180) % 360) / 360,
    (lat + 90) / 180,
    (Date.parse(zoned) - 15778368e5) / 3156192e5,
  ];
  const cells = shares.map((share) => BigInt(Math.min(Math.floor(share * 3 ** 11), 3 ** 11 - 1)));
  expect(naivePoint(key, { radix: 3, grayType: "reflected", applyType: "TsF" }, 3)).toEqual(cells);
});

test("the saved form spells everything out, and keeps bounds exact", () => {
  expect(JSON.stringify(scheme)).toBe(STORED);
  const axes = [{ name: "x", min: "0.1000000000000000000001", max: 2n ** 60n }];
  expect(new KeyScheme({ axes, radix: 2 }).toJSON()).toMatchObject({
    level: 53,
    axes: [{ min: "0.1000000000000000000001", max: "1152921504606846976" }],
  });
});

test.each([
  [{ version: 2, shape: "new" }, /version 2; KeyScheme reads version 1/],
  [{ axes: [] }, /number of axes/],
  [{ axes: AXES, levle: 3 }, /"levle"/],
  [{ axes: AXES, level: 3446 }, /limit of 3445/],
  [{ axes: [AXES[0], AXES[0]] }, /two axes are named "lon"/],
  [{ axes: [{ name: "x", min: 1, max: 1 }] }, /max of "x" must be above/],
  [{ axes: [{ name: "x\n", min: 0, max: 1 }] }, /control character/],
  [{ axes: [{ name: "x", min: "2020-01-01", max: 1 }] }, /min of "x" must be a number/],
  [{ axes: [{ name: "x", min: 0, max: "1e301" }] }, /limit of 300 digits/],
  [{ axes: [{ name: "x", min: 0, max: { numerator: 1n, denominator: 3n } }] }, /decimal that ends/],
  [
    { axes: Array.from({ length: 34 }, (_, at) => ({ name: `${at}`, min: 0, max: 1 })) },
    /give a level/,
  ],
])("bad options are refused (%#)", (options, message) => {
  expect(() => new KeyScheme(options)).toThrow(message);
});

test("any file gives a scheme that saves and opens the same, or a clear error", () => {
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(0, 2, 9, -1e-7, "5", "1e999999", "time", "2021", "Fs", "modular", true),
  );
  const paths = fc.constantFrom(
    ...["version", "axes", "level", "radix", "grayType", "applyType", "other"].map((key) => [key]),
    ...[0, 2].flatMap((at) => [
      ["axes", at],
      ...["name", "type", "min", "max", "wrap"].map((key) => ["axes", at, key]),
    ]),
  );
  let opened = 0;
  check(
    fc.property(paths, fc.option(junk, { nil: undefined }), (path, value) => {
      const file = JSON.parse(STORED);
      path.slice(0, -1).reduce((part, key) => part[key], file)[path.at(-1)] = value;
      let saved: string;
      try {
        saved = JSON.stringify(new KeyScheme(JSON.parse(JSON.stringify(file))));
      } catch (error) {
        expect([TypeError, RangeError]).toContain(error.constructor);
        expect(error.message).toMatch(/ must be |version|is past/);
        return;
      }
      opened++;
      expect(JSON.stringify(new KeyScheme(JSON.parse(saved)))).toBe(saved);
    }),
    2000,
  );
  expect(opened).toBeGreaterThan(100);
});

test("two axes give the keys of GrayGrid", () => {
  const hundredths = (most) =>
    fc.integer({ min: -100 * most, max: 100 * most }).map((value) => value / 100);
  checkEachForm(
    (form) =>
      fc.property(fc.nat(33), hundredths(180), hundredths(90), (level, lon, lat) => {
        const grid = new GrayGrid({ ...form, level, bounds: [-180, -90, 180, 90] });
        expect(new KeyScheme({ ...form, level, axes: AXES.slice(0, 2) }).key({ lon, lat })).toBe(
          grid.key(lon, lat),
        );
      }),
    13,
    formsIn([2, 3, 10, 300]),
  );
});

test("times are read in any form, never in the machine's zone", () => {
  const milliseconds = new KeyScheme({
    axes: [{ name: "t", type: "time", min: 0, max: 1e13 }],
    radix: 10,
    level: 13,
  });
  const moment = Date.UTC(2024, 2, 25);
  for (const t of [
    moment,
    new Date(moment),
    "2024-03-25",
    "20240325T000000Z",
    "2024-03-25 05:30+0530",
    "2024-03-24T24:00",
    "2024-03-24t19:00:00,0009-05",
  ])
    expect(milliseconds.key({ t })).toBe(BigInt(moment));
  for (const t of [
    "2024-02-30",
    "2024-13-01",
    "2024-03-25T24:01",
    "25.03.2024",
    "",
    new Date(Number.NaN),
    "1969",
  ])
    expect(() => milliseconds.key({ t })).toThrow(RangeError);
  expect(() => milliseconds.key({})).toThrow(/^t must be/);
});

const rows = fc.record({
  lon: fc.oneof(
    fc.integer({ min: -720, max: 720 }),
    fc.double({ min: -180, max: 180, noNaN: true }),
  ),
  lat: fc.oneof(fc.integer({ min: -90, max: 90 }), fc.double({ min: -90, max: 90, noNaN: true })),
  when: fc.integer({ min: 15778368e5, max: 1893456e6 }),
});

test.each([
  {},
  { radix: 2, level: 21 },
  { radix: 50, level: 2 },
  { level: 0 },
  { radix: 4, grayType: "modular", applyType: "sT" },
  { axes: AXES.slice(0, 1), level: 28 },
  { axes: AXES.slice(1), level: 20 },
])("keyBatch = key = the exact rule: %j", (options) => {
  const each = new KeyScheme({ axes: AXES, ...options });
  const { name } = each.toJSON().axes[0];
  const sample = fc.sample(rows, { seed: 3, numRuns: 601 });
  const columns = Object.fromEntries(
    AXES.map(({ name }) => [name, Float64Array.from(sample, (row) => row[name])]),
  );
  // Text with an exponent, and a bigint, are left to the exact rule.
  const exact = sample.map(({ lon, lat, when }) =>
    each.key({ lon: lon.toExponential(), lat, when: BigInt(when) }),
  );
  expect(sample.map((row) => each.key(row))).toEqual(exact);
  const [wide, narrow] = [new BigUint64Array(601), new Float64Array(601)];
  each.keyBatch(columns, wide);
  expect([...wide]).toEqual(exact);
  if (each.maxKey >= 2n ** 53n) expect(() => each.keyBatch(columns, narrow)).toThrow(/keys\[\d+\]/);
  else {
    each.keyBatch({ ...columns, [name]: Object.assign(narrow, columns[name]) }, narrow);
    expect([...narrow]).toEqual(exact.map(Number));
  }
  expect(() =>
    each.keyBatch({ ...columns, [name]: columns[name].with(7, Number.NaN) }, wide),
  ).toThrow(`${name}[7] must be`);
  expect(() => each.keyBatch({ ...columns, [name]: [] }, wide)).toThrow(TypeError);
  expect(() => each.keyBatch(columns, wide.subarray(1))).toThrow(/length must be 600/);
});

test("keyBatch names a value that is out of bounds", () => {
  const columns = Object.fromEntries(
    AXES.map(({ name }) => [name, new Float64Array(9).fill(name === "when" ? 16e11 : 1)]),
  );
  columns.lat[7] = 91;
  expect(() => scheme.keyBatch(columns, new Float64Array(9))).toThrow(/lat\[7\] must be within/);
});

test("decode gives the middle of the cell", () => {
  check(fc.property(fc.bigInt(0n, scheme.maxKey), (key) => scheme.key(scheme.decode(key)) === key));
  const coarse = new KeyScheme({ axes: AXES, level: 1 });
  expect(coarse.decode(0)).toEqual({ lon: -120, lat: -60, when: 15778368e5 + 3156192e5 / 6 });
  expect(() => coarse.decode(27)).toThrow(/at most 26/);
});

test("a query on whole cells has exactly their runs, round the edge and with free axes", () => {
  const axes = [
    { name: "a", min: 0, max: 9, wrap: true },
    { name: "b", min: 0, max: 9 },
    { name: "__proto__", min: 0, max: 9 },
  ];
  const [small, space] = [
    new KeyScheme({ axes, level: 2 }),
    new GraySpace({ dimensions: 3, radix: 3 }),
  ];
  const cellsOf = (query) =>
    [...small.ranges(query)].flatMap(([lo, hi]) =>
      Array.from({ length: Number(hi - lo) + 1 }, (_, at) => space.nToPoint(Number(lo) + at)),
    );
  const along = (query, axis) =>
    [...new Set(cellsOf(query).map((cell) => cell[axis]))].sort().join("");
  expect(
    [[7, 1], [-2, 1], [16.5, 19.5], [1, 7], [0, 9], [9, 9], [0, 1], [3.5, 3.25], 4].map((a) =>
      along({ a }, 0),
    ),
  ).toEqual(["0178", "0178", "0178", "1234567", "012345678", "08", "018", "012345678", "4"]);
  expect(
    [
      [7, 1],
      [-2, 1],
      [9, 20],
      [10, 20],
      [-2, -1],
    ].map((b) => along({ b }, 1)),
  ).toEqual(["1234567", "01", "8", "", ""]);
  expect([cellsOf({}).length, cellsOf({ a: [8, 0.5], b: 3 }).length]).toEqual([729, 18]);
  expect(Object.keys(small.decode(0))).toEqual(["a", "b", "__proto__"]);
  expect(() => small.ranges({ c: 1 })).toThrow(/one of a, b, __proto__; got "c"/);
  expect([...new KeyScheme({ axes, level: 0 }).ranges({ b: 3 })]).toEqual([[0n, 0n]]);
});

test("a query never loses a row, even one on its edge", () => {
  const reach = fc.constantFrom(0, 0, 0.1, 25, 170);
  check(
    fc.property(
      rows,
      reach,
      reach,
      fc.integer({ min: -1, max: 1 }),
      fc.subarray(["lon", "lat", "when"]),
      (row, below, above, laps, free) => {
        const lon = Math.round(row.lon);
        const query = {
          lon: [lon - below + 360 * laps, lon + above + 360 * Math.min(laps, 0)],
          lat: [row.lat + above, row.lat - below],
          when: [new Date(row.when - below), row.when + above * 1e9],
        };
        for (const name of free) delete query[name];
        return holds(scheme.ranges(query, { maxRuns: 8 }), scheme.key({ ...row, lon }));
      },
    ),
  );
});

test("SQL is refused for what it cannot give", () => {
  expect(() => new KeyScheme({ axes: AXES, radix: 2, applyType: "Fs" }).toSql("sqlite")).toThrow(
    /not reflected TsF/,
  );
  expect(() => new KeyScheme({ axes: AXES, level: 14 }).toSql("sqlite")).toThrow(/64-bit/);
  expect(() => scheme.toSql("oracle")).toThrow(/sqlite, postgres, duckdb/);
});

const square = (max, options) =>
  new KeyScheme({ axes: ["x", "y"].map((name) => ({ name, min: 0, max })), ...options });

test("a row that lacks a value is told so", () => {
  expect(() => square(9).key({ x: 1 })).toThrow("y is missing");
});

test("an undefined or infinite end is the axis's own, and a Map is no query", () => {
  const runs = (x) => [...square(9, { level: 2 }).ranges({ x })];
  for (const open of [Infinity, undefined]) expect(runs([3, open])).toEqual(runs([3, 9]));
  for (const open of [-Infinity, undefined]) expect(runs([open, 3])).toEqual(runs([0, 3]));
  expect(() => runs([3, Number.NaN])).toThrow(RangeError);
  expect(() => square(9).ranges(new Map([["x", 3]]))).toThrow(TypeError);
});

test("a getter may itself ask for a key", () => {
  const own = square(9);
  const row = {
    x: 1.3,
    get y() {
      own.key({ x: 7.1, y: 7.1 });
      return 2.3;
    },
  };
  expect(own.key(row)).toBe(own.key({ x: 1.3, y: 2.3 }));
});

test("a value may be a number past the safe integers", () => {
  const [wide, keys] = [square("1e30"), new BigUint64Array(1)];
  expect(wide.key(wide.decode(100))).toBe(100n);
  wide.keyBatch({ x: Float64Array.of(2e25), y: Float64Array.of(1) }, keys);
  expect(keys[0]).toBe(wide.key({ x: "2e25", y: 1 }));
});

test("ranges times bits have a limit, unless the query has few runs", () => {
  const long = square(1, { radix: 2, level: 8192 });
  expect(() => long.ranges({ x: [0.1, 0.7], y: [0.3, 0.9] }, { maxRuns: 131072 })).toThrow(
    /2\^27.* 8192 or fewer/,
  );
  expect([...long.ranges({}, { maxRuns: 131072 })].length).toBe(1);
});
