// The share of blocks that queries read, worked out for several tables and orders.
import { cities } from "../../real/cities.js";
import { FLIGHTS, vega } from "../../real/datasets.js";
import { ENGINES } from "../../real/engines.js";
import { keysOf, ORDERS } from "./orders.js";
import { percent, shareRead, subsetQueries } from "./queries.js";

/** Columns of a table as numbers, with NaN for NULL. */
export async function columnsOf(db, table, expressions) {
  const columns = [];
  for (const expression of expressions)
    columns.push(
      Float64Array.from(
        await db.query(`SELECT ${expression} FROM ${table} ORDER BY rowid`),
        ([value]) => value ?? Number.NaN,
      ),
    );
  return columns;
}

/** A key sees only the order of text, so its place in that order stands for it. */
const place = (text) => `dense_rank() OVER (ORDER BY ${text})`;

async function* tables() {
  const db = await ENGINES.duckdb();
  const read = async (file, ...expressions) => {
    await db.run(`CREATE OR REPLACE TABLE t AS FROM '${file}'`);
    return columnsOf(db, "t", expressions);
  };
  yield ["Flights", 367, await read(FLIGHTS, "distance", "delay", "epoch_ms(date)")];
  yield [
    "Cities",
    367,
    ["population", "lat", "lon"].map((name) => Float64Array.from(cities, (city) => city[name])),
  ];
  yield [
    "Zip codes",
    367,
    await read(vega("zipcodes.csv"), "latitude", "longitude", place("state")),
  ];
  yield [
    "Bird strikes",
    100,
    await read(
      vega("birdstrikes.csv"),
      '"Speed IAS in knots"',
      place('"Origin State"'),
      'epoch_ms("Flight Date")',
    ),
  ];
  db.close();
}

const missingFirst = (value) => (Number.isNaN(value) ? -1e300 : value);
const byColumn = (column) => (a, b) => missingFirst(column[a]) - missingFirst(column[b]);

/** Halves the rows at the median of each axis in turn, down to whole blocks. */
function kdSort(rows, columns, size, depth = 0) {
  if (rows.length <= size) return rows;
  rows.sort(byColumn(columns[depth % columns.length]));
  const half = size * Math.ceil(rows.length / size / 2);
  for (const part of [rows.subarray(0, half), rows.subarray(half)])
    kdSort(part, columns, size, depth + 1);
  return rows;
}

function blocksOf(rows, columns, size) {
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, block) =>
    columns.map((column) => {
      let [least, most] = [Infinity, -Infinity];
      for (const row of rows.subarray(block * size, (block + 1) * size)) {
        if (column[row] < least) least = column[row];
        if (column[row] > most) most = column[row];
      }
      return [least, most];
    }),
  );
}

export async function* blocksRead() {
  const lines = new Map([["Sorted by", []]]);
  const add = (name, cell) => lines.set(name, [...(lines.get(name) ?? []), cell]);
  for await (const [table, groups, columns] of tables()) {
    const [boxes, size] = [subsetQueries(columns).flat(), Math.ceil(columns[0].length / groups)];
    const all = () => Uint32Array.from(columns[0].keys());
    const byKey = (order, count) => all().sort(byColumn(keysOf(order(columns, count), columns)));
    const [a, b, c] = columns.map(byColumn);
    const sorts = {
      "The columns in turn": () => all().sort((x, y) => c(x, y) || a(x, y) || b(x, y)),
      ...Object.fromEntries(
        Object.entries(ORDERS).map(([name, order]) => [name, () => byKey(order, groups)]),
      ),
      "The same, `--groups` 4 times too high": () => byKey(ORDERS["Fitted key"], 4 * groups),
      "The same, 4 times too low": () => byKey(ORDERS["Fitted key"], Math.round(groups / 4)),
      "A k-d tree": () => kdSort(all(), columns, size),
    };
    add("Sorted by", table);
    const shares = {};
    for (const [name, sort] of Object.entries(sorts)) {
      shares[name] = shareRead(boxes, blocksOf(sort(), columns, size));
      add(name, percent(shares[name]));
    }
    const ratio = shares["Fitted key"] / shares["Hilbert order on ranks"];
    add(
      "Fitted over Hilbert, at most 1.03",
      `${ratio.toFixed(2)}${ratio > 1.03 ? " **missed**" : ""}`,
    );
  }
  for (const line of lines) yield line.flat();
}
