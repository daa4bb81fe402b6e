// Three million flights in real engines: what queries read under each order, and what the sort costs.
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FittedScheme } from "@planepath/graycode";
import { FLIGHTS } from "../../real/datasets.js";
import { ENGINES } from "../../real/engines.js";
import { columnsOf } from "./blocks.js";
import { keysOf, ORDERS } from "./orders.js";
import { bestTime, percent, subsetQueries, sum } from "./queries.js";

const NAMES = ["distance", "delay", "date"];
const PLAIN = "date, distance, delay";

const iso = (time) => `'${new Date(time).toISOString().replace("T", " ").slice(0, 19)}'`;
const whereOf = (box) =>
  box
    .flatMap((ends, axis) =>
      ends ? `${NAMES[axis]} BETWEEN ${ends.map(axis === 2 ? iso : String).join(" AND ")}` : [],
    )
    .join(" AND ");

/** The flights with a key for each baseline, as a Parquet file; the fitted scheme; and the queries. */
async function prepare(db, folder) {
  await db.run(`CREATE TABLE flights AS FROM '${FLIGHTS}'`);
  const columns = await columnsOf(db, "flights", ["distance", "delay", "epoch_ms(date)"]);
  const [z, hilbert] = ["Z-order on ranks", "Hilbert order on ranks"].map((name) =>
    keysOf(ORDERS[name](columns), columns),
  );
  writeFileSync(
    join(folder, "keys.csv"),
    `z,hilbert\n${Array.from(z, (key, row) => `${key},${hilbert[row]}`).join("\n")}`,
  );
  await db.run(
    `COPY (FROM flights POSITIONAL JOIN '${folder}/keys.csv') TO '${folder}/keyed.parquet'`,
  );
  function* rows() {
    for (const row of z.keys())
      yield { distance: columns[0][row], delay: columns[1][row], date: columns[2][row] };
  }
  const scheme = FittedScheme.fit(rows(), {
    axes: ["distance", "delay", { name: "date", type: "time" }],
  });
  return { scheme, subsets: subsetQueries(columns), columns };
}

/** The share of rows that ClickHouse reads, by its own estimate. */
async function granules(db, folder, subsets, order) {
  const isPlain = order === PLAIN;
  const indexes = NAMES.map((name) => `INDEX by_${name} ${name} TYPE minmax`);
  await db.run(`DROP TABLE IF EXISTS flights;
    CREATE TABLE flights (date DateTime('UTC'), delay Int32, distance Int32, origin String, z UInt64, hilbert UInt64, ${isPlain ? "" : `n UInt64 MATERIALIZED ${order},`} ${indexes})
    ENGINE = MergeTree ORDER BY (${isPlain ? order : "n"});
    INSERT INTO flights SELECT date, delay, distance, origin, z, hilbert FROM file('${folder}/keyed.parquet');
    OPTIMIZE TABLE flights FINAL`);
  const rows = [];
  for (const box of subsets.flat()) {
    const [estimate] = await db.query(
      `EXPLAIN ESTIMATE SELECT max(origin) FROM flights WHERE ${whereOf(box)}`,
    );
    rows.push(Number(estimate?.[3] ?? 0));
  }
  return sum(rows) / rows.length / 3e6;
}

export async function* inEngines() {
  const folder = mkdtempSync(join(tmpdir(), "planepath-bench-"));
  const [duckdb, clickhouse] = [await ENGINES.duckdb(), await ENGINES.clickhouse()];
  const { scheme, subsets, columns } = await prepare(duckdb, folder);
  const cells = columns.map((column, axis) => {
    const [least, most] = [Math.min, Math.max].map((pick) => column.reduce((a, b) => pick(a, b)));
    const value = axis === 2 ? "toUInt32(date) * 1000" : NAMES[axis];
    return `toUInt16((${value} - ${least}) * 65535 / ${most - least})`;
  });
  const orders = {
    "The columns in turn": PLAIN,
    "ClickHouse's `mortonEncode`, equal cells": `mortonEncode(${cells})`,
    "Z-order on ranks": "z",
    "Hilbert order on ranks": "hilbert",
    "Fitted key": scheme.toSql("clickhouse"),
  };
  yield ["Sorted by", "Rows that ClickHouse reads"];
  for (const [name, order] of Object.entries(orders))
    yield [name, percent(await granules(clickhouse, folder, subsets, order))];
  duckdb.close();
  clickhouse.close();
  rmSync(folder, { recursive: true });
}

export async function* sortTimes() {
  const folder = mkdtempSync(join(tmpdir(), "planepath-bench-"));
  const duckdb = await ENGINES.duckdb();
  await duckdb.run(`CREATE TABLE flights AS FROM '${FLIGHTS}' ORDER BY hash(date, delay, distance, origin);
    COPY flights TO '${folder}/all.parquet'; COPY (FROM flights LIMIT 1000000) TO '${folder}/million.csv'`);
  const sample = (
    await duckdb.query("SELECT date, delay, distance, origin FROM flights LIMIT 30000")
  ).map(([date, delay, distance, origin]) => ({
    date,
    delay: Number(delay),
    distance: Number(distance),
    origin,
  }));
  const [clickhouse, postgres] = [await ENGINES.clickhouse(), await ENGINES.postgres()];
  await clickhouse.run(
    `CREATE TABLE flights ENGINE = Memory AS SELECT * FROM file('${folder}/all.parquet') SETTINGS schema_inference_make_columns_nullable = 0`,
  );
  chmodSync(folder, 0o755);
  await postgres.run(`CREATE TABLE flights (date timestamp, delay integer, distance integer, origin text COLLATE "C", destination text);
    COPY flights FROM '${folder}/million.csv' CSV HEADER; SET work_mem = '512MB'; ANALYZE`);
  const engines = {
    duckdb: [
      duckdb,
      (order) => `CREATE OR REPLACE TABLE sorted AS FROM flights ORDER BY ${order}`,
      3,
    ],
    clickhouse: [clickhouse, (order) => `SELECT * FROM flights ORDER BY ${order} FORMAT Null`, 3],
    postgres: [postgres, (order) => `SELECT * FROM flights ORDER BY ${order} OFFSET 999999`],
  };
  yield [
    "Sorting by the SQL key, over the plain columns",
    "DuckDB, at most 3",
    "ClickHouse, at most 3",
    "PostgreSQL",
  ];
  for (const axes of [
    ["date", "distance", "delay"],
    ["origin", "delay", "date"],
  ]) {
    const scheme = FittedScheme.fit(sample, { axes, groups: 367 });
    const cells = [];
    for (const [dialect, [db, sort, target]] of Object.entries(engines)) {
      const [ours, plain] = [
        await bestTime(() => db.run(sort(scheme.toSql(dialect))), 3),
        await bestTime(() => db.run(sort(`${axes}`)), 3),
      ];
      cells.push(`${(ours / plain).toFixed(2)}${ours / plain > target ? " **missed**" : ""}`);
    }
    yield [axes.join(", "), ...cells];
  }
  for (const [db] of Object.values(engines)) await db.close();
  rmSync(folder, { recursive: true });
}
