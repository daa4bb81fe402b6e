// Columns on which the fit, `index` and a database could disagree.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectRefusal, noted, output, run, scratch } from "./run.js";

const csv = (values) =>
  `id,c\n${values.map((value) => `7,${/,/.test(value) ? `"${value}"` : value}\n`).join("")}`;
const fit = (values, flags = "") => run(`scheme --fit - --axis c${flags}`, { input: csv(values) });

/** Fits a column, and keys it. */
async function keyed(values, flags = "", indexFlags = "") {
  const [cwd, fitted] = [scratch(), await fit(values, flags)];
  expect(fitted.stderr).toMatch(/^planepath: fitted/);
  writeFileSync(join(cwd, "key.json"), fitted.stdout);
  const { status, stdout, stderr } = await run(
    `index graycode --scheme key.json${flags}${indexFlags}`,
    { cwd, input: csv(values) },
  );
  expect(status).toBe(0);
  const rows = stdout
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => /^7,(.*),(\d+)$/.exec(line));
  const [axis] = JSON.parse(fitted.stdout).axes;
  return {
    cwd,
    stderr,
    axis,
    keys: rows.map((row) => Number(row[2])),
    fields: rows.map((row) => row[1]),
  };
}

describe("the fit knows what a row that has left its sample proved", () => {
  const many = (valueAt) => Array.from({ length: 70000 }, (_, at) => valueAt(at));

  test.each(["", ":number"])("of thousands, with --axis c%s", async (type) => {
    const { stdout } = await fit(["5.180.381", ...many((at) => `${100 + (at % 800)}.007`)], type);
    expect(JSON.parse(stdout).axes[0].cuts[0]).toBeGreaterThan(100007);
    expect(JSON.parse(stdout).axes[0].cuts.at(-1)).toBeLessThan(899007);
  });

  test("of a decimal comma", async () => {
    const { stdout } = await fit(["2,5", ...many((at) => `${1 + (at % 2)},250`)]);
    expect(JSON.parse(stdout).axes[0].cuts).toEqual([2]);
  });

  test.each(["", ":time"])("of the day's place, with --axis c%s", async (type) => {
    const { stdout } = await fit(
      ["25/02/2024", ...many((at) => `0${1 + 2 * (at % 2)}/02/2024`)],
      type,
    );
    expect(JSON.parse(stdout).axes[0].cuts).toEqual(["2024-02-02T00:00:00.000Z"]);
  });

  test("and a column of text proves nothing about another", async () => {
    const input = "c,version\n1.250,1.200.300\n2.750,a\n2.750,b\n";
    const { stdout } = await run("scheme --fit - --axis c --axis version", { input });
    expect(JSON.parse(stdout).axes[0].cuts).toEqual([2]);
  });
});

describe("a unit", () => {
  test.each([
    [
      ["$5.00", "$9.50", "$80.00", "$1,100.00"],
      ["5", "9.5", "80", "1100"],
    ],
    [
      ["-$5", "$-2", "0", "$ 100"],
      ["-5", "-2", "0", "100"],
    ],
    [
      ["5,25 €", "9,50€", "80 €", "100 €"],
      ["5.25", "9.5", "80", "100"],
    ],
    [
      ["−3%", "12%", "80.5 %", "100%"],
      ["-3", "12", "80.5", "100"],
    ],
  ])("is no part of the numbers %j", async (values, plain) => {
    const { cwd, axis, keys, stderr } = await keyed(values);
    expect([axis.type, keys]).toEqual(["number", [0, 1, 2, 3]]);
    expect(stderr).toMatch(/--plain-numbers/);
    expect((await keyed(values, "", " --plain-numbers")).fields).toEqual(plain);
    for (const end of ["2000", "$2000", "2000%"])
      expect(await output(`ranges graycode --scheme key.json --where c=${end}..`, { cwd })).toBe(
        "3 3\n",
      );
  });

  test.each([[["$5", "€6"]], [["12%", "0.5"]], [["7", "8", "$5"]]])(
    "must be the same in all of %j",
    async (values) => {
      await expectRefusal("scheme --fit - --axis c:number", /another unit than the earlier/, {
        input: csv(values),
      });
    },
  );

  test.each([[["$5", "$6", "7"]], [["$5", "€6"]], [["$5", "$6", "free"]]])(
    "that is not in all of %j leaves a bare axis text",
    async (values) => {
      expect((await fit(values)).stderr).toMatch(/such as "\$5", and is fitted as text/);
    },
  );

  test("on one number of many stops a bare axis", async () => {
    expect((await fit(["5", "$6", "7"])).stderr).toMatch(/"\$6" is not a number like most/);
  });

  test("on the first number alone does not cost the others their keys", async () => {
    const command = "index graycode --x id --y c --keep-going";
    await expectRefusal(command, /another unit/, { input: csv(["$5", "6"]) });
    expect(await noted(command, /empty in 1 row/, { input: csv(["0", "6", "$5", "7"]) })).toMatch(
      /\$5,\n7,7,\d/,
    );
  });
});

