import { PGlite } from "@electric-sql/pglite";
import fc from "fast-check";
import initSqlJs from "sql.js";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { output, run } from "./run.js";

const GRID = "--bounds -180,-90,180,90 --level 20".split(" ");
const COLUMN = 'gray "key"; DROP TABLE places';
const QUOTED = `"${COLUMN.replaceAll('"', '""')}"`;
const TABLE = `CREATE TABLE places (id INTEGER, lon DOUBLE PRECISION, lat DOUBLE PRECISION, ${QUOTED} BIGINT)`;
const INDEX = `CREATE INDEX by_key ON places (${QUOTED}); ANALYZE`;

// Each has rows on its corners, and some lie on the edges of cells or of the bounds.
const BOXES = [
  [2.2, 48.8, 12.5, 55.9],
  [-5.625, -2.8125, 0, 0],
  [170, 80, 180, 90],
  [-180, -90, -171.3, -85.00001],
  [-100, 33.3, 100, 33.4],
];

let csv = "";
beforeAll(async () => {
  const words = fc.sample(fc.noBias(fc.tuple(fc.nat(360e5), fc.nat(180e5))), {
    seed: 1,
    numRuns: 100000 - 4 * BOXES.length,
  });
  const points = words.map(([x, y]) => [(x - 180e5) / 1e5, (y - 90e5) / 1e5]);
  for (const [x1, y1, x2, y2] of BOXES) points.push([x1, y1], [x1, y2], [x2, y1], [x2, y2]);
  const input = `id,lon,lat\n${points.map((point, id) => `${id},${point}\n`).join("")}`;
  csv = await output(
    ["index", "graycode", "--x", "lon", "--y", "lat", "--column", COLUMN, ...GRID],
    {
      input,
    },
  );
}, 120000);

async function sqlite() {
  const db = new (await initSqlJs()).Database();
  db.run(`${TABLE}; BEGIN`);
  const insert = db.prepare("INSERT INTO places VALUES (?, ?, ?, ?)");
  for (const line of csv.trim().split("\n").slice(1)) insert.run(line.split(","));
  db.run(`COMMIT; ${INDEX}`);
  const query = (sql) => db.exec(sql)[0]?.values ?? [];
  return { query, plan: (sql) => query(`EXPLAIN QUERY PLAN ${sql}`), close: () => db.close() };
}

async function postgres() {
  const db = await PGlite.create();
  await db.exec(TABLE);
  await db.query("COPY places FROM '/dev/blob' WITH (FORMAT csv, HEADER)", [], {
    blob: new Blob([csv]),
  });
  await db.exec(INDEX);
  const query = async (sql) => (await db.query(sql, [], { rowMode: "array" })).rows;
  return { query, plan: (sql) => query(`EXPLAIN ${sql}`), close: () => db.close() };
}

describe.each([
  ["SQLite", sqlite],
  ["PostgreSQL", postgres],
])("%s", (_name, open) => {
  let db: unknown;
  beforeAll(async () => {
    db = await open();
  }, 120000);
  afterAll(() => db.close());

  const predicate = async (box, ...more) =>
    await output([
      "ranges",
      "graycode",
      ...box.map(String),
      ...GRID,
      "--format",
      "sql",
      "--column",
      COLUMN,
      ...more,
    ]);
  const filter = ([x1, y1, x2, y2]) =>
    `lon BETWEEN ${x1} AND ${x2} AND lat BETWEEN ${y1} AND ${y2}`;
  const ids = async (where) =>
    (await db.query(`SELECT id FROM places WHERE ${where} ORDER BY id`)).flat();

  test("all rows are loaded", async () => {
    expect(await db.query(`SELECT count(${QUOTED}) FROM places`)).toEqual([[100000]]);
  });

  test.each(BOXES)(
    "the box %d, %d to %d, %d gives the rows of a full scan, through the index",
    async (...box) => {
      const scanned = await ids(filter(box));
      const where = `${await predicate(box)} AND ${filter(box)}`;
      expect(scanned.length).toBeGreaterThan(20);
      expect(await ids(where)).toEqual(scanned);
      const plan = (await db.plan(`SELECT id FROM places WHERE ${where}`)).join("\n");
      expect(plan).toContain("by_key");
      expect(plan).not.toMatch(/Seq Scan|SCAN places/);
    },
  );

  test("no ranges and very many are both valid SQL", async () => {
    expect(
      await ids(
        (await run(["ranges", "graycode", "200", "0", "201", "1", ...GRID, "--format", "sql"]))
          .stdout,
      ),
    ).toEqual([]);
    expect(
      await ids(`${await predicate(BOXES[0], "--max-ranges", "1500")} AND ${filter(BOXES[0])}`),
    ).toEqual(await ids(filter(BOXES[0])));
  });
});
