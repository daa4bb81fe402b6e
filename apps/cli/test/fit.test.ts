import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FittedScheme } from "@planepath/graycode";
import { describe, expect, test } from "vitest";
import { expectRefusal, noted, output, run, scratch } from "./run.js";

const SAVED = {
  version: 2,
  axes: [
    { name: "origin", type: "text", cuts: ["DFW", "ORD"] },
    { name: "delay", type: "number", cuts: [-0.5, 15.5] },
    { name: "date", type: "time", cuts: ["2001-04-01T12:00:00.000Z"] },
  ],
};
const INDEX = "index graycode --scheme key.json";

function withScheme(saved = SAVED) {
  const cwd = scratch();
  writeFileSync(join(cwd, "key.json"), JSON.stringify(saved));
  return cwd;
}

async function fit(flags, input) {
  const { status, stdout, stderr } = await run(`scheme --fit - ${flags}`, { input });
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.stringMatching(/^planepath: fitted/),
  });
  return JSON.parse(stdout);
}

describe("scheme --fit", () => {
  const rows = Array.from({ length: 500 }, (_, at) => ({
    origin: ["NA", " LAX", "Zürich", "a;b", null][at % 5],
    delay: at % 7 ? ((at * 37) % 1001) / 4 - 20 : null,
    date: new Date(Date.UTC(2001, 0, 1, at * 7)).toISOString(),
  }));
  const expected = FittedScheme.fit(rows, { axes: ["date", "delay", "origin"] });
  const AXES = "--axis date --axis delay --axis origin";

  test.each([
    [",", (row) => [row.origin, row.delay, row.date]],
    [
      "\t",
      (row) => [row.origin, row.delay ?? "\\N", row.date.replace("T", " ").replace("Z", "+00")],
    ],
    [
      ";",
      (row) => [
        `"${row.origin ?? ""}"`,
        `${row.delay ?? "NA"}`.replace(".", ","),
        row.date.replace(/(\d+)-(\d+)-(\d+)T/, "$3.$2.$1 "),
      ],
    ],
  ])("fits and keys as the library does, with %j between cells", async (delimiter, fieldsOf) => {
    const input = [["Origin", "delay", "date"], ...rows.map(fieldsOf)]
      .map((cells) => cells.join(delimiter))
      .join("\r\n");
    const saved = await fit(AXES, input);
    expect(saved).toEqual(expected.toJSON());
    const { stdout } = await run(INDEX, { cwd: withScheme(saved), input });
    expect(stdout.match(/\d+$/gm).map(Number)).toEqual(rows.map((row) => expected.key(row)));
  });

  test("samples a long file as the library does, and notes each axis", async () => {
    const many = Array.from({ length: 40000 }, (_, x) => ({ x }));
    const cwd = scratch();
    const input = `x\n${many.map(({ x }) => x).join("\n")}`;
    const { stderr } = await run("scheme --fit - --axis x --groups 10 -o key.json", { cwd, input });
    expect(stderr).toMatch(/"x" as number in 80 cells/);
    expect(JSON.parse(readFileSync(join(cwd, "key.json"), "utf8"))).toEqual(
      FittedScheme.fit(many, { axes: ["x"], groups: 10 }).toJSON(),
    );
  });

  test.each([
    ["number", "0|-0.5|1e3|NULL|n/a|NaN|inf"],
    ["number", "7°26'E|8.5"],
    ["number", "20240325|20240326"],
    ["time", "2024-03-25|25 March 2024|3/25/2024 17:30|NA|infinity"],
    ["text", "90210|10001|02134"],
    ["text", "NA|US|DE"],
    ["text", "12E|3N|4W"],
    ["text", "1|a|b"],
    ["text", "|"],
  ])("takes a column for %s: %s", async (type, cells) => {
    const input = `id;x\n${cells
      .split("|")
      .map((cell) => `7;${cell}\n`)
      .join("")}`;
    expect((await fit("--axis x", input)).axes[0].type).toBe(type);
  });

  test("a few stray cells stop it, wherever they are, until the type is given", async () => {
    const input = `x\n${"1\n2\n".repeat(40000)}late\n`;
    await expectRefusal(
      "scheme --fit - --axis x",
      /line 80002, column "x": "late" is not a number.*--axis x:text/,
      { input },
    );
    await expectRefusal(
      "scheme --fit - --axis x:number",
      /line 80002.*"late" is not a number; .*--missing "late"$/m,
      {
        input,
      },
    );
    expect((await fit("--axis x:text", "x\n1\n2\nlate")).axes[0].cuts).toEqual(["2", "l"]);
    expect(
      (await run("scheme --fit - --axis x:number --keep-going", { input: "x\n1\n2\nlate" })).stderr,
    ).toMatch(/left out 1 row/);
  });

  test.each([
    ["--fit - --axis x", "x\n", /no rows/],
    ["--fit - --axis x", "x\n2024-03-25\n2024-03-26\n2024-02-30", /"2024-02-30" is not a time/],
    ["--fit - --axis x", "x\n01/02/2024", /line 2.*--dates/],
    ["--fit - --axis x", "x\n25/03/24", /short year.*--dates/],
    ["--fit - --axis x --dates dmy", "x\n25/03/30", /years in full/],
    ["--fit - --axis x", "x\n25-Mar-69", /years in full/],
    ["--fit - --axis x", "x,y\n1,2,3", /has 3 cells/],
    ["--fit - --axis x", 'x,y\n"a,1\nb,2\nc",3', /shaped like rows/],
    ["--fit - --axis x:date", "x\n1", /no column "x:date"/],
    ["--fit - --axis x=0..1", "", /no bounds/],
    ["--fit - --axis x --level 3", "", /cannot be used with/],
    ["--fit - --axis x --groups 0", "", /--groups/],
    [`--fit -${" --axis x".repeat(9)}`, "", /limit of 8/],
    ["--axis x=0..1 --groups 9", "", /--groups goes with --fit/],
  ])("scheme %s is refused for %j", async (flags, input, message) => {
    await expectRefusal(`scheme ${flags}`, message, { input });
  });
});

