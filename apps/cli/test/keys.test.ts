import { readdirSync } from "node:fs";
import { GrayGrid } from "@planepath/graycode";
import { expect, test } from "vitest";
import { expectRefusal, noted, output, run, scratch } from "./run.js";

const WORLD = "--bounds -180,-90,180,90 --level 16";
const INDEX = `index graycode --x lon --y lat ${WORLD}`;
const KEY = new GrayGrid({ bounds: [-180, -90, 180, 90], level: 16 }).key(8.541, -47.5);

test.each([
  ["ranges graycode 2 1 1 0", "1 2\n5 6\n"],
  ["ranges ccurve -2 2 -2 3 --format csv", "lo,hi\n7,9\n"],
  ["ranges graycode 3 3 8 10 --max-ranges 1", "8 223\n"],
  ["ranges ccurve 0 1 0 1 --format json", "[\n]\n"],
  ["ranges ccurve 0 1 0 1 --format sql", "(1 = 0)\n"],
  ["ranges graycode 1 0 1 1 --format sql --table s.p", '("s"."p"."n" BETWEEN 1 AND 2)\n'],
  ["ranges graycode 1 0 1 1 --format sql --dialect mysql", "(`n` BETWEEN 1 AND 2)\n"],
  [
    "ranges graycode 1 0 1 1 --format sql --dialect sqlite --column a`b",
    "(`a``b` BETWEEN 1 AND 2)\n",
  ],
  [
    'ranges graycode 1 0 2 1 --format sql --column a"b',
    '("a""b" BETWEEN 1 AND 2 OR "a""b" BETWEEN 5 AND 6)\n',
  ],
  [`ranges graycode 8.541 -47.5 8.541 -47.5 ${WORLD}`, `${KEY} ${KEY}\n`],
])("%s", async (args, expected) => {
  expect(await output(args)).toBe(expected);
});

test("SQL has 8 ranges unless told otherwise, and warns of keys past 63 bits", async () => {
  expect((await output("ranges graycode 1 1 999 999 --format sql")).match(/BETWEEN/g)).toHaveLength(
    8,
  );
  expect((await run("ranges graycode 0 0 0 2^31 --format sql")).stderr).toMatch(/signed 64-bit/);
  expect(
    (await run("ranges graycode 0 0 1 1 --bounds 0,0,9,9 --level 32 --format sql")).stderr,
  ).toMatch(/signed 64-bit/);
  await output("ranges graycode 0 0 9 9 --bounds 0,0,9,9 --level 31 --format sql");
});

test.each([
  [`177 -21 -178 -12 ${WORLD}`, `-178 -21 177 -12 ${WORLD}`, /any order.*cross the edge/],
  [`177 -21 182 -12 ${WORLD}`, `177 -21 180 -12 ${WORLD}`, /clipped/],
  ["0.6 0 2.2 1", "1 0 2 1", /--bounds/],
])("ranges graycode %s is the same as %s, with a note", async (asked, plain, message) => {
  expect(await noted(`ranges graycode ${asked} --max-ranges 3`, message)).toBe(
    await output(`ranges graycode ${plain} --max-ranges 3`),
  );
});

test.each([
  [`200 0 201 1 ${WORLD} --format sql`, "(1 = 0)\n", /outside the bounds/],
  ["-74.1 40.6 -73.9 40.9", "", /--bounds/],
  ["-3 -3 -1 -1 --format json", "[\n]\n", /--bounds/],
  ["1 0 1 1 --format sql --column p.n", '("p.n" BETWEEN 1 AND 2)\n', /--table/],
  ["0 0 0 0 --bounds 0,0,9,9 --level 32", "0 0\n", /SQLite rounds.*HUGEINT in DuckDB/],
  ["0 0 0 0 --bounds 0,0,9,9 --level 120", "0 0\n", /NUMERIC in PostgreSQL\n/],
])("ranges graycode %s has a note", async (args, expected, message) => {
  expect(await noted(`ranges graycode ${args}`, message)).toBe(expected);
});

const clean = 'name,lon,lat\n"Zürich, “€”",8.541,-47.5\n';
const keyed = `name,lon,lat,n\n"Zürich, “€”",8.541,-47.5,${KEY}\n`;

test.each([
  ["clean", clean],
  ["BOM and CRLF", `\ufeff${clean.replaceAll("\n", "\r\n")}`],
  ["CR, and none at the end", clean.trim().replace("\n", "\r")],
  ["UTF-16LE", Buffer.from(`\ufeff${clean}`, "utf16le")],
  ["UTF-16BE with no BOM", Buffer.from(clean, "utf16le").swap16()],
  ["Windows-1252", Buffer.from(clean.replace("“€”", "\x93\x80\x94"), "latin1")],
  ["a title and blank rows", `"Places, by lon\n\n${clean.replace("\n", "\n\n,,\n")}\n`],
  ["a stray comma at the end", `${clean.trim()},\n`],
])("index reads %s", async (_name, input) => {
  expect(await run(INDEX, { input })).toMatchObject({ status: 0, stdout: keyed });
});

