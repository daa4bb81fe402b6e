import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, noted, output, scratch } from "./run.js";

function inScheme(saved) {
  const cwd = scratch();
  writeFileSync(join(cwd, "key.json"), JSON.stringify(saved));
  return { cwd };
}

const fitted = (type, ...cuts) => inScheme({ version: 2, axes: [{ name: "c", type, cuts }] });
const texts = () => fitted("text", "B", "C", "N", "O", "R", "S", "Sa", "Sb");
const ranges = (...terms) => [
  ..."ranges graycode --scheme key.json".split(" "),
  ...terms.flatMap((term) => ["--where", term]),
];

test.each([
  [["c=Bern", "c=Riga"], "1 1\n5 5\n"],
  [["c=Riga", "C=Oslo..Paris", "c=Riga"], "4 5\n"],
  [["c=NULL"], "0 0\n3 3\n"],
  [["c=null"], "0 0\n8 8\n"],
  [["c=NULL..NULL"], "3 3\n"],
])("%j finds every wanted text", async (terms, expected) => {
  expect(await output(ranges(...terms), texts())).toBe(expected);
});

test("--where twice serves numbers, missing values and bounded schemes", async () => {
  expect(await output(ranges("c=NULL", "c=25.."), fitted("number", 0, 10, 20))).toBe("0 0\n3 3\n");
  const bounded = inScheme({ axes: [{ name: "c", min: 0, max: 9 }], level: 2 });
  expect(await output(ranges("c=7.5", "c=0.5..2.5"), bounded)).toBe("0 2\n7 7\n");
});

test.each([
  ["c=Sa%", "7 7\n", /the text "Sa%"; .*c=Sa\.\.Sb$/m],
  ["c=Sa*", "7 7\n", /c=Sa\.\.Sb$/m],
  ["c=%burg", "0 0\n", /pattern/],
  ["c=red|teal", "8 8\n", /--where twice/],
  ["c=Bern,Riga", "1 1\n", /--where twice/],
  ["c=false", "8 8\n", /the text "false"; text is matched as the file spells it$/m],
  ["c='TRUE'", "8 8\n", /as the file spells it/],
  ["c=No", "3 3\n", /as the file spells it/],
  ["c=0..1", "0 0\n", /as the file spells it/],
  ["c='NULL'", "3 3\n", /the text "NULL"$/m],
])("%s is that very text, with a note", async (term, expected, message) => {
  expect(await noted(ranges(term), message, texts())).toBe(expected);
});

test("digits that are both a date and milliseconds are read as the axis's cuts suggest", async () => {
  const recent = fitted("time", "2000-06-01", "2002-01-01");
  expect(await output(ranges("c=978307200000"), recent)).toBe("1 1\n");
  expect(await output(ranges("c=200103251730"), recent)).toBe("1 1\n");
  expect(await output(ranges("c=200103251730"), fitted("time", "1976-01-01", "1977-01-01"))).toBe(
    "1 1\n",
  );
  await expectRefusal(
    ranges("c=200103251730"),
    /date 20010325T1730, or the milliseconds of 1976-05-05/,
    fitted("time", "1975-01-01", "2002-01-01"),
  );
});

test("SQL for SQLite says what a number on a time axis counts", async () => {
  const SQL = "sql --scheme key.json --dialect";
  const bounded = inScheme({ axes: [{ name: "c", type: "time", min: "2024", max: "2025" }] });
  for (const scheme of [fitted("time", "2024-01-01"), bounded]) {
    await noted(`${SQL} sqlite`, /counts milliseconds/, scheme);
    await output(`${SQL} duckdb`, scheme);
  }
  await output(`${SQL} sqlite`, fitted("number", 5));
});
