// All the cities, saved as people save them, through `index`, SQLite and `ranges` to the rows of a full scan.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { cities, csvCell } from "../real/cities.js";

const cwd = mkdtempSync(join(tmpdir(), "planepath-cities-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const run = (command, args, input = "") =>
  execFileSync(command, args, { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28, stdio: "pipe" });
const planepath = (args) =>
  run(process.execPath, [resolve("../cli/dist/planepath.cjs"), ...args.split(" ")]);

const GRID = "--bounds -180,-90,180,90 --level 16";
// No city lies within a thousandth of a second of these edges.
const BOXES = [
  [2.200005, 48.800005, 2.500005, 48.900005],
  [-74.300005, 40.400005, -73.600005, 41.000005],
  [-10.000005, -10.000005, 10.000005, 10.000005],
  [177.000005, -21.000005, 180, -12.000005],
  [-180, -21.000005, -178.000005, -12.000005],
];

function sexagesimal(value, [positive, negative]) {
  const units = Math.round(Math.abs(value) * 36e5);
  const [degrees, minutes] = [Math.floor(units / 36e5), Math.floor(units / 6e4) % 60];
  return `${degrees}°${minutes}'${(units % 6e4) / 1000}"${value < 0 ? negative : positive}`;
}

function table({ delimiter = ",", end = "\n", top = [], cell = csvCell, number = String }) {
  const rows = cities.map(({ name, lon, lat }, id) =>
    [String(id), name, number(lon, "EW"), number(lat, "NS")].map((text) => cell(text, delimiter)),
  );
  return [...top, ...rows].map((cells) => cells.join(delimiter) + end).join("");
}

const HEADER = ["id", "name", "lon", "lat"];
const NAMED = "--x lon --y lat";
const quoteAll = (text) => `"${text.replaceAll('"', '""')}"`;

test.each([
  ["plainly", ",", NAMED, () => table({ top: [HEADER] })],
  [
    "by a German spreadsheet",
    ";",
    `${NAMED} --plain-numbers`,
    () =>
      `\ufeff${table({ top: [["Städte"], HEADER], delimiter: ";", end: "\r\n", number: (value) => String(value).replace(".", ",") })}`,
  ],
  [
    "as UTF-16 with every cell quoted",
    "\t",
    NAMED,
    () =>
      Buffer.from(`\ufeff${table({ top: [HEADER], delimiter: "\t", cell: quoteAll })}`, "utf16le"),
  ],
  [
    "gzipped, with a comment and no header",
    ",",
    "--x 3 --y 4 --no-header --comment #",
    () => gzipSync(table({ top: [["# GeoNames"]] })),
  ],
  [
    "in degrees, minutes and seconds",
    ",",
    `${NAMED} --plain-numbers`,
    () => table({ top: [HEADER], number: sexagesimal }),
  ],
])("saved %s", (_name, delimiter, flags, save) => {
  writeFileSync(join(cwd, "saved"), save());
  planepath(`index graycode saved ${flags} ${GRID} -o keyed.csv`);
  const queries = BOXES.map(([x1, y1, x2, y2]) => {
    const ranges = planepath(
      `ranges graycode ${x1} ${y1} ${x2} ${y2} ${GRID} --format sql --dialect sqlite`,
    );
    return `SELECT json_group_array(json_array(id, name)) FROM (SELECT * FROM places INDEXED BY by_key
      WHERE ${ranges} AND lon BETWEEN ${x1} AND ${x2} AND lat BETWEEN ${y1} AND ${y2} ORDER BY id);`;
  });
  const script = [
    "CREATE TABLE places (id INTEGER, name TEXT, lon REAL, lat REAL, n INTEGER);",
    `.mode csv\n.separator "${delimiter}"`,
    `.import --skip ${flags.includes("--no-header") ? 0 : 1} keyed.csv places`,
    ".mode list\nCREATE INDEX by_key ON places (n);",
    "SELECT count(*) FROM places WHERE typeof(n) || typeof(lon) || typeof(lat) = 'integerrealreal';",
    ...queries,
  ];
  const answers = run("sqlite3", ["-bail"], script.join("\n")).trim().split("\n");
  const scans = BOXES.map(([x1, y1, x2, y2]) =>
    cities.flatMap(({ name, lon, lat }, id) =>
      lon >= x1 && lon <= x2 && lat >= y1 && lat <= y2 ? [[id, name]] : [],
    ),
  );
  expect(Math.min(...scans.map((scan) => scan.length))).toBeGreaterThan(0);
  expect(answers.map((line) => JSON.parse(line))).toEqual([135233, ...scans]);
});
