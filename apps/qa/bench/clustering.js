// What a key gains on real data. Each function gives the rows of a table, its heading first.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { KeyScheme } from "@planepath/graycode";
import { cities } from "../real/cities.js";
import { ENGINES } from "../real/engines.js";
import { cellOf, curveOrders } from "./orders.js";
import { seededWords } from "./seeded.js";

const vega = (file) =>
  fileURLToPath(new URL(`../real/node_modules/vega-datasets/data/${file}`, import.meta.url));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const percent = (share) => `${(100 * share).toFixed(1)}%`;

function randomsFrom(seed) {
  const words = seededWords(9999, seed).values();
  return () => words.next().value / 2 ** 32;
}

/** Forty boxes for each of the seven subsets of three axes. A given axis has 1% to 20% of the rows. */
function subsetQueries(columns) {
  const random = randomsFrom(11);
  const sorted = columns.map((column) => column.toSorted());
  const at = (values, share) =>
    values[Math.min(values.length - 1, Math.floor(share * values.length))];
  return [1, 2, 3, 4, 5, 6, 7].map((subset) =>
    Array.from({ length: 40 }, () =>
      sorted.map((values, axis) => {
        const width = subset & (1 << axis) ? 0.01 * 20 ** random() : 1;
        const start = (1 - width) * random();
        return [at(values, start), at(values, start + width)];
      }),
    ),
  );
}

function boundsOf(columns) {
  return columns.map((column) =>
    [Math.min, Math.max].map((pick) => column.reduce((a, b) => pick(a, b))),
  );
}

function keysOf(order, columns, bounds) {
  return columns[0].map((_, row) =>
    order.key(
      cellOf(
        order,
        bounds,
        columns.map((column) => column[row]),
      ),
    ),
  );
}

