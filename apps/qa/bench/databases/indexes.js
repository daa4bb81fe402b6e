// A bounded key on longitude and latitude, against the indexes that databases have.
import assert from "node:assert/strict";
import { KeyScheme } from "@planepath/graycode";
import { cities } from "../../real/cities.js";
import { ENGINES } from "../../real/engines.js";
import { seededWords } from "../seeded.js";
import { bestTime, cityBoxes, WORLD } from "./queries.js";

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
