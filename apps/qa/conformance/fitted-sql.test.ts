// A fitted key, worked out by each database in a far time zone and an unhelpful collation, against `key`.
import { FittedScheme } from "@planepath/graycode";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { rowsOf } from "../../../packages/graycode/test/fitted-samples.js";
import { dialectOf, ENGINES } from "../real/engines.js";

const SETTINGS = {
  sqlite: "SELECT 1",
  postgres: "SET TimeZone = 'Asia/Kathmandu'; SET DateStyle = 'SQL, DMY'",
  duckdb: "SET TimeZone = 'Asia/Kathmandu'; SET default_collation = 'nocase'",
  clickhouse: "SET session_timezone = 'Asia/Kathmandu'",
};

const LONG_QUERIES =
  "SET max_query_size = 9000000, max_ast_elements = 900000, max_expanded_ast_elements = 9000000";

/** Column types: those for any value, and then the others that are tried. */
const TYPES = {
  sqlite: { number: ["REAL"], time: ["TEXT"], text: ["TEXT COLLATE NOCASE"], day: ["DATE"] },
  postgres: {
    number: ["DOUBLE PRECISION", "NUMERIC"],
    time: ["TIMESTAMPTZ", "TIMESTAMP"],
    text: ["TEXT", "VARCHAR(9)"],
    day: ["DATE"],
  },
  duckdb: {
    number: ["DOUBLE"],
    time: ["TIMESTAMPTZ", "TIMESTAMP"],
    text: ["VARCHAR", "VARCHAR COLLATE noaccent"],
    day: ["DATE"],
  },
  clickhouse: {
    number: ["Nullable(Float64)"],
    time: ["Nullable(DateTime64(3, 'UTC'))", "Nullable(DateTime64(6, 'America/Lima'))"],
    text: ["Nullable(String)", "LowCardinality(Nullable(String))"],
    day: ["Nullable(Date32)"],
  },
};

/** Text goes in as bytes, so that the test does not rest on the quoting that it tests. */
const FROM_HEX = {
  sqlite: (hex) => `CAST(x'${hex}' AS TEXT)`,
  postgres: (hex) => `convert_from(decode('${hex}', 'hex'), 'UTF8')`,
  duckdb: (hex) => `decode(from_hex('${hex}'))`,
  clickhouse: (hex) => `unhex('${hex}')`,
};

