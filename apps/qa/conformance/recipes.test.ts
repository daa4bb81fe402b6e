// The recipes of the guide to keys, run as they are printed, far from UTC, against a full scan.
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { FLIGHTS, quakes } from "../real/datasets.js";
import { ENGINES } from "../real/engines.js";
import { snakeFigure } from "../real/snake.js";

const guide = readFileSync("../docs-site/docs/databases.md", "utf8");
const blockAfter = (heading) =>
  /^```sh\n(.*?)^```/ms.exec(guide.slice(guide.indexOf(`${heading}\n`)))[1];

const root = mkdtempSync(join(tmpdir(), "planepath-recipes-"));
symlinkSync(resolve("../cli/dist/planepath.cjs"), join(root, "planepath"));
let duckdb: unknown;
let postgres: unknown;
beforeAll(async () => {
  [duckdb, postgres] = [await ENGINES.duckdb(), await ENGINES.postgres()];
}, 120000);
afterAll(async () => {
  duckdb.close();
  await postgres.close();
  rmSync(root, { recursive: true });
});

/** The rows that a script prints, as the first three cells of each. */
async function rowsFrom(script, cwd) {
  const { host, port, user, database } = postgres.address;
  const zone = "Asia/Kathmandu";
  const env = {
    PATH: `${root}:${resolve("real/bin")}:${process.env.PATH}`,
    HOME: cwd,
    TZ: zone,
    PGTZ: zone,
    PGHOST: host,
    PGPORT: port,
    PGUSER: user,
    PGDATABASE: database,
  };
  const { stdout } = await promisify(execFile)(
    "bash",
    ["--norc", "-euo", "pipefail", "-c", script],
    { cwd, env, maxBuffer: 2 ** 28 },
  );
  const rows = stdout.matchAll(
    /^(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d)[^,|\t]*[,|\t]([^,|\t]*)[,|\t](.*)$/gm,
  );
  return Array.from(
    rows,
    ([, date, delay, origin]) => `${date} ${delay.replace(/\\N|\.0$/, "")} ${origin}`,
  ).sort();
}

function scan(file, isWanted) {
  const rows = [];
  for (const [line] of readFileSync(file, "latin1").matchAll(/^\d.*/gm)) {
    const [date, delay, , origin] = line.split(",");
    if (isWanted({ date, delay, origin })) rows.push(`${date.slice(0, 19)} ${delay} ${origin}`);
  }
  expect(rows.length).toBeGreaterThan(20);
  return rows.sort();
}

/** The guide's query, and what is changed in it for each table. */
const TABLES = {
  flights: {
    save: (file, all) =>
      duckdb.run(
        `COPY (FROM '${FLIGHTS}' ${all ? "" : "WHERE hash(date, origin) % 10 = 0"}) TO '${file}'`,
      ),
    changes: {},
  },
  // Real empty cells, and times with milliseconds, under the flights' names.
  earthquakes: {
    save(file) {
      const lines = quakes().map(({ time, felt, sig, net, alert }) => [
        new Date(time).toISOString().replace("T", " ").slice(0, -1),
        felt,
        sig,
        net,
        alert,
      ]);
      writeFileSync(file, `date,delay,distance,origin,destination\n${lines.join("\n")}\n`);
    },
    changes: { LAX: "ci", "2001-03-09": "2018-02-02", "2001-03-10": "2018-02-03" },
  },
};

describe.each(Object.entries(TABLES))("%s", (_name, { save, changes }) => {
  const changed = (text) => text.replace(/LAX|2001-03-\d\d/g, (word) => changes[word] ?? word);
  const isWanted = ({ date, origin }) =>
    origin === changed("LAX") && date.startsWith(changed("2001-03-09"));

  test.each(["SQLite", "PostgreSQL", "DuckDB and Parquet", "ClickHouse"])(
    "in %s",
    async (engine) => {
      const cwd = mkdtempSync(join(root, "run-"));
      const file = join(cwd, "flights.csv");
      const isLarge = /DuckDB|ClickHouse/.test(engine);
      await save(file, isLarge);
      await postgres.run("DROP TABLE IF EXISTS flights");
      const recipe = changed(blockAfter(`### ${engine}`));
      const opening = isLarge ? "" : changed(blockAfter("# Database keys"));
      expect(await rowsFrom(opening + recipe, cwd)).toEqual(scan(file, isWanted));
      if (!isLarge || changes.LAX) return;

      // Other queries of the three million, by the recipe's last command.
      const last = recipe
        .trimEnd()
        .split(/\n(?=\S)/)
        .at(-1);
      for (const [where, isFound] of [
        ["delay >= 600", ({ delay }) => Number(delay) >= 600],
        [
          "origin >= 'X' AND delay BETWEEN -1 AND 0",
          ({ delay, origin }) => origin >= "X" && ["-1", "0"].includes(delay),
        ],
        ["date >= '2001-06-30 23:00:00'", ({ date }) => date >= "2001-06-30 23"],
      ])
        expect(await rowsFrom(last.replace(/WHERE .*"/s, `WHERE ${where}"`), cwd)).toEqual(
          scan(file, isFound),
        );
      rmSync(cwd, { recursive: true });
    },
  );
});

test("the guide's picture is what the cities give", async () => {
  await expect(snakeFigure()).toMatchFileSnapshot("../../docs-site/docs/snake.svg");
});
