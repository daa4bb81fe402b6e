// Databases behind one face: `run` a script, `query` for rows of text or null, and `close`.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { DuckDBInstance } from "@duckdb/node-api";
import { PGlite } from "@electric-sql/pglite";
import pg from "pg";
import { startPostgres } from "./postgres-server.js";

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

async function pglite() {
  const db = await PGlite.create();
  const query = async (sql) =>
    asText((await db.exec(sql, { rowMode: "array" })).flatMap(({ rows }) => rows));
  return { run: query, query, close: () => db.close() };
}

async function postgres() {
  const server = await startPostgres();
  // Every value stays the text that the server sent.
  const client = new pg.Client({ ...server.address, types: { getTypeParser: () => String } });
  await client.connect();
  const query = async (text) =>
    [await client.query({ text, rowMode: "array" })].flat().flatMap(({ rows }) => rows);
  return {
    run: query,
    query,
    address: server.address,
    close: () => client.end().then(server.stop),
  };
}

/** A process can have only one open at a time. */
async function clickhouse() {
  const { Session } = await import("chdb");
  const session = new Session();
  const query = async (sql) => {
    const lines = session.query(sql, "JSONCompactEachRow").split("\n").filter(Boolean);
    return asText(lines.map((line) => JSON.parse(line)));
  };
  await query("SET output_format_json_quote_64bit_integers = 1");
  return { run: query, query, close: () => session.close() };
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

export const ENGINES = { sqlite, postgres, pglite, duckdb, clickhouse };

/** @param {keyof ENGINES} engine */
export const dialectOf = (engine) => (engine === "pglite" ? "postgres" : engine);