test("index gives every row a key, and takes text as it stands", async () => {
  const rows = [
    "LAX,20,2001-05-09,6",
    "LAX,,2001-01-01,11",
    "SFO,3,2030-01-01,14",
    " SFO,NULL,,0",
    '"SFO",1e999,NA,16',
    "NA,15.49999999999999999999,\\N,7",
  ];
  const input = `origin,delay,date\n${rows.map((row) => row.replace(/,\d+$/, "\n")).join("")}\n`;
  expect(await noted(INDEX, /"NULL" on line 5/, { cwd: withScheme(), input })).toBe(
    `origin,delay,date,n\n${rows.join("\n")}\n`,
  );
  expect(
    await noted(INDEX, /1 row in which every cell is empty/, {
      cwd: withScheme(),
      input: "origin,delay,date\n,,\n",
    }),
  ).toMatch(/\n,,,0\n$/);
  await expectRefusal(INDEX, /"late" is not a number/, {
    cwd: withScheme(),
    input: "origin,delay,date\nA,late,\n",
  });
});

test.each([
  ["delay=60..", "4 7\n16 17\n"],
  ["Origin=LAX", "6 11\n"],
  ["origin=a=b", "12 17\n"],
  ["delay=NULL", "0 1\n10 13\n"],
  ["origin=..B --where delay=-5 --where date=2001-04-01", "0 1\n"],
  ["origin=..B --where delay=-5 --where date=4/30/2001", "1 1\n"],
  ['origin=LAX --format sql --dialect clickhouse --column a\\"', '("a\\\\""" BETWEEN 6 AND 11)\n'],
])("ranges --where %s", async (where, expected) => {
  expect(
    await output(`ranges graycode --scheme key.json --where ${where}`, { cwd: withScheme() }),
  ).toBe(expected);
});

test("a falling pair is refused", async () => {
  await expectRefusal("ranges graycode --scheme key.json --where delay=177..-178", /two queries/, {
    cwd: withScheme(),
  });
});

test("decode prints the cuts on each side, and they stay text", async () => {
  expect(await output("decode --scheme key.json 6", { cwd: withScheme() })).toBe(
    "origin_from,origin_before,delay_from,delay_before,date_from,date_before\nDFW,ORD,15.5,,2001-04-01T12:00:00.000Z,\n",
  );
  const cwd = withScheme({
    version: 2,
    axes: [{ name: "x", type: "text", cuts: ["=1+1", "a\tb"] }],
  });
  expect(await output("decode --scheme key.json 1 --format tsv", { cwd })).toBe(
    `x_from\tx_before\n'=1+1\t"a\tb"\n`,
  );
  expect(await output("decode --scheme key.json 0 --format ndjson", { cwd })).toBe(
    '{"x_from":null,"x_before":"=1+1"}\n',
  );
});

test("sql prints the library's expression", async () => {
  expect(await output("sql --scheme key.json --dialect clickhouse", { cwd: withScheme() })).toBe(
    `${new FittedScheme(SAVED).toSql("clickhouse")}\n`,
  );
});

test.each([
  ["date, origin, delay\n2001-01-01, LAX, 3\n", /a space follows the delimiter/],
  ["origin,delay,date\nLAX,3,2001-01-01\nTotal\n", /line 3 is the first with too few cells/],
])("index has a note on %j", async (input, message) => {
  await noted(INDEX, message, { cwd: withScheme(), input });
});

test.each([
  ["LAX,3, 2001-05-09", /times such as " 2001-05-09"/, "LAX,3,2001-05-09T00:00:00.000Z,9"],
  [' "L,X" ,3,2001-05-09', /text such as/, '"L,X",3,2001-05-09,9'],
  ["LAX,3°,2001-05-09", /numbers such as "3°"/, "LAX,3,2001-05-09,9"],
])(
  "a database would read %j otherwise, so it is noted or rewritten",
  async (row, message, plain) => {
    const options = { cwd: withScheme(), input: `origin,delay,date\n${row}\n` };
    await noted(INDEX, message, options);
    expect(await run(`${INDEX} --plain-numbers`, options)).toEqual({
      status: 0,
      stdout: `origin,delay,date,n\n${plain}\n`,
      stderr: plain.includes("Z") ? expect.stringContaining("date()") : "",
    });
  },
);

test.each([
  ["origin = LAX", "6 11\n", undefined],
  ["origin = 'Etc...' .. 'O''Hare'", "6 11\n", /"Etc..." to "O'Hare"/],
  ["origin='LAX'", "6 11\n", /the text "LAX"/],
  ["origin= LAX", "0 5\n", /the text " LAX"/],
  ["origin=LAX,SFO", "6 11\n", /the text "LAX,SFO"/],
  ["origin=L'A..O'Hare", "6 11\n", undefined],
])("--where %s, where a habit from SQL may mislead", async (where, expected, message) => {
  const args = ["ranges", "graycode", "--scheme", "key.json", "--where", where];
  const options = { cwd: withScheme() };
  expect(await (message ? noted(args, message, options) : output(args, options))).toBe(expected);
});

test.each([
  ["date=01/02/2024", /day or its month first; write it as/],
  ["origin=Z..A", /above "A"$/m],
  ["origin=Etc...", /single quotes/],
])("--where %s is refused with its cause", async (where, message) => {
  await expectRefusal(`ranges graycode --scheme key.json --where ${where}`, message, {
    cwd: withScheme(),
  });
});