describe("a bare column that falls to text", () => {
  test.each([
    [["6:10:00", "8:30:00", "10:15:00"]],
    [["10/25/2018 08:00 EDT", "10/26/2018 08:00 EDT"]],
    [["Thu Oct 25 08:00:00 EDT 2018"]],
    [["True", "False", "", "NA"]],
    [["F81D4FAE-7DEC-11D0-A765-00A0C91E6BF6"]],
    [["5 km", "12 km", "far", "far", "far"]],
    [["USD 5.00", "R$ 7"]],
  ])("gets a note if it looks like %j, unless the type is given", async (values) => {
    expect((await fit(values)).stderr).toContain(
      `"c" has values such as "${values[0]}", and is fitted as text; store and query it as text, spelt the same, or convert it first`,
    );
    expect((await fit(values, ":text")).stderr).not.toMatch(/store and query/);
  });

  test("gets a note on leading zeros", async () => {
    expect((await fit(["90210", "02134"])).stderr).toMatch(/"c" has leading zeros.*as text/);
  });

  test.each([[["F", "F", "M"]], [["LAX", "N123AA"]], [["1", "a", "b"]], [[""]]])(
    "gets none if it looks like %j",
    async (values) => {
      expect((await fit(values)).stderr).not.toMatch(/store and query/);
    },
  );
});

describe("a mark for a missing value", () => {
  test.each(["#N/A", "NA", "NULL", "\\N", "NaN", '""', " "])(
    "%j is noted, and --plain-numbers empties it",
    async (mark) => {
      const { keys, stderr } = await keyed(["1.5", mark, "3"]);
      expect(keys).toEqual([1, 0, 2]);
      expect(stderr).toMatch(/will not load missing values such as .* on line 3/);
      expect(await keyed(["1.5", mark, "inf"], "", " --plain-numbers")).toMatchObject({
        fields: ["1.5", "", "inf"],
        stderr: "",
      });
    },
  );

  test.each([
    ["-", "1.5", "3"],
    ["0000-00-00", "2024-03-25", "2024-03-28"],
    ["no reading was taken", "1.5", "3"],
  ])("%j is offered --missing, which settles it", async (mark, low, high) => {
    const input = csv([low, mark, high]);
    await expectRefusal("scheme --fit - --axis c", `--missing "${mark}"`, { input });
    const [cwd, flags] = [scratch(), ["--missing", "?", "--missing", mark]];
    await run(["scheme", "--fit", "-", "--axis", "c", "-o", "key.json", ...flags], { cwd, input });
    const index = ["index", "graycode", "--scheme", "key.json"];
    await expectRefusal(index, `--missing "${mark}"`, { cwd, input });
    expect(await output([...index, ...flags, "--plain-numbers"], { cwd, input })).toBe(
      `id,c,n\n7,${low},1\n7,,0\n7,${high},2\n`,
    );
  });

  test.each([
    ["(5.00)", "10.00", "20.00"],
    ["5.00-", "10.00", "20.00"],
    ["'-5.00", "10.00", "20.00"],
    ["٥", "10.00", "20.00"],
    ["2024-13-45", "2024-03-25", "2024-03-28"],
  ])("is never suggested for %j, which is a value to convert", async (odd, low, high) => {
    const { cwd } = await keyed([low, high]);
    const input = csv([low, odd, high]);
    const type = low.includes("-") ? "time" : "number";
    for (const args of [
      "scheme --fit - --axis c",
      `scheme --fit - --axis c:${type}`,
      "index graycode --scheme key.json",
    ])
      await expectRefusal(args, /^(?!.*--missing).*line 3.*convert/, { cwd, input });
    const { stderr } = await run("index graycode --scheme key.json --keep-going", { cwd, input });
    expect(stderr).toMatch(/^(?!.*--missing).*convert/);
  });

  test("may be a number, and proves nothing about the others", async () => {
    const { axis, keys } = await keyed(
      ["1.250", "9.999.999", "3.250", "-999"],
      " --missing 9.999.999 --missing -999",
    );
    expect([axis.cuts.at(-1), keys]).toEqual([2, [1, 0, 2, 0]]);
  });

  test("has no key where there are bounds", async () => {
    await expectRefusal(
      "index graycode --x id --y c --missing 999",
      /"999" marks a missing value/,
      { input: csv(["1", "999"]) },
    );
  });
});

