// The rows that range scans of one sorted key read, for each row that they find.
import { readFileSync } from "node:fs";
import { cities } from "../../real/cities.js";
import { vega } from "../../real/datasets.js";
import { countBelow, keysOf, ORDERS } from "./orders.js";
import { cityBoxes, subsetQueries, sum } from "./queries.js";

const CAPS = [8, 64];

function scans(columns, boxes, makeOrder) {
  const isIn = (box, row) =>
    box.every(
      (ends, axis) => !ends || (ends[0] <= columns[axis][row] && columns[axis][row] <= ends[1]),
    );
  const found = sum(
    boxes.map((box) => columns[0].reduce((count, _, row) => count + isIn(box, row), 0)),
  );
  const order = makeOrder(columns, 367);
  const keys = keysOf(order, columns).sort();
  const read = (box, cap) =>
    sum(order.ranges(box, cap).map(([lo, hi]) => countBelow(keys, hi + 1) - countBelow(keys, lo)));
  return CAPS.map((cap) => (sum(boxes.map((box) => read(box, cap))) / found).toFixed(2));
}

export function* rangeScans() {
  const columnsOf = (rows, ...names) =>
    names.map((name) => Float64Array.from(rows, (row) => row[name]));
  const flights = columnsOf(
    JSON.parse(readFileSync(vega("flights-200k.json"), "utf8")),
    "distance",
    "delay",
    "time",
  );
  const tables = [
    [flights, subsetQueries(flights).flat()],
    [columnsOf(cities, "lon", "lat"), cityBoxes()],
  ];
  yield [
    "Rows read for each found",
    ...["Flights", "Cities"].flatMap((name) => CAPS.map((cap) => `${name}, ${cap} ranges`)),
  ];
  for (const [name, order] of Object.entries(ORDERS))
    yield [name, ...tables.flatMap((table) => scans(...table, order))];
}