async function bestTime(work, rounds = 5) {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** Three million flights, sorted and saved as Parquet by DuckDB. */
export async function* rowGroups() {
  const names = ["distance", "delay", "moment"];
  const [db, folder] = [await ENGINES.duckdb(), mkdtempSync(join(tmpdir(), "planepath-bench-"))];
  await db.run(
    `CREATE TABLE flights AS SELECT *, epoch_ms(date) AS moment FROM '${vega("flights-3m.parquet")}'`,
  );
  const columns = [];
  for (const name of names)
    columns.push(
      Float64Array.from(await db.query(`SELECT ${name} FROM flights`), ([value]) => value),
    );
  const [bounds, subsets] = [boundsOf(columns), subsetQueries(columns)];
  const axes = names.map((name, axis) => ({ name, min: bounds[axis][0], max: bounds[axis][1] }));
  const sorts = {
    "The three columns in turn": async () => "FROM flights ORDER BY moment, distance, delay",
    ...Object.fromEntries(
      Object.entries(curveOrders(3)).map(([name, order]) => [
        name,
        async () => {
          const radix = { "Binary Gray": 2, Peano: 3 }[name];
          if (radix)
            return `FROM flights ORDER BY ${new KeyScheme({ axes, radix }).toSql("duckdb")}`;
          writeFileSync(
            join(folder, "keys.csv"),
            `key\n${keysOf(order, columns, bounds).join("\n")}`,
          );
          return `FROM flights POSITIONAL JOIN '${folder}/keys.csv' ORDER BY key`;
        },
      ]),
    ),
  };
  yield ["Sorted by", "Row groups read", "On the worst subset", "On the best", "Query time"];
  let first;
  for (const [name, sort] of Object.entries(sorts)) {
    const file = join(folder, `${name}.parquet`);
    await db.run(`COPY (SELECT flights.* ${await sort()}) TO '${file}' (ROW_GROUP_SIZE 8192)`);
    const groups = [];
    for (const [group, column, min, max] of await db.query(
      `SELECT row_group_id, path_in_schema, stats_min_value, stats_max_value FROM parquet_metadata('${file}')`,
    )) {
      groups[group] ??= [];
      groups[group][names.indexOf(column)] = [Number(min), Number(max)];
    }
    const meets = (box, group) =>
      box.every(([low, high], axis) => low <= group[axis][1] && group[axis][0] <= high);
    const shares = subsets.map(
      (boxes) =>
        sum(boxes.map((box) => groups.filter((group) => meets(box, group)).length)) /
        boxes.length /
        groups.length,
    );
    const found = [];
    const time = await bestTime(async () => {
      for (const [at, box] of subsets.flatMap((boxes) => boxes.slice(0, 10)).entries()) {
        const where = box
          .map(([low, high], axis) => `${names[axis]} BETWEEN ${low} AND ${high}`)
          .join(" AND ");
        found[at] = await db.query(`SELECT count(*), max(origin) FROM '${file}' WHERE ${where}`);
      }
    }, 3);
    first ??= { time, found };
    assert.deepEqual(found, first.found);
    yield [
      name,
      ...[sum(shares) / 7, Math.max(...shares), Math.min(...shares)].map(percent),
      (time / first.time).toFixed(2),
    ];
  }
  db.close();
  rmSync(folder, { recursive: true });
}

function countBelow(sorted, value) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The rows that scans of one sorted key read, for each row that they find. */
function* scans(columns, bounds, boxes, sortedAxis) {
  const caps = [1, 8, 64];
  const isIn = (box, row) =>
    box.every(([low, high], axis) => low <= columns[axis][row] && columns[axis][row] <= high);
  const found = sum(
    boxes.map((box) => columns[0].reduce((count, _, row) => count + isIn(box, row), 0)),
  );
  const plain = columns[sortedAxis].toSorted();
  const plainRead = sum(
    boxes.map(
      (box) => countBelow(plain, box[sortedAxis][1] + 1e-9) - countBelow(plain, box[sortedAxis][0]),
    ),
  );
  yield ["Sorted by", ...caps.map((cap) => `${cap} range${cap > 1 ? "s" : ""}`)];
  yield ["The columns in turn", (plainRead / found).toFixed(2), "", ""];
  for (const [name, order] of Object.entries(curveOrders(columns.length))) {
    const keys = keysOf(order, columns, bounds).sort();
    const read = (box, cap) =>
      sum(
        order
          .ranges(
            ...[0, 1].map((end) =>
              cellOf(
                order,
                bounds,
                box.map((ends) => ends[end]),
              ),
            ),
            cap,
          )
          .map(([lo, hi]) => countBelow(keys, hi + 1) - countBelow(keys, lo)),
      );
    yield [
      name,
      ...caps.map((cap) => (sum(boxes.map((box) => read(box, cap))) / found).toFixed(2)),
    ];
  }
}

export function flightScans() {
  const flights = JSON.parse(readFileSync(vega("flights-200k.json"), "utf8"));
  const columns = ["distance", "delay", "time"].map((name) =>
    Float64Array.from(flights, (flight) => flight[name]),
  );
  return scans(columns, boundsOf(columns), subsetQueries(columns).flat(), 2);
}

const WORLD = [
  [-180, 180],
  [-90, 90],
];

/** Two hundred boxes round cities, with sides of 0.05° to 20°. */
function cityBoxes() {
  const random = randomsFrom(12);
  return Array.from({ length: 200 }, () => {
    const { lon, lat } = cities[Math.floor(random() * cities.length)];
    const side = 0.05 * 400 ** random();
    return [lon, lat]
      .map((value) => value - side * random())
      .map((low) => [low, low + side].map((end) => Number(end.toFixed(6))));
  });
}

export function cityScans() {
  const columns = ["lon", "lat"].map((name) => Float64Array.from(cities, (city) => city[name]));
  return scans(columns, WORLD, cityBoxes(), 0);
}

/** For each database, the tables to compare: how each is made, and how a box is asked of it. */
function cityTables(dialect) {
  const copy = (table, order) => `CREATE TABLE ${table} AS SELECT * FROM places ORDER BY ${order}`;
  const indexed = (table, order, index) =>
    `${copy(table, order)}; CREATE INDEX ${table}_index ON ${table} ${index}`;
  const tree =
    dialect === "sqlite"
      ? [
          "CREATE VIRTUAL TABLE tree USING rtree(id, x1, x2, y1, y2); INSERT INTO tree SELECT id, lon, lon, lat, lat FROM places",
          ([[x1, x2], [y1, y2]]) =>
            `tree CROSS JOIN places USING (id) WHERE x2 >= ${x1} AND x1 <= ${x2} AND y2 >= ${y1} AND y1 <= ${y2} AND`,
        ]
      : [
          indexed("tree", "id", "USING gist (point(lon, lat))"),
          ([[x1, x2], [y1, y2]]) =>
            `tree WHERE point(lon, lat) <@ box(point(${x1}, ${y1}), point(${x2}, ${y2})) AND`,
        ];
  return { indexed, tree };
}

export async function* cityQueries() {
  const scheme = new KeyScheme({
    axes: ["lon", "lat"].map((name, axis) => ({ name, min: WORLD[axis][0], max: WORLD[axis][1] })),
  });
  const boxes = cityBoxes();
  // In a shuffled order, as rows arrive in most tables.
  const ids = seededWords(cities.length, 13);
  const rows = cities.map(
    (city, at) =>
      `(${ids[at]}, '${city.name.replaceAll("'", "''")}', ${city.lon}, ${city.lat}, ${scheme.key(city)})`,
  );
  const byKey =
    (table, maxRuns) =>
    ([lon, lat]) =>
      `${table} WHERE (${[...scheme.ranges({ lon, lat }, { maxRuns })].map(([lo, hi]) => `n BETWEEN ${lo} AND ${hi}`).join(" OR ")}) AND`;
  const times = {};
  for (const dialect of ["sqlite", "postgres"]) {
    const db = await ENGINES[dialect]();
    const { indexed, tree } = cityTables(dialect);
    const id = dialect === "sqlite" ? "INTEGER" : "BIGINT";
    await db.run(
      `CREATE TABLE places (id ${id} PRIMARY KEY, name TEXT, lon DOUBLE PRECISION, lat DOUBLE PRECISION, n BIGINT)`,
    );
    for (let at = 0; at < rows.length; at += 5000)
      await db.run(`INSERT INTO places VALUES ${rows.slice(at, at + 5000)}`);
    for (const script of [
      tree[0],
      indexed("plain", "id", "(lon, lat)"),
      indexed("by_lon", "lon, lat", "(lon, lat)"),
      indexed("keyed", "id", "(n)"),
      indexed("by_key", "n", "(n)"),
      "ANALYZE",
    ])
      await db.run(script);
    const ways = {
      "B-tree on (lon, lat)": () => "plain WHERE",
      "The same, table sorted by it": () => "by_lon WHERE",
      "R*Tree, GiST": tree[1],
      "Key, 8 ranges": byKey("keyed", 8),
      ...Object.fromEntries(
        [1, 4, 8, 16, 64].map((cap) => [`Table sorted by key, ${cap}`, byKey("by_key", cap)]),
      ),
    };
    const scripts = Object.values(ways).map((from) =>
      boxes
        .map(
          (box) =>
            `SELECT count(*), max(length(name)) FROM ${from(box)} lon BETWEEN ${box[0].join(" AND ")} AND lat BETWEEN ${box[1].join(" AND ")}`,
        )
        .join(";\n"),
    );
    const expected = await db.query(scripts[0]);
    const best = scripts.map(() => Infinity);
    for (let round = 0; round < 7; round++) {
      for (const [at, script] of scripts.entries())
        best[at] = Math.min(
          best[at],
          await bestTime(async () => assert.deepEqual(await db.query(script), expected), 1),
        );
    }
    for (const [at, name] of Object.keys(ways).entries())
      times[name] = [...(times[name] ?? []), (best[at] / best[0]).toFixed(2)];
    await db.close();
  }
  yield ["Query time, against the first row", "SQLite", "PostgreSQL"];
  yield* Object.entries(times).map((row) => row.flat());
}
