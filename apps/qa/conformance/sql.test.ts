// A scheme's key, worked out by each database, against `key`.
import { KeyScheme } from "@planepath/graycode";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { seededWords } from "../bench/seeded.js";
import { dialectOf, ENGINES } from "../real/engines.js";

const ODD_NAME = 'a "b`; --';
const AXES = [
  { name: "lon", min: -180, max: 180, wrap: true },
  { name: ODD_NAME, min: -0.1, max: 0.8 },
  { name: "when", type: "time", min: "2020-01-01", max: "2030-01-01" },
];
const [START, END] = ["2020-01-01", "2030-01-01"].map(Date.parse);
const COLUMNS = `id INTEGER, lon DOUBLE PRECISION, "${ODD_NAME.replaceAll('"', '""')}" DOUBLE PRECISION`;

const words = seededWords(1500, 4);
const rowOf = (lon, other, time) => ({
  lon,
  [ODD_NAME]: other,
  when: new Date(time).toISOString(),
});
const random = Array.from({ length: 500 }, (_, at) => {
  const [a, b, c] = Array.from(words.subarray(3 * at, 3 * at + 3), (word) => word / 4294967311);
  return rowOf(1440 * a - 720, 0.9 * b - 0.1, Math.floor(START + c * (END - START)));
});
const onEdges = Array.from({ length: 91 }, (_, at) =>
  rowOf(((at * 40) % 1120) - 540, (at - 10) / 100, START + ((END - START) / 90) * at),
);

describe.each(Object.keys(ENGINES))("%s", (engine) => {
  const dialect = dialectOf(engine);
  let db: unknown;
  beforeAll(async () => {
    db = await ENGINES[engine]();
  }, 120000);
  afterAll(() => db.close());

  /** The keys of some rows, from a generated column. */
  async function keysOf(scheme, rows, timeType = "TIMESTAMP") {
    const values = rows.map((row, id) =>
      [id, ...Object.values(row)].map((value) =>
        typeof value === "string" ? `'${value}'` : `${value}`,
      ),
    );
    const key = scheme.toSql(dialect);
    const columns = `${COLUMNS}, "when" ${timeType}`;
    const table =
      dialect === "clickhouse"
        ? `(${columns.replace(/DOUBLE PRECISION/g, "Nullable(Float64)").replace(/TIMESTAMP\w*$/, "Nullable(DateTime64(3, 'UTC'))")}, n Nullable(Int64) MATERIALIZED ${key}) ENGINE = Memory`
        : `(${columns}, n BIGINT GENERATED ALWAYS AS ${key} ${dialect === "duckdb" ? "" : "STORED"})`;
    await db.run(`DROP TABLE IF EXISTS t; CREATE TABLE t ${table};
      INSERT INTO t VALUES (${values.join("), (")})`);
    return (await db.query("SELECT n FROM t ORDER BY id")).map(([key]) => key && BigInt(key));
  }

  test.each([
    {},
    { radix: 2, level: 21 },
    { radix: 4, level: 3 },
    { radix: 10, level: 4 },
    { radix: 5, applyType: "FsT", level: 5 },
    { level: 0 },
    { axes: AXES.slice(1, 2), level: 20 },
    { axes: AXES.slice(0, 2), radix: 2, applyType: "Fs", level: 16 },
  ])("gives the keys of `key` (%#)", async (options) => {
    const scheme = new KeyScheme({ axes: AXES, ...options });
    expect(await keysOf(scheme, random)).toEqual(random.map((row) => scheme.key(row)));
  });

  test("reads dates and zoned times alike", async () => {
    const scheme = new KeyScheme({ axes: AXES });
    for (const [type, when] of [
      ["DATE", "2024-07-26"],
      ["TIMESTAMPTZ", "2024-07-26 19:30:00+02:00"],
    ]) {
      const row = { ...random[0], when };
      expect(await keysOf(scheme, [row], type)).toEqual([scheme.key(row)]);
    }
  });

  test.runIf(dialect === "sqlite")(
    "reads every form that databases export, to the millisecond",
    async () => {
      const axes = [{ name: "when", type: "time", min: "2024-03-20", max: "2024-03-30" }];
      const scheme = new KeyScheme({ axes, level: 20 });
      const rows = [
        "2024-03-25 17:30",
        "2024-03-25T17:30:09",
        "2024-03-25 17:30:09.5",
        "2024-03-25 17:30:59.999600",
      ]
        .flatMap((clock) =>
          [
            "",
            "Z",
            "+00",
            "-03",
            "+0100",
            " -0330",
            "+05:45",
            " +01:00",
            "+00:19:32",
            "-00:44:30",
            "+01:00[Europe/Paris]",
          ].map((zone) => clock + zone),
        )
        .concat("2024-03-25", "2024-03-25 24:00:00", 1711387809123)
        .map((when) => ({ ...random[0], when }));
      expect(await keysOf(scheme, rows, "TEXT")).toEqual(rows.map((row) => scheme.key(row)));
    },
  );

  test.runIf(dialect === "sqlite")("keys an integer past 2^53", async () => {
    const scheme = new KeyScheme({ axes: [{ name: "id", min: 0, max: 1e16 }], level: 3 });
    const [[key]] = await db.query(
      `SELECT ${scheme.toSql(dialect)} FROM (SELECT 9007199254740993 AS id)`,
    );
    expect(key).toBe(`${scheme.key({ id: 9007199254740993n })}`);
  });

  test("a missing or outlying value has no key", async () => {
    const changes = [
      { lon: null },
      { [ODD_NAME]: 0.81 },
      { [ODD_NAME]: -5 },
      { when: "2019-12-31" },
      { when: null },
      ...["lon", ODD_NAME].flatMap((name) =>
        ["NaN", "Infinity", "-Infinity", 9.96921e36, -1e308].map((value) => ({ [name]: value })),
      ),
    ];
    const texts = [
      "soon",
      "now",
      "17:30",
      "2024-02-30",
      "2024-03-25 17:30 CET",
      "2024-03-25 17:30+99:99",
      "2024-03-25 17:30+01:60",
    ];
    const times = { sqlite: texts, clickhouse: [] }[dialect] ?? [
      "infinity",
      "-infinity",
      "9999-12-31",
    ];
    const rows = [
      ...changes,
      ...times.map((when) => ({ when })),
      ...(dialect === "sqlite" ? [{ lon: "" }] : []),
    ];
    expect(
      await keysOf(
        new KeyScheme({ axes: AXES }),
        rows.map((change) => ({ ...random[0], ...change })),
      ),
    ).toEqual(rows.map(() => null));
  });

  test("on the edges of cells keys may differ, and `ranges` finds the row either way", async () => {
    let differing = 0;
    for (const options of [{ level: 2 }, { radix: 10, level: 1 }, { radix: 90, level: 1 }, {}]) {
      const scheme = new KeyScheme({ axes: AXES, ...options });
      const keys = await keysOf(scheme, onEdges);
      for (const [at, row] of onEdges.entries()) {
        const runs = [...scheme.ranges(row)];
        for (const key of [keys[at], scheme.key(row)])
          expect(
            runs.some(([lo, hi]) => lo <= key && key <= hi),
            JSON.stringify(row),
          ).toBe(true);
        differing += Number(keys[at] !== scheme.key(row));
      }
    }
    expect(differing).toBeGreaterThan(0);
  });
});
