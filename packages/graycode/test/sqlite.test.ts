// The SQL of both kinds of scheme, run in SQLite, against `key`.
import fc from "fast-check";
import initSqlJs from "sql.js";
import { afterAll, expect, test } from "vitest";
import { FittedScheme, KeyScheme } from "../src/index.js";
import { check } from "./control.js";
import { rowsOf } from "./fitted-samples.js";

const db = new (await initSqlJs()).Database();
afterAll(() => db.close());

function keysInSqlite(scheme, rows) {
  const names = Object.keys(rows[0]);
  db.run(`DROP TABLE IF EXISTS t; CREATE TABLE t (${names})`);
  for (const row of rows)
    db.run(`INSERT INTO t VALUES (${names.map(() => "?")})`, Object.values(row));
  const [{ values }] = db.exec(
    `SELECT CAST(${scheme.toSql("sqlite")} AS TEXT) FROM t ORDER BY rowid`,
  );
  return values.flat();
}

const keysOf = (scheme, rows) => rows.map((row) => `${scheme.key(row)}`);

test("a fitted key in SQL is `key`, on each cut and between them", () => {
  const tables = fc
    .array(fc.constantFrom("number", "time", "text"), { minLength: 1, maxLength: 4 })
    .chain((types) => fc.tuple(fc.constant(types), rowsOf(types, 60), fc.constantFrom(3, 30, 300)));
  check(
    fc.property(tables, ([types, rows, groups]) => {
      const axes = types.map((type, at) => ({ name: `c${at}`, type }));
      const scheme = FittedScheme.fit(rows, { axes, groups });
      // A cut of time is ISO text, so that form is tried too.
      const onCuts = scheme
        .toJSON()
        .axes.flatMap(({ name, cuts }) => cuts.map((cut) => ({ ...rows[0], [name]: cut })));
      const all = [...rows, ...onCuts];
      expect(keysInSqlite(scheme, all)).toEqual(keysOf(scheme, all));
    }),
    40,
  );
});

test("text that is no number or time counts as missing, and a long integer does not", () => {
  const axes = [
    { name: "x", type: "number", cuts: [-5] },
    { name: "t", type: "time", cuts: ["1960-01-01"] },
  ];
  const rows = ["soon", "", "2024-02-30", "2024-03-25 17:30 CET"].map((text) => ({
    x: text,
    t: text,
  }));
  const keys = keysInSqlite(new FittedScheme({ version: 2, axes }), [
    ...rows,
    { x: "9007199254740993", t: null },
  ]);
  expect(keys).toEqual(["0", "0", "0", "0", "3"]);
});

test("a bounded key in SQL is `key`, or NULL outside the bounds", () => {
  const axes = [
    { name: "x", min: -8, max: 8, wrap: true },
    { name: "y", min: 0, max: 1 },
    { name: "t", type: "time", min: "2020-01-01", max: "2030-01-01" },
  ];
  // Doubles hold these values exactly, so no row moves to the next cell.
  const row = fc.record({
    x: fc.integer({ min: -999, max: 999 }).map((value) => value / 32),
    y: fc.nat(64).map((value) => value / 64),
    t: fc
      .integer({ min: 1.6e9, max: 1.89e9 })
      .map((seconds) => new Date(1000 * seconds + 7).toISOString()),
  });
  check(
    fc.property(
      fc.integer({ min: 2, max: 5 }),
      fc.nat(4),
      fc.array(row, { minLength: 1 }),
      (radix, level, rows) => {
        const scheme = new KeyScheme({ axes, radix, level });
        const outside = [{ y: 1.5 }, { y: -1 }, { x: null }, { t: "2019-12-31" }].map((change) => ({
          ...rows[0],
          ...change,
        }));
        expect(keysInSqlite(scheme, [...rows, ...outside])).toEqual([
          ...keysOf(scheme, rows),
          null,
          null,
          null,
          null,
        ]);
      },
    ),
    30,
  );
});
