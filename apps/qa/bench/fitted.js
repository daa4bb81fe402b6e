import assert from "node:assert/strict";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FittedScheme } from "@planepath/graycode";
import { FLIGHTS } from "../real/datasets.js";
import { ENGINES } from "../real/engines.js";
import { inScratchFolder, measureCommand, memoryRow } from "./command.js";
import { geohashAll, miller, someCities } from "./keys.js";
import { race, within } from "./measure.js";

/** Flights in no order, which a processor cannot guess. */
async function someFlights(count) {
  const db = await ENGINES.duckdb();
  const rows = await db.query(
    `FROM '${FLIGHTS}' ORDER BY hash(date, delay, distance, origin) LIMIT ${count}`,
  );
  db.close();
  return rows;
}

export async function* fittedKeys() {
  const flights = await someFlights(2 ** 17);
  const [lons, lats] = someCities(flights.length);
  for (const [name, timeOf, target] of [
    ["milliseconds", (text) => Date.parse(`${text}Z`), 0.5],
    ["ISO text", (text) => text],
  ]) {
    const rows = flights.map(([date, delay, , origin]) => ({
      date: timeOf(date),
      delay: Number(delay),
      origin,
    }));
    const scheme = FittedScheme.fit(rows, {
      axes: ["origin", "delay", { name: "date", type: "time" }],
      groups: 367,
    });
    const [ours, peer] = race([
      () => rows.reduce((sum, row) => sum + scheme.key(row), 0),
      () => geohashAll(lons, lats),
    ]);
    const work = `\`FittedScheme.key\`, text, a number and ${name}`;
    yield within(work, ours.ns / rows.length, "`encode_int`", peer.ns / rows.length, target);
  }
}

/** The forecast's part in the time of `scheme --fit`, which gives it a full sample. */
function forecastRow(text, fitTime) {
  const rows = text.split("\n", 2 ** 15).map((line) => {
    const [date, delay, , origin] = line.split(",");
    return { date: Date.parse(`${date}Z`), delay: Number(delay), origin };
  });
  const scheme = FittedScheme.fit(rows, {
    axes: ["origin", "delay", { name: "date", type: "time" }],
    groups: 123,
  });
  // One round, with no warming up, as in the command.
  const start = process.hrtime.bigint();
  scheme.forecast(rows, { groups: 123 });
  const time = Number(process.hrtime.bigint() - start);
  return within("its forecast", time, "the rest of `scheme --fit`", fitTime - time, 0.1);
}

export async function* fitting() {
  const rows = `${(await someFlights(1e6)).join("\n")}\n`;
  yield* inScratchFolder(function* (folder) {
    const file = join(folder, "million.csv");
    appendFileSync(file, `date,delay,distance,origin,destination\n${rows}`);
    const commands = {
      "scheme --fit": "scheme --fit million.csv --axis origin --axis delay --axis date -o key.json",
      index: "index graycode million.csv --scheme key.json -o /dev/null",
    };
    const works = Object.values(commands).map((args) => () => measureCommand(args, folder).stdout);
    const [peer, ...ours] = race([() => miller(folder, "2 * $delay + $distance"), ...works], 5, 0);
    assert.match(readFileSync(join(folder, "key.json"), "utf8"), /"text".*"time"/s);
    for (const [at, [name, args]] of Object.entries(commands).entries()) {
      yield within(`\`${name}\`, a million flights`, ours[at].ns, "Miller", peer.ns, 0.5);
      yield memoryRow("the same, peak memory", measureCommand(args, folder), 200);
    }
    yield forecastRow(rows, ours[0].ns);
    for (let copies = 1; copies < 10; copies++) appendFileSync(file, rows);
    for (const [name, args] of Object.entries(commands))
      yield memoryRow(`\`${name}\`, ten times the rows`, measureCommand(args, folder), 200);
  });
}
