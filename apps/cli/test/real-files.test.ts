// Files as people have them: each gives the keys of a clean one, or stops and says why.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { expectRefusal, noted, output, run, scratch } from "./run.js";

const XY = "index graycode --x x --y y";
const WORLD = `${XY} --bounds -180,-90,180,90 --level 16`;
const METRES = `${XY} --bounds 0,0,1e6,1e7 --level 16`;

async function keys(args, input) {
  const { status, stdout, stderr } = await run(args, { input });
  expect(status, stderr).toBe(0);
  return stdout.match(/(?<=[,;\t])\d+$/gm).map(Number);
}

describe("quotes", () => {
  test.each([
    ['name,x,y\n"Hilltop,1,2\nFord,3,4\n"Quay",7,8', /line 2: a quote is left open/],
    ['name\tx\ty\n"Hilltop\t1\t2\nFord\t3\t4\nPipe 5"\t7\t8', /line 2: .*shaped like rows/],
    ['name\tx\ty\nA\t1\t2\n"\t3\t4\n"\t7\t8', /line 3: .*--quotes none/],
    ['x,y,name\n1,2,"Hilltop\n1,2,Pipe 5"', /line 2: .*shaped like rows/],
    ['x,y,"name\n1,2,a\n3,4,5"\n', /line 1: .*shaped like rows/],
    ['a,b,x,y,z\n",",1,2,3\n', /line 2: .*shaped like rows/],
    ['a,b,x,y\n"Paris, FR","Hill,1,2\nc,Pipe 5",3,4\n', /line 2: .*shaped like rows/],
  ])("%j would lose a row, even with --keep-going", async (input, message) => {
    await expectRefusal(`${XY} --keep-going`, message, { input });
  });

  test("--quotes settles it either way", async () => {
    const input = 'name\tx\ty\n"Hilltop\t1\t2\nFord\t3\t4\nPipe 5"\t7\t8';
    expect(await keys(`${XY} --quotes none`, input)).toEqual([13, 55, 223]);
    expect(await output(`${XY} --quotes standard`, { input })).toBe(
      `${input.replace("y", "y\tn")}\t223\n`,
    );
  });

  test.each([
    'name,x,y\n"Flat 1, 12 High St, Oxford\nOX1 2JD\nUK",1,2',
    'x,y,name\n1,2,"Flat 1, 12 High St\r\nOxford, 4\r\nUK"',
    'x,name,y,z\n1,"a\n\nb" ,2,Pipe 5"',
  ])("an address of several lines is one row: %j", async (input) => {
    expect(await output(XY, { input })).toBe(`${input.replace("\n", ",n\n")},13\n`);
  });
});

test.each(["\u00a0", "\u2003", "\u3000"])("a cell that starts with %j is kept", async (space) => {
  const cwd = scratch();
  const rows = `${space}A,${space}5,5,42\n${space}"B, C",5,5,42\n`;
  writeFileSync(join(cwd, "-1.csv"), `name,x,y\n${rows.replaceAll(",42", "")}`);
  await noted(`${XY} -o -1.csv -- -1.csv`, /--plain-numbers/, { cwd });
  expect(readFileSync(join(cwd, "-1.csv"), "utf8")).toBe(`name,x,y,n\n${rows}`);
});

describe("grouped thousands", () => {
  test.each([
    "x\ty\n530.034\t5.180.381",
    "x;y\n530.034;5180381\n1;5.180.381",
    'x,y\n"530,034","5,180,381"',
    "x;y\n530 034;5'180'381",
  ])("%j proves its own reading", async (input) => {
    expect((await keys(METRES, input))[0]).toBe(2687444092);
  });

  test("a proof that comes too late stops the run", async () => {
    const input = `x\ty\n530.034\t5\n${"10\t10\n".repeat(50000)}1\t5.180.381\n`;
    await expectRefusal(METRES, /line 50003.*earlier 530.034; give --decimal/, { input });
  });

  test("with no proof, a point is a decimal point, with a note", async () => {
    await noted(METRES, /took 530.034 for a decimal/, { input: "x\ty\n530.034\t180.381\n" });
  });

  test("a mangled degree proves nothing", async () => {
    const input = "x\ty\n2.352\t48.856.614\n2.352\t48.857\n";
    expect(await keys(`${WORLD} --keep-going`, input)).toEqual(
      await keys(WORLD, "x,y\n2.352,48.857"),
    );
  });
});

describe("headers and comments", () => {
  const headless = "0,5,5\n1,7,8\n2,3,9\n3,30,20\n";

  test.each([
    ["--x 2 --y 3", headless],
    ["--x 2 --y 3", "A,2,3\nB,5,5\n"],
    ["--x 2 --y 3", "A,7,8\nB,5,5\n"],
    ["--x x --y y", "A,7,8\nname,x,y\nB,5,5\n"],
  ])("%s never takes data for a header or a title: %j", async (flags, input) => {
    await expectRefusal(`index graycode ${flags}`, /--no-header/, { input });
  });

  test("--no-header numbers the columns from 1", async () => {
    for (const input of [headless, `\n${headless.replaceAll(",", ";")}`])
      expect(await keys("index graycode --x 2 --y 3 --no-header", input)).toEqual([
        42, 223, 196, 718,
      ]);
    await expectRefusal(`${XY} --no-header`, /count from 1/, { input: headless });
    await expectRefusal("index graycode --x 2 --y 4 --no-header", /no column 4/, {
      input: headless,
    });
  });

  test.each([
    ["--x 2020 --y 2021", "id,2020,2021\n7,1,2\n"],
    ["--x 1 --y 2", "0,1,2\n7,1,2\n"],
    ["--x 2 --y 3 --header", "1,2,3\n7,1,2\n"],
    ["--x x --y y", "# x,y\n1,2\n"],
    ["--x x --y y", "# columns: name, x, y\nname,y,x\nA,2,1"],
    ["--x x --y y", "// name, x, y\n\n// made by hand\nname;y;x\nA;2;1"],
    ["--x x --y y", "#name,x,y\n#7,1,2\n"],
  ])("%s finds the header of %j", async (flags, input) => {
    expect(await keys(`index graycode ${flags}`, input)).toEqual([13]);
  });

  test("--comment leaves lines out, whatever is in them", async () => {
    const input = `${"# x,y\n".repeat(150)}name,x,y\n# "note\n"A\n#b",1,2\n#7,3,4\n`;
    expect(await output(`${XY} --comment #`, { input })).toBe('name,x,y,n\n"A\n#b",1,2,13\n');
  });

  test("--keep-going passes a repeated header, but not one that moves the columns", async () => {
    expect(await keys(`${XY} --keep-going`, "x,y\n1,2\nx,y\n3,4\n")).toEqual([13, 55]);
    await expectRefusal(`${XY} --keep-going`, /line 3 is a second header/, {
      input: "x,y\n1,2\ny,x\n3,4\n",
    });
  });
});

