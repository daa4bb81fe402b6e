// Query times under a key, against the table as a user has it: in date order, with default settings.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { repeatedFlights } from "../../real/datasets.js";
import { ENGINES } from "../../real/engines.js";
import { fitParquet } from "../../real/parquet.js";
import { bestTime, percent } from "./queries.js";

const AXES = { origin: "text", delay: "number", date: "time" };
const BY_HAND = "year(date), origin, date";

/** A busy airport, a middling one and a quiet one. */
const AIRPORTS = ["LAX", "AUS", "BOI"];
const DAYS = ["2001-01-17", "2001-03-09", "2001-06-02"];

/** Three queries for each filter. */
const FILTERS = {
  "One origin": AIRPORTS.map((code) => `origin = '${code}'`),
  "A delay over 3, 4 or 5 hours": [180, 240, 300].map((minutes) => `delay > ${minutes}`),
  "One origin, and a delay over an hour": AIRPORTS.map(
    (code) => `origin = '${code}' AND delay > 60`,
  ),
  "One origin, in 2001": AIRPORTS.map((code) => `origin = '${code}' AND date < '2002-01-01'`),
  "One day": DAYS.map((day) => `date BETWEEN '${day} 00:00:00' AND '${day} 23:59:59'`),
  "One destination, which is no axis": AIRPORTS.map((code) => `destination = '${code}'`),
};

/** For each filter, the milliseconds of a query on each table. All the tables must give one answer. */
async function queryTimes(db, tables) {
  const rows = [];
  for (const filters of Object.values(FILTERS)) {
    const ask = async (table) => {
      const answers = [];
      for (const where of filters)
        answers.push(
          await db.query(`SELECT count(*), sum(delay), sum(distance) FROM ${table} WHERE ${where}`),
        );
      return answers;
    };
    const expected = await ask(tables[0]);
    const best = tables.map(() => Infinity);
    for (let round = 0; round < 5; round++)
      for (const [at, table] of tables.entries()) {
        const time = await bestTime(async () => assert.deepEqual(await ask(table), expected), 1);
        best[at] = Math.min(best[at], time / filters.length);
      }
    rows.push(best.map((time) => `${time.toFixed(time < 10 ? 1 : 0)} ms`));
  }
  return rows;
}

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;

async function inDuckdb(db, given, scheme) {
  const files = [given];
  for (const order of [`${scheme.toSql("duckdb")}, date`, BY_HAND]) {
    files.push(`${given}.${files.length}.parquet`);
    await db.run(`COPY (FROM '${given}' ORDER BY ${order}) TO '${files.at(-1)}'`);
  }
  const times = await queryTimes(
    db,
    files.map((file) => `'${file}'`),
  );
  return [...times, files.map((file) => megabytes(statSync(file).size))];
}

async function inClickhouse(given, scheme) {
  const db = await ENGINES.clickhouse();
  // It would remember which granules met a filter, and so hide the cost of the first query.
  await db.run("SET use_query_condition_cache = 0");
  const indexes = Object.keys(AXES).map((name) => `INDEX by_${name} ${name} TYPE minmax`);
  const tables = {
    given: ["", "date"],
    keyed: [`, n Int32 MATERIALIZED ${scheme.toSql("clickhouse")}, ${indexes}`, "n"],
    by_hand: ["", BY_HAND],
  };
  const sizes = [];
  for (const [table, [extras, order]] of Object.entries(tables)) {
    await db.run(`CREATE OR REPLACE TABLE ${table} (date DateTime('UTC'), delay Int32, distance Int32, origin String, destination String ${extras})
      ENGINE = MergeTree ORDER BY (${order});
      INSERT INTO ${table} SELECT * FROM file('${given}'); OPTIMIZE TABLE ${table} FINAL`);
    const [[bytes]] = await db.query(
      `SELECT total_bytes FROM system.tables WHERE name = '${table}'`,
    );
    sizes.push(megabytes(bytes));
  }
  const times = await queryTimes(db, Object.keys(tables));
  db.close();
  return [...times, sizes];
}

async function* compared(periods) {
  const folder = mkdtempSync(join(tmpdir(), "planepath-bench-"));
  const [db, given] = [await ENGINES.duckdb(), join(folder, "given.parquet")];
  await db.run(`COPY (${repeatedFlights(periods)}) TO '${given}'`);
  const { scheme, groups, forecast } = await fitParquet(db, given, AXES);
  const granules = Math.ceil((periods * 3e6) / 8192);
  const finer = await fitParquet(db, given, AXES, granules);
  const duckdb = await inDuckdb(db, given, scheme);
  db.close();
  const clickhouse = await inClickhouse(given, finer.scheme);
  rmSync(folder, { recursive: true });
  const orders = (engine) =>
    ["date order", "the key", "by hand"].map((order) => `${engine}, ${order}`);
  yield [`${3 * periods} million flights`, ...orders("DuckDB"), ...orders("ClickHouse")];
  for (const [at, name] of [...Object.keys(FILTERS), "Size"].entries())
    yield [name, ...duckdb[at], ...clickhouse[at]];
  for (const [at, { axes, before, after }] of forecast.entries()) {
    const shares = [before, after, finer.forecast[at].before, finer.forecast[at].after].map(
      percent,
    );
    yield [
      `Forecast, ${axes}, ${groups} and ${granules} groups`,
      ...shares.toSpliced(2, 0, ""),
      "",
    ];
  }
}

export const realFlights = () => compared(1);
export const repeatedTwentyTimes = () => compared(20);
