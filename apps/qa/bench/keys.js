import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GrayGrid } from "@planepath/graycode";
import geohash from "ngeohash";
import { cities, csvCell } from "../real/cities.js";
import { inScratchFolder, measureCommand, memoryRow } from "./command.js";
import { faster, race, within } from "./measure.js";
import { seededWords } from "./seeded.js";

export const WORLD = [-180, -90, 180, 90];

/** Cities in a seeded random order, as their own order would let a processor guess a geohash's branches. */
export function someCities(count) {
  const chosen = Array.from(seededWords(count, 8), (word) => cities[word % cities.length]);
  return ["lon", "lat"].map((name) => Float64Array.from(chosen, (city) => city[name]));
}

export function geohashAll(lons, lats) {
  let last = 0;
  for (let at = 0; at < lons.length; at++) last = geohash.encode_int(lats[at], lons[at], 52);
  return last;
}

export function* gridKeys() {
  const [lons, lats] = someCities(2 ** 17);
  const grid = new GrayGrid({ bounds: WORLD, level: 26 });
  const keys = new BigUint64Array(lons.length);
  const keyAll = () => {
    for (let at = 0; at < lons.length; at++) keys[at] = grid.key(lons[at], lats[at]);
  };
  const [ours, peer] = race([keyAll, () => geohashAll(lons, lats)]).map(
    ({ ns }) => ns / lons.length,
  );
  for (let at = 0; at < lons.length; at++)
    assert.equal(keys[at], grid.path.xyToN(...grid.cell(lons[at], lats[at])));
  yield faster("`GrayGrid.key`, 52 bits", ours, "`encode_int`", peer, 3);
}

export function* cappedRanges() {
  const [lons, lats] = someCities(2 ** 15);
  const grid = new GrayGrid({ bounds: WORLD, level: 16 });
  const boxes = Array.from(lons.subarray(0, 200), (lon, at) => [
    lon,
    lats[at],
    lon + 1,
    lats[at] + 1,
  ]);
  const queryAll = () =>
    boxes.reduce((sum, box) => sum + [...grid.ranges(...box, { maxRuns: 8 })].length, 0);
  const [ours, peer] = race([queryAll, () => geohashAll(lons, lats)]);
  assert.equal(ours.result, 8 * boxes.length);
  yield within(
    "8 ranges for a 1° box, level 16",
    ours.ns / boxes.length,
    "`encode_int`",
    peer.ns / lons.length,
    250,
  );
}

function miller(folder) {
  const args = ["--csv", "put", "$n = 2 * $lon + $lat", "million.csv"];
  const { error, status } = spawnSync("mlr", args, { cwd: folder, stdio: "ignore" });
  assert(!error && status === 0, "The benchmark needs Miller (Debian: miller).");
}

export function indexing() {
  return inScratchFolder(function* (folder) {
    const rows = Array.from({ length: 1e6 }, (_, at) => cities[at % cities.length])
      .map(({ name, country, lon, lat }) => `${csvCell(name)},${country},${lon},${lat}\n`)
      .join("");
    const file = join(folder, "million.csv");
    writeFileSync(file, `name,country,lon,lat\n${rows}`);
    const index = (output) =>
      measureCommand(
        `index graycode million.csv --x lon --y lat --bounds ${WORLD} --level 16 -o ${output}`,
        folder,
      );
    const saved = index("keyed.csv");
    const keyed = readFileSync(join(folder, "keyed.csv"), "utf8");
    assert(keyed.replace(/,\w+$/gm, "") === readFileSync(file, "utf8"));
    const [ours, peer] = race([() => index("/dev/null").stdout, () => miller(folder)], 5, 0);
    yield faster("`index`, a million cities", ours.ns, "Miller", peer.ns, 3);
    yield memoryRow("the same, peak memory", saved, 150);
    for (let copies = 1; copies < 10; copies++) appendFileSync(file, rows);
    yield memoryRow("ten times the rows", index("/dev/null"), 150);
  });
}
