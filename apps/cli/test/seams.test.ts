// Where rows went missing between a file, its keys and a query.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KeyScheme } from "@planepath/graycode";
import { describe, expect, test } from "vitest";
import { noted, output, run, scratch } from "./run.js";

const INDEX = "index graycode --scheme key.json";
const CENTURIES = "--axis t=1900-01-01..2100-01-01";

async function withScheme(axes = CENTURIES) {
  const cwd = scratch();
  await output(`scheme ${axes} -o key.json`, { cwd });
  const scheme = new KeyScheme(JSON.parse(readFileSync(join(cwd, "key.json"), "utf8")));
  const keys = async (...cells) => {
    const { status, stdout, stderr } = await run(INDEX, {
      cwd,
      input: `${scheme.toJSON().axes[0].name}\n${cells.join("\n")}\n`,
    });
    return status === 0 ? stdout.match(/\d+$/gm).map(BigInt) : stderr;
  };
  const where = (text) =>
    run(["ranges", "graycode", "--scheme", "key.json", "--where", text], { cwd });
  return { cwd, scheme, keys, where };
}

describe("times", () => {
  test.each([
    ["202403251730", "2024-03-25T17:30Z"],
    ["20240325173000", "2024-03-25T17:30Z"],
    ["2024-10-27T02:30:00+02:00[Europe/Paris]", "2024-10-27T00:30Z"],
    ["2024-03-25T17:30:00Z[Europe/Paris]", "2024-03-25T17:30Z"],
    ["2024-03-25T17:30:00[Europe/Paris]", "2024-03-25T16:30Z"],
    ["2024-03-25t17:30:00[Europe/Paris]", "2024-03-25T16:30Z"],
    ["2016-12-31T23:59:60Z", "2017-01-01T00:00Z"],
    ["2024-03-25 24:00:00", "2024-03-26T00:00Z"],
    ["3/25/2024 24:00", "2024-03-26T00:00Z"],
    ["1930-03-25 17:49:32+00:19:32", "1930-03-25T17:30Z"],
    ["1711324800000", "2024-03-25T00:00Z"],
  ])("%s is %s to index and to --where", async (text, moment) => {
    const { scheme, keys, where } = await withScheme();
    expect(await keys(text)).toEqual([scheme.key({ t: moment })]);
    expect((await where(`t=${text}..`)).stdout).toBe((await where(`t=${moment}..`)).stdout);
  });

  test.each([
    "173000Z",
    "1130-05:00",
    "2024-03-25T17:30:00+99:99",
    "2024 03",
    "25 Mar 2024 17:30 +9999",
    "2024-10-27T02:30[Europe/Paris]",
  ])("%s is refused by both", async (text) => {
    const { keys, where } = await withScheme();
    expect(await keys(text)).toMatch(/is not (a date|one moment)/);
    expect((await where(`t=${text}`)).status).toBe(2);
  });

  test("digits are dates or milliseconds as the column shows", async () => {
    const { scheme, keys } = await withScheme();
    const keysOf = (...times) => times.map((t) => scheme.key({ t }));
    expect(await keys(1711324800000, -14182940000)).toEqual(keysOf(1711324800000, -14182940000));
    expect(await keys(202403251730, 202499999999, 202499999998)).toEqual(
      keysOf(202403251730, 202499999999, 202499999998),
    );
    expect(await keys(202403251730, 202403251731, 202403251790)).toMatch(
      /could be a date, or count milliseconds as 202403251790 must/,
    );
    expect(await keys(...Array(25000).fill(202403251730), 202403251790)).toMatch(
      /puts in doubt the earlier 202403251730/,
    );
    expect(await keys(1711387800)).toMatch(/could count seconds.*an axis of numbers/);
    expect(
      await (await withScheme("--axis t=1969-01-01..1973-01-01 --level 8")).keys(19720601),
    ).toEqual([5599n]);
  });

  test("a rewrite keeps every digit, and a note comes only where a database would not load the cell", async () => {
    const { cwd } = await withScheme();
    const input = "t\n2024-03-25 17:30:00.123456+00\n";
    expect(await output(INDEX, { cwd, input })).toContain(".123456+00,");
    const odd = `${input}25.03.2024 18:30:00.1234567+01\n`;
    await noted(INDEX, /will not load times such as "25.03/, { cwd, input: odd });
    expect(await noted(`${INDEX} --plain-numbers`, /datetime\(\)/, { cwd, input: odd })).toMatch(
      /\n2024-03-25T17:30:00.123456Z,\d+\n2024-03-25T17:30:00.1234567Z,/,
    );
  });

  test("decode gives a time in the cell, if it holds a whole millisecond", async () => {
    for (const level of [22, 25]) {
      const { cwd, scheme } = await withScheme(`--axis t=2024-01-01..2025-01-01 --level ${level}`);
      const times = Array.from({ length: 50 }, (_, at) =>
        new Date(Date.UTC(2024, 5, 1) + at).toISOString(),
      );
      const input = times.map((t) => scheme.key({ t })).join("\n");
      expect(await output("decode --scheme key.json", { cwd, input })).toBe(
        `t\n${times.join("\n")}\n`,
      );
    }
  });

  test.each([
    ["2024-07-26", "2024-07-27"],
    ["2024-07", "2024-08-01"],
    ["2024", "2025-01-01"],
    ["2024-07-01..2024-07-26", "2024-07-27"],
    ["2024-07-26..2024-07-01", "2024-07-27"],
  ])("--where t=%s ends at a midnight, and says so", async (ends, next) => {
    const { scheme, where } = await withScheme();
    const { stdout, stderr } = await where(`t=${ends}`);
    expect(stderr).toMatch(new RegExp(`^planepath: .*to include all of it, end at ${next}\n$`));
    const [first, second = first] = ends.split("..");
    expect(stdout).toBe(`${[...scheme.ranges({ t: [first, second] })][0].join(" ")}\n`);
  });
});

test("a row with no key is said to be in no range, and its other cells are still rewritten", async () => {
  const { cwd } = await withScheme(`--axis x=0..9 ${CENTURIES}`);
  const input = "x,t\n5,03/25/2024\n,03/25/2024\n12,03/25/2024\n";
  const { status, stdout, stderr } = await run(`${INDEX} --keep-going --plain-numbers`, {
    cwd,
    input,
  });
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/2 rows.*ranges never find.*scheme --fit/),
  ]);
  expect(stdout.match(/2024-03-25T00/g).length).toBe(3);
});

test("a long decimal on an axis that wraps has its own cell, in any lap", async () => {
  const { keys } = await withScheme("--axis x=0..1 --wrap x --level 2");
  expect(await keys("0.5", "123456789012345.55", "+123456789012345.55")).toEqual([4n, 4n, 4n]);
});

test("rows that wait for a batch of keys keep their order among those that do not", async () => {
  const { scheme, keys } = await withScheme("--axis x=0..9000");
  const values = Array.from({ length: 9001 }, (_, at) =>
    at % 4500 === 7 || at % 4500 === 11 ? `${at}e0` : at,
  );
  expect(await keys(...values)).toEqual(values.map((x) => scheme.key({ x })));
});

test("a file that is named as if compressed gets a note", async () => {
  await noted("xy ccurve 1 -o out.csv.gz", /not compressed/, { cwd: scratch() });
});
