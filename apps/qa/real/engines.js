// Three databases behind one face: `run` a script, `query` for rows of text or null, and `close`.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { DuckDBInstance } from "@duckdb/node-api";
import { PGlite } from "@electric-sql/pglite";

const asText = (rows) =>
  rows.map((row) => row.map((value) => (value === null ? null : `${value}`)));

/** Debian's sqlite3 shell, as the builds on npm lack the R*Tree. */
function sqlite() {
  const shell = spawn("sqlite3", ["-bail", "-nullvalue", "NULL"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const lines = createInterface({ input: shell.stdout })[Symbol.asyncIterator]();
  const query = async (sql) => {
    shell.stdin.write(`${sql};\nSELECT 'end';\n`);
    const rows = [];
    for (let next = await lines.next(); next.value !== "end"; next = await lines.next()) {
      if (next.done) throw new Error("SQLite has stopped");
      rows.push(next.value.split("|").map((value) => (value === "NULL" ? null : value)));
    }
    return rows;
  };
  return { run: query, query, close: () => shell.stdin.end() };
}

async function postgres() {
  const db = await PGlite.create();
  const query = async (sql) =>
    asText((await db.exec(sql, { rowMode: "array" })).flatMap(({ rows }) => rows));
  return { run: query, query, close: () => db.close() };
}

async function duckdb() {
  const settings = { autoinstall_known_extensions: "false" };
  const connection = await (await DuckDBInstance.create(":memory:", settings)).connect();
  return {
    run: (sql) => connection.run(sql),
    query: async (sql) => asText((await connection.runAndReadAll(sql)).getRows()),
    close: () => connection.closeSync(),
  };
}

export const ENGINES = { sqlite, postgres, duckdb };
