import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GrayGrid, GraySpace, KeyScheme } from "@planepath/graycode";
import geohash from "ngeohash";
import { cities, csvCell } from "../real/cities.js";
import { inScratchFolder, measureCommand, memoryRow } from "./command.js";
import { faster, race, timed, within } from "./measure.js";
import { seededWords } from "./seeded.js";
import { seededNs } from "./variety.js";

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

export function* schemeKeys() {
  const [lon, lat] = someCities(2 ** 17);
  const when = Float64Array.from(seededWords(lon.length, 9), (word) => 16e11 + 60 * word);
  const scheme = new KeyScheme({
    axes: [
      { name: "lon", min: -180, max: 180, wrap: true },
      { name: "lat", min: -90, max: 90 },
      { name: "when", type: "time", min: "2020-01-01", max: "2030-01-01" },
    ],
  });
  const rows = Array.from(lon, (_, at) => ({ lon: lon[at], lat: lat[at], when: when[at] }));
  const [singly, together] = [0, 1].map(() => new BigUint64Array(lon.length));
  const keyAll = () => {
    for (let at = 0; at < rows.length; at++) singly[at] = scheme.key(rows[at]);
  };
  const [single, batch, peer] = race([
    keyAll,
    () => scheme.keyBatch({ lon, lat, when }, together),
    () => geohashAll(lon, lat),
  ]).map(({ ns }) => ns / lon.length);
  assert.deepEqual(singly, together);
  yield within("`KeyScheme.key`, three axes", single, "`encode_int`", peer, 1);
  yield within("`keyBatch`, three axes, a row", batch, "`encode_int`", peer, 0.2);
}

export function* spaces() {
  for (const [name, low, high] of [
    ["8 axes of 16 bits", Array(8).fill(1000n), Array(8).fill(50000n)],
    [
      "64 one-bit axes, 8 given",
      Array.from({ length: 64 }, (_, at) => BigInt(at % 8 === 0)),
      Array(64).fill(1n),
    ],
  ]) {
    const space = new GraySpace({ dimensions: low.length });
    const [{ ns, result }] = race([() => [...space.boxToNRuns(low, high, { maxRuns: 64 })].length]);
    assert.equal(result, 64);
    yield timed(`64 ranges, ${name}`, ns);
  }
  const space = new GraySpace({ dimensions: 3, radix: 3 });
  for (const bits of [32, 52, 64]) {
    const ns = [...seededNs(2 ** 14, bits)];
    const points = ns.map((n) => space.nToPoint(n));
    const [locate, find] = race(
      [() => ns.map((n) => space.nToPoint(n)), () => points.map((point) => space.pointToN(point))],
      5,
    );
    assert.deepEqual(find.result, ns);
    yield timed(`\`nToPoint\`, three axes, ${bits} bits`, locate.ns / ns.length);
    yield timed(`\`pointToN\`, three axes, ${bits} bits`, find.ns / ns.length);
  }
}

export function miller(folder, sum = "2 * $lon + $lat") {
  const args = ["--csv", "put", `$n = ${sum}`, "million.csv"];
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

const SPELLINGS = [
  ["ISO timestamps", 0.34, (iso) => `${iso.slice(0, 19)}Z`],
  [
    "dates as 3/25/2024 17:30:00",
    0.5,
    (iso) =>
      `${Number(iso.slice(5, 7))}/${Number(iso.slice(8, 10))}/${iso.slice(0, 4)} ${iso.slice(11, 19)}`,
  ],
];

export function indexingTimes() {
  return inScratchFolder(function* (folder) {
    const axes = "--axis lon=-180..180 --axis lat=-90..90 --axis when=2020-01-01..2030-01-01";
    measureCommand(`scheme ${axes} --wrap lon -o key.json`, folder);
    const index = (output) =>
      measureCommand(`index graycode million.csv --scheme key.json -o ${output}`, folder);
    const seconds = seededWords(1e6, 10).map((word) => word % 3e8);
    let expected;
    for (const [name, target, spell] of SPELLINGS) {
      const rows = Array.from(seconds, (second, at) => {
        const { name, country, lon, lat } = cities[at % cities.length];
        const iso = new Date(Date.UTC(2020, 0, 1, 0, 0, second)).toISOString();
        return `${csvCell(name)},${country},${lon},${lat},${spell(iso)}\n`;
      });
      writeFileSync(join(folder, "million.csv"), `name,country,lon,lat,when\n${rows.join("")}`);
      const { megabytes } = index("keyed.csv");
      const keys = readFileSync(join(folder, "keyed.csv"), "utf8").match(/\d+$/gm).join();
      expected ??= keys;
      assert(keys === expected);
      const [ours, peer] = race([() => index("/dev/null").stdout, () => miller(folder)], 5, 0);
      yield within(
        `\`index --scheme\`, a million rows, ${name}`,
        ours.ns,
        "Miller",
        peer.ns,
        target,
      );
      yield memoryRow("the same, peak memory", { megabytes }, 150);
    }
  });
}