describe.each(Object.keys(ENGINES))("%s", (engine) => {
  const dialect = dialectOf(engine);
  let db: unknown;
  beforeAll(async () => {
    db = await ENGINES[engine]();
    await db.run(SETTINGS[dialect]);
    if (engine === "postgres") await db.run("SET standard_conforming_strings = off");
  }, 120000);
  afterAll(() => db.close());

  function literal(type, value) {
    if (value === null) return "NULL";
    if (type === "text") return FROM_HEX[dialect](Buffer.from(value).toString("hex"));
    if (type === "time" && dialect === "clickhouse")
      return `fromUnixTimestamp64Milli(${value}::Int64)`;
    if (type === "time") return `'${new Date(value).toISOString()}'`;
    if (type === "day") return `'${value}'`;
    if (dialect === "sqlite") return `${value}`.replace("Infinity", "9e999").replace("NaN", "NULL");
    return dialect === "clickhouse" ? `${value}`.replace("Infinity", "inf") : `'${value}'`;
  }

  /** The keys of some rows, from a generated column or a sort key. */
  async function keysOf(scheme, types, rows, typeAt = (type) => TYPES[dialect][type][0]) {
    const names = Object.keys(rows[0]).map(
      (name) =>
        `"${(dialect === "clickhouse" ? name.replaceAll("\\", "\\\\") : name).replaceAll('"', '""')}"`,
    );
    const columns = `id INTEGER, ${types.map((type, at) => `${names[at]} ${typeAt(type)}`)}`;
    const key = scheme.toSql(dialect);
    const table =
      dialect === "clickhouse"
        ? `(${columns}, n Int32 MATERIALIZED ${key}) ENGINE = MergeTree ORDER BY ${scheme.maxKey > 0 ? key : "id"}`
        : `(${columns}, n INTEGER GENERATED ALWAYS AS ${key} ${dialect === "duckdb" ? "" : "STORED"})`;
    const values = rows.map((row, id) => [
      id,
      ...Object.values(row).map((value, at) => literal(types[at], value)),
    ]);
    await db.run(
      `DROP TABLE IF EXISTS t; CREATE TABLE t ${table}; INSERT INTO t VALUES (${values.join("), (")})`,
    );
    return (await db.query("SELECT n FROM t ORDER BY id")).map(([n]) => n && Number(n));
  }

  test("gives the keys of `key`", async () => {
    const tables = fc
      .array(fc.constantFrom("number", "time", "text"), { minLength: 1, maxLength: 3 })
      .chain((types) =>
        fc.tuple(fc.constant(types), rowsOf(types, 150), fc.nat(1), fc.constantFrom(4, 64)),
      );
    for (const [types, rows, variant, groups] of fc.sample(tables, { seed: 21, numRuns: 30 })) {
      const axes = types.map((type, at) => ({ name: `c${at}`, type }));
      const scheme = FittedScheme.fit(rows.slice(0, 80), { axes, groups });
      const typeAt = (type) => TYPES[dialect][type].at(-variant);
      expect(await keysOf(scheme, types, rows, typeAt)).toEqual(rows.map((row) => scheme.key(row)));
    }
  });

  test("reads dates, NaN and empty text, under any name", async () => {
    const odd = 'a "b`\\; --';
    const scheme = new FittedScheme({
      version: 2,
      axes: [
        {
          name: "day",
          type: "time",
          cuts: ["2001-04-01", "2001-04-01T00:00:00.001Z", "2001-04-01T23:00Z"],
        },
        { name: odd, type: "number", cuts: [0, 1e-7, 1e21] },
        { name: "s", type: "text", cuts: ["'); DROP TABLE t; --", "\\", "\\'"] },
      ],
    });
    const rows = ["2001-03-31", "2001-04-01", "2001-04-02", null].flatMap((day) =>
      [Number.NaN, 0, 1e-7, 2e21].flatMap((number) =>
        ["", "(", "\\", "\\'"].map((s) => ({ day, [odd]: number, s })),
      ),
    );
    expect(await keysOf(scheme, ["day", "number", "text"], rows)).toEqual(
      rows.map((row) => scheme.key(row)),
    );
  });

  test("a value that a `real` column has rounded is still in its ranges", async () => {
    const cuts = [0.1, 0.7, 168.464];
    const scheme = new FittedScheme({ version: 2, axes: [{ name: "x", type: "number", cuts }] });
    const keys = await keysOf(
      scheme,
      ["number"],
      cuts.map((x) => ({ x })),
      () => (dialect === "clickhouse" ? "Float32" : "REAL"),
    );
    for (const [at, x] of cuts.entries()) expect([...scheme.ranges({ x })][0]).toContain(keys[at]);
  });

  test("takes an integer past 2^53 as its nearest double", async () => {
    const scheme = new FittedScheme({
      version: 2,
      axes: [{ name: "x", type: "number", cuts: [5] }],
    });
    const rows = [{ x: 9007199254740993n }, { x: -9007199254740993n }];
    expect(await keysOf(scheme, ["number"], rows, () => "BIGINT")).toEqual([1, 0]);
  });

  const LONG_AXES = [
    [5, 15, 4095],
    [8, 5, 4095],
  ];
  test.each([[8, 7, 7], ...(dialect === "sqlite" ? LONG_AXES : [])])(
    "takes %d axes of %d cuts, with a time of %d first or last",
    async (count, few, many) => {
      for (const timeAt of [0, count - 1]) {
        const axes = Array.from({ length: count }, (_, at) => ({
          name: `c${at}`,
          type: at === timeAt ? "time" : "number",
          cuts: Array.from({ length: at === timeAt ? many : few }, (_, cut) =>
            at === timeAt ? new Date(cut * 1000).toISOString() : cut * 1000,
          ),
        }));
        const scheme = new FittedScheme({ version: 2, axes });
        const rows = [-1, 1000, 2500, 4e6].map((value) =>
          Object.fromEntries(axes.map(({ name }, at) => [name, value + 700 * at])),
        );
        const types = axes.map(({ type }) => type);
        expect(await keysOf(scheme, types, rows)).toEqual(rows.map((row) => scheme.key(row)));
        const nested = `CREATE TABLE u AS SELECT * FROM (SELECT * FROM t ORDER BY ${scheme.toSql(dialect)})`;
        if (dialect === "sqlite") await db.run(`DROP TABLE IF EXISTS u; ${nested}`);
      }
    },
  );

  test.each(dialect === "clickhouse" ? ["time"] : ["number", "text", "time"])(
    "takes the most cuts that an axis of %s may have",
    async (type) => {
      const values = Array.from({ length: 9000 }, (_, at) => ({
        x: type === "text" ? `${at}` : at * 1e6,
      }));
      const scheme = FittedScheme.fit(values, { axes: [{ name: "x", type }], groups: 512 });
      const rows = values.filter((_, at) => at % 999 === 0);
      if (dialect === "clickhouse") await db.run(LONG_QUERIES);
      expect(await keysOf(scheme, [type], rows)).toEqual(rows.map((row) => scheme.key(row)));
    },
  );
});