describe("degrees", () => {
  test.each([
    [`7°26'20.5"E,33°30'S`, 1394191273],
    [`"7°26'20.5""E",-33°30'`, 1394191273],
    ["E 7° 26′ 20.5″,S33 30", 1394191273],
    ["7º26'20.5''e,33:30:00 S", 1394191273],
    ["2.3522E,48.8566 N", 2419251592],
    ['2.3522°,"N48,8566°"', 2419251592],
  ])("%s", async (row, key) => {
    expect(await keys(WORLD, `x,y\n${row}`)).toEqual([key]);
  });

  test.each([
    ["48.8566N,2.3522E", /"48.8566N" is a latitude, so the axes look swapped/],
    ["7°61'E,1", /not a number/],
    ["7.5°30'E,1", /not a number/],
    ["1,12s", /not a number/],
    ["1,-33S", /both a minus sign/],
  ])("%s is refused", async (row, message) => {
    await expectRefusal(WORLD, message, { input: `x,y\n${row}` });
  });
});

test("fractions with no bounds are rounded, with a note", async () => {
  expect(await noted(XY, /rounded.*--bounds/, { input: "x,y\n2.3522,48.8566" })).toMatch(
    /,3845\n$/,
  );
});

test("--plain-numbers rewrites only the coordinates that need it, and keeps their keys", async () => {
  const input = `y;note;x\n−47,5;1,5;8,541\n 1.50 ;"a\nb";7°26'20.5"E\n3°20'N;;6°40'W\n`;
  const args = `${WORLD} --radix 3`;
  const plain = await output(`${args} --plain-numbers`, { input });
  expect(plain.replace(/;\w+$/gm, "")).toBe(
    'y;note;x\n-47.5;1,5;8.541\n 1.50 ;"a\nb";7.4390277778\n3.3333333334;;-6.6666666666\n',
  );
  expect(await keys(args, plain.replace(/;\w+$/gm, ""))).toEqual(await keys(args, input));
  expect(await keys(`${args} --plain-numbers`, input)).toEqual(await keys(args, input));
});

test("--keep-going passes a row with too many cells, and leaves the key's place empty", async () => {
  const input = "x,y\n8,5,47,3\n1,2\n";
  expect(await noted(`${XY} --keep-going`, /1 row; the first is line 2 has 4/, { input })).toBe(
    "x,y,n\n8,5,,47,3\n1,2,13\n",
  );
});

describe("packing and encoding", () => {
  test("gzip is unpacked, and a cut-off one is refused", async () => {
    const input = gzipSync(Buffer.from("\ufeffx,y\n1,2\n", "utf16le"));
    expect(await output(XY, { input, chunkSize: 1 })).toBe("x,y,n\n1,2,13\n");
    await expectRefusal(XY, /damaged/, { input: input.subarray(0, -6) });
  });

  test.each([
    '{"type":"FeatureCollection","features":[]}',
    '[\n  {"x": 1, "y": 2}\n]',
    '["a","x","y","z"]\n[1,2,3,4]',
    "[[1,2]]",
  ])("%j is JSON", async (input) => {
    await expectRefusal(XY, /this is JSON, not CSV/, { input });
  });

  test.each([
    ["windows-949", "8c63", "똠"],
    ["cp949", "8c63", "똠"],
    ["big5-hkscs", "96f5", "埗"],
    ["gbk", "a2e3", "€"],
    ["cp850", "82", "é"],
    ["windows-1251", "df", "Я"],
  ])("--encoding %s", async (encoding, hex, text) => {
    const input = Buffer.concat([Buffer.from("x,y,a\n1,2,"), Buffer.from(hex, "hex")]);
    expect(await output(`${XY} --encoding ${encoding}`, { input, chunkSize: 1 })).toBe(
      `x,y,a,n\n1,2,${text},13\n`,
    );
  });

  test("bytes that an encoding lacks, and an unknown encoding, are refused", async () => {
    const input = Buffer.from("x,y,a\n1,2,\xff\xff\n", "latin1");
    await expectRefusal(`${XY} --encoding cp949`, /has bytes that are not/, { input });
    await expectRefusal(`${XY} --encoding klingon`, /--encoding must be/, { input });
  });
});

test.each(["=1+1", "+a", "@SUM(1)", "\t=1"])("--column %j would be a formula", async (name) => {
  await expectRefusal([...XY.split(" "), "--column", name], /formula/, { input: "x,y\n" });
});