test("a year of two digits is from 1970 to 2029", async () => {
  const { fields } = await keyed(
    ["1/15/21", "3/20/00", "1/2/29", "1/2/70", "25-Mar-99"],
    " --dates mdy",
    " --plain-numbers",
  );
  expect(fields.map((time) => time.slice(0, 10))).toEqual([
    "2021-01-15",
    "2000-03-20",
    "2029-01-02",
    "1970-01-02",
    "1999-03-25",
  ]);
});

test("Parquet is refused by name, and is not what -o writes", async () => {
  const input = Buffer.from("PAR1\x15\x04\x15\x80", "latin1");
  for (const command of ["scheme --fit - --axis c", "index graycode --x a --y b"])
    await expectRefusal(command, /Parquet file.*duckdb/, { input, chunkSize: 1 });
  const options = { cwd: scratch(), input: "PAR1,PAR2\n1,2\n" };
  await noted("index graycode --x PAR1 --y PAR2 -o out.parquet", /not Parquet/, options);
});

describe("the forecast", () => {
  const rows = Array.from({ length: 900 }, (_, at) => `${Math.floor(at / 9)},${at % 9}`);
  const notes = async (flags, input = `day,shop\n${rows.join("\n")}`) =>
    (await run(`scheme --fit - ${flags}`, { input })).stderr
      .replaceAll("planepath: ", "")
      .trimEnd()
      .split("\n")
      .slice(1);

  test("gives each filter's shares, and says which gets slower", async () => {
    expect(await notes("--axis day --axis shop --groups 100")).toEqual([
      'a filter on "shop" reads 100% of 100 row groups now, and 12% under the key',
      'a filter on "day" reads 1.0% of 100 row groups now, and 8.8% under the key, so it will get slower',
      "a filter on all the axes together reads 1.0% of 100 row groups now, and 1.0% under the key",
    ]);
  });

  test("says when the table is too small", async () => {
    expect(await notes("--axis day --groups 63")).toEqual([
      expect.stringMatching(/^a filter on "day"/),
      expect.stringMatching(/only 63 row groups.*too small/),
    ]);
    expect(await notes("--axis day --groups 64")).toHaveLength(1);
    expect((await notes("--axis day")).at(-1)).toMatch(/only 900 rows.*too small.*--groups/);
  });

  test("says what size of group it has assumed", async () => {
    const lines = await notes("--axis x", `x\n${"1\n".repeat(540000)}`);
    expect(lines).toEqual([
      expect.stringMatching(/of 66 row groups/),
      expect.stringMatching(/8,192 rows.*--groups 5, .*too small/),
    ]);
  });
});

test.each([
  [["10.00", "(5.00)", "(6.00)", "(7.00)"], "(5.00)"],
  [["10.00", "pending", "5.00-", "6.00-", "7.00-"], "5.00-"],
  [["2024-03-25", "08:00 EDT", "09:00 EDT"], "08:00 EDT"],
  [["10", "$5", "$6"], "$5"],
])("the note on %j quotes a value that failed", async (values, failed) => {
  expect((await fit(values)).stderr).toContain(`values such as "${failed}"`);
});