test.each([
  [
    ' LON , "Lat",note\n 8.541 ,"-47.5","a ""b""\r\nc"\n',
    ` LON , "Lat",note,n\n 8.541 ,"-47.5","a ""b""\r\nc",${KEY}\n`,
  ],
  ['lon,lat,a,b\n8.541,-47.5,""\n', `lon,lat,a,b,n\n8.541,-47.5,"",,${KEY}\n`],
  ["lon,lat\n", "lon,lat,n\n"],
  [
    'a\tlon\t"lat" \n"Big" Ben\t8.541\t"-47.5" \n',
    `a\tlon\t"lat" \tn\n"Big" Ben\t8.541\t"-47.5" \t${KEY}\n`,
  ],
])("index leaves the cells of %j as they are", async (input, expected) => {
  expect(await output(INDEX, { input })).toBe(expected);
});

test.each([
  ["name;lon;lat\na;8,541;-47,5\n", `name;lon;lat;n\na;8,541;-47,5;${KEY}\n`],
  ["lon\t\tlat\n8,541\t\t−47,500\n", `lon\t\tlat\tn\n8,541\t\t−47,500\t${KEY}\n`],
])("index leaves the cells of %j as they are, with a note", async (input, expected) => {
  expect(await noted(INDEX, /--plain-numbers/, { input })).toBe(expected);
});

const keyedWithNotes = async (args, options) => {
  const { status, stdout } = await run(args, options);
  expect(status).toBe(0);
  return stdout;
};

test("without bounds, coordinates are cells of any size", async () => {
  expect(await output("index graycode --x x --y y", { input: "x,y\n0,32768\n" })).toBe(
    "x,y,n\n0,32768,3221225472\n",
  );
  await expectRefusal("index graycode --x x --y y", /"-1" is negative/, { input: "x,y\n0,-1\n" });
});

test("1,234 is read only when the file, the bounds or an option says how", async () => {
  const args = "index graycode --x x --y y --keep-going";
  await expectRefusal(
    args,
    /line 2, column "x": "1,234" could mean 1.234 or 1234; give --decimal/,
    {
      input: "x;y\n1,234;0\n",
    },
  );
  await expectRefusal(args, /"1.234" could mean/, { input: "x;y\n1.234;0,5\n" });
  expect(await keyedWithNotes(args, { input: "x;y\n1,234;0,25\n" })).toMatch(/;1\n$/);
  expect(await keyedWithNotes(`${args} --decimal point`, { input: "x;y\n1,234;0\n" })).toMatch(
    `;${await output("n graycode 1234 0")}`,
  );
  expect(await keyedWithNotes(args, { input: "x;y\n1.234,25;0\n" })).toMatch(
    `;${await output("n graycode 1234 0")}`,
  );
});

test.each([
  [
    't\r\nlon,lat,a\r\n1,2,"x\r\ny"\r\n\r\n1,north,z\r\n',
    /line 6, column "lat": "north" is not a number/,
  ],
  ["lon,lat\n,2\n", /line 2, column "lon": the cell is empty/],
  ["lon,lat\n1,90.001\n", /line 2, column "lat": "90.001" is outside the bounds/],
  ["lon,lat\n8,5,47,3\n", /line 2 has 4 cells but the header has 2/],
  ['lon,lat\n1,2\n3,"4\n5,6\n', /line 3: a quote is left open/],
  ["long,lat\n1,2\n", /no column "lon" in the header; it has "long", "lat"/],
  ["lon,lat,lat\n", /columns 2 and 3 are both named "lat"/],
  ["lon,lat,N\n", /already has a column "n"/],
  ["", /no header/],
  [Buffer.concat([Buffer.from("lon,lat,ü\n1,2,"), Buffer.of(0xfc, 10)]), /one encoding/],
  [Buffer.from("504b0304", "hex"), /spreadsheet/],
])("index stops at %j, and leaves no file", async (input, message) => {
  const cwd = scratch();
  await expectRefusal(`${INDEX} -o out.csv`, message, { input, cwd });
  expect(readdirSync(cwd)).toEqual([]);
});

test("a code page may first show itself far into the file", async () => {
  const input = Buffer.from(`lon,lat,name\n${"1,2,plain\n".repeat(20000)}1,2,caf\xe9`, "latin1");
  expect((await run(INDEX, { input })).stdout).toMatch(/1,2,café,\d+\n$/);
});

test("--keep-going leaves bad keys empty and counts them", async () => {
  const { status, stdout, stderr } = await run(`${INDEX} --keep-going`, {
    input: "lon,lat\nx,1\n8.541,-47.5\n999,1\n",
  });
  expect([status, stdout]).toEqual([0, `lon,lat,n\nx,1,\n8.541,-47.5,${KEY}\n999,1,\n`]);
  expect(stderr).toMatch(/empty in 2 rows; the first is line 2/);
});

test("a reading of 1.234 is never kept once the file has put it in doubt", async () => {
  const args = "index graycode --x x --y y";
  await expectRefusal(args, /line 2.*could mean/, { input: "x\ty\n1.234\t2\n2,5\t2\n" });
  await expectRefusal(args, /line 100003.*doubt the earlier 1.234/, {
    input: `x\ty\n1.234\t2\n${"10\t10\n".repeat(100000)}2,5\t2\n`,
  });
  expect(await keyedWithNotes(args, { input: "x;y\n1,234;2\n2,5;2\n" })).toContain("1,234;2;13\n");
});
