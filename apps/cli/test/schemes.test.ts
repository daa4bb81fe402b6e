import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { KeyScheme } from "@planepath/graycode";
import { afterEach, describe, expect, test, vi } from "vitest";
import { expectRefusal, noted, output, run, scratch } from "./run.js";

const AXES =
  "--axis lon=-180..180 --axis lat=-90..90 --axis when=2020-01-01..2030-01-01 --wrap lon";
const scheme = new KeyScheme({
  axes: [
    { name: "lon", min: -180, max: 180, wrap: true },
    { name: "lat", min: -90, max: 90 },
    { name: "when", type: "time", min: "2020-01-01", max: "2030-01-01" },
  ],
});
const INDEX = "index graycode --scheme key.json";

async function withScheme(axes = AXES) {
  const cwd = scratch();
  await output(`scheme ${axes} -o key.json`, { cwd });
  return cwd;
}

test("scheme saves what the library saves, and reads it however it was saved again", async () => {
  const cwd = await withScheme();
  const text = readFileSync(join(cwd, "key.json"), "utf8");
  expect(JSON.parse(text)).toEqual(scheme.toJSON());
  writeFileSync(
    join(cwd, "key.json"),
    Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  expect(await output("sql --scheme key.json --dialect postgres", { cwd })).toBe(
    `${scheme.toSql("postgres")}\n`,
  );
});

test("index, ranges and decode agree with the library", async () => {
  const cwd = await withScheme();
  const row = { lon: 181.5, lat: -17.25, when: "2024-07-26T19:30+02:00" };
  const key = scheme.key(row);
  const keyed = await output(INDEX, {
    cwd,
    input: `When,name,lat,lon\n${row.when},A,-17.25,181.5\n`,
  });
  expect(keyed).toBe(`When,name,lat,lon,n\n${row.when},A,-17.25,181.5,${key}\n`);

  const { lon, lat, when } = scheme.decode(key);
  const decoded = `lon,lat,when\n${lon},${lat},${new Date(when).toISOString()}\n`;
  expect(await output(`decode --scheme key.json ${key}`, { cwd })).toBe(decoded);
  expect(await output("decode --scheme key.json", { cwd, input: keyed })).toBe(decoded);

  for (const [where, query] of [
    ["--where lon=177..-178 --where lat=-12..-21", { lon: [177, -178], lat: [-21, -12] }],
    ["--where lat=60.. --where WHEN=2024-07-26T12", { lat: [60, 90], when: "2024-07-26T12" }],
    ["--format tsv", {}],
  ]) {
    const printed = await output(`ranges graycode --scheme key.json --max-ranges 8 ${where}`, {
      cwd,
    });
    expect(printed.match(/\d+/g).map(BigInt)).toEqual(
      [...scheme.ranges(query, { maxRuns: 8 })].flat(),
    );
  }
  expect(
    await noted(
      "ranges graycode --scheme key.json --where lat=91..99",
      /outside the bounds of "lat"/,
      { cwd },
    ),
  ).toBe("");
});

test("an axis's name stays text in a spreadsheet", async () => {
  const cwd = await withScheme('--axis =1+1=0..9 --axis a,"b=0..9 --level 2');
  expect(await output("decode --scheme key.json 0", { cwd })).toBe(`'=1+1,"a,""b"\n0.5,0.5\n`);
});

test.each([
  ["scheme --axis lon", /NAME=A\.\.B/],
  ["scheme --axis x=1...5", /NAME=A\.\.B/],
  ["scheme --axis x=5", /both bounds/],
  ["scheme --axis t=01/02/2020..01/02/2030", /ISO 8601/],
  ["scheme --axis x=0..1 --wrap y", /--wrap must be one of x/],
  [`${INDEX} --level 3`, /cannot be used with/],
  ["index graycode --x a", /--y COL, or --scheme/],
  ["ranges graycode 1 2 3", /corners/],
  ["ranges graycode 1 2 3 4 --where a=1", /--where goes with --scheme/],
  ["ranges graycode 1 2 3 4 --scheme key.json", /in place of corners/],
  ["ranges graycode --scheme key.json --where alt=1", /one of lon, lat, when; got "alt"/],
  ["decode --scheme key.json 3^33", /at most/],
  ["decode --scheme new.json 1", /new.json .*version 3/],
  ["decode --scheme cut.json 1", /cut.json is not JSON/],
  ["decode --scheme big.json 1", /limit of 1 MiB/],
])("%s is refused", async (args, message) => {
  const cwd = await withScheme();
  for (const [name, text] of [
    ["new", '{"version":3}'],
    ["cut", '{"version":1'],
    ["big", " ".repeat(2 ** 20 + 1)],
  ])
    writeFileSync(join(cwd, `${name}.json`), text);
  await expectRefusal(args, message, { cwd });
});

describe("dates", () => {
  afterEach(() => vi.unstubAllEnvs());
  const table = (dates) => `lon;lat;when\n${dates.map((date) => `1;2;${date}\n`).join("")}`;
  const keys = async (dates, flags = "") => {
    const { status, stdout, stderr } = await run(INDEX + flags, {
      cwd: await withScheme(),
      input: table(dates),
    });
    expect(status, stderr).toBe(0);
    return stdout.match(/\d+$/gm).map(BigInt);
  };
  const keyAt = (when) => scheme.key({ lon: 1, lat: 2, when });

  test.each(["UTC", "Pacific/Auckland", "America/St_Johns"])("are the same in %s", async (zone) => {
    vi.stubEnv("TZ", zone);
    const days = [
      ...[
        "2024-03-25",
        "2024/03/25",
        "2024.3.25",
        "25.03.2024",
        "25/3/2024",
        "3/25/2024",
        "20240325",
      ],
      ...["25 March 2024", "25-Mar-2024", "25-MAR-24", "Mar 25, 2024", "Monday, March 25th, 2024"],
      ...[
        "25. März 2024",
        "25 mars 2024",
        "25 de marzo de 2024",
        "2024-W13-1",
        "2024-085",
        "1711324800000",
      ],
    ];
    expect(await keys(days)).toEqual(days.map(() => keyAt("2024-03-25")));
    const moments = [
      ...[
        "2024-03-25T17:30",
        "2024-03-25 17:30:00.0001 UTC",
        "2024-03-25T19:30:00+02:00",
        "20240325T1730Z",
      ],
      ...["25.03.2024 17:30", "3/25/2024 5:30 PM", "Mar 25, 2024, 12:30 p.m. GMT-5"],
      ...["Mon, 25 Mar 2024 17:30:00 GMT", "Mon, 25 Mar 2024 13:30:00 EDT"],
    ];
    expect(await keys(moments)).toEqual(moments.map(() => keyAt("2024-03-25T17:30")));
  });

  test("day and month are told apart by the file, or by --dates", async () => {
    expect((await keys(["01.02.2024", "25.03.2024"]))[0]).toBe(keyAt("2024-02-01"));
    expect(await keys(["01/02/2024", "1/2/24"], " --dates mdy")).toEqual(
      Array(2).fill(keyAt("2024-01-02")),
    );
  });

  test.each([
    [["01/02/2024"], /line 2, column "when": .*--dates dmy or --dates mdy/],
    [["25/03/24"], /short year/],
    [["01/02/2024", "13/02/2024", "02/13/2024"], /line 2.*--dates/],
    [
      ["13/02/2024", "01/02/2024", ...Array(20000).fill("2024-01-01"), "02/13/2024"],
      /doubt the earlier 01\/02\/2024/,
    ],
  ])("doubt stops the run, even with --keep-going (%#)", async (dates, message) => {
    await expectRefusal(`${INDEX} --keep-going`, message, {
      cwd: await withScheme(),
      input: table(dates),
    });
  });

  test.each([
    ["2024-02-30", /not a date/],
    ["17:30", /not a date/],
    ["2024-03-25 25:00", /not a date/],
    ["2024-03-25 17:30 CET", /not a date/],
    ["1711324800", /could count seconds/],
    ["45376", /could count seconds/],
    ["2031-01-01", /outside the bounds/],
  ])("%s is refused", async (date, message) => {
    await expectRefusal(INDEX, message, { cwd: await withScheme(), input: table([date]) });
  });

  test("--plain-numbers writes them as ISO 8601, and a quote cannot hide a dated row", async () => {
    const cwd = await withScheme();
    await noted(INDEX, /--plain-numbers/, { cwd, input: table(["25.03.2024"]) });
    expect(
      await noted(`${INDEX} --plain-numbers`, /SQLite.*date\(\)/, {
        cwd,
        input: table(["25.03.2024"]),
      }),
    ).toContain(";2024-03-25T00:00:00.000Z;");
    const input = 'name,lon,lat,when\n"A,1,2,25 Mar 2024\n5",1,2,26 Mar 2024\n';
    await expectRefusal(INDEX, /shaped like rows/, { cwd, input });
  });
});
