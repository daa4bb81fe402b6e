// The CSV reader on its own.
import fc from "fast-check";
import { expect, test } from "vitest";
import { ODD } from "../src/table/field-readers.js";
import { RecordSplitter } from "../src/table/records/records.js";
import { Table } from "../src/table/table.js";

test("a CRLF that is split between chunks is one line end", () => {
  const seen = [];
  const splitter = new RecordSplitter(
    { delimiter: ",", width: 1, columns: [], wanted: [] },
    1,
    (row) => seen.push([row.line, row.text()]),
  );
  for (const chunk of ["a\r", "\nb\r", "\nc"]) splitter.add(Buffer.from(chunk));
  splitter.end();
  expect(seen).toEqual([
    [1, "a"],
    [2, "b"],
    [3, "c"],
  ]);
});

test("a time that is glanced at, by its known day, is the time that is read", async () => {
  const two = (most) => fc.nat(most).map((value) => String(value).padStart(2, "0"));
  const times = fc
    .tuple(
      fc.constantFrom("2024-03-31T", "2024-03-31 ", "3/31/2024 ", "31 Mar 2024 ", "2024-03-31T17+"),
      fc.oneof(two(25), fc.nat(9), fc.constant("12")),
      fc.oneof(two(61), fc.constant("00")).map((minutes) => `:${minutes}`),
      fc.oneof(
        fc.constantFrom("", ":60", ":00.5", ":01.25", ":02.1239", ":03,5", ":04."),
        two(59).map((seconds) => `:${seconds}`),
      ),
      fc.constantFrom("", "Z", " PM", "am", "+02:00", "[Europe/Paris]"),
    )
    .map((parts) => parts.join(""));
  const cells = fc.sample(times, { seed: 7, numRuns: 6000 });
  async function* input() {
    yield Buffer.from(`t;rest\n${cells.map((cell) => `${cell};of the row\n`).join("")}`);
  }
  const table = await Table.open(input(), [{ name: "t", type: "time", min: 0, max: 4e12 }], {});
  const [fastValues, read] = [[], []];
  const visit = (row) => {
    if (table.isHeader(row)) return;
    const spelling = [0, 1, ODD].find((tolerated) => table.readFast(row, tolerated));
    fastValues.push(spelling === undefined ? "refused" : [table.fastValues.truncated[0], spelling]);
    try {
      const [cell] = table.read(row);
      read.push([cell.value, cell.spelling]);
    } catch {
      read.push("refused");
    }
  };
  for await (const _line of table.scan(visit));
  expect(read.filter(Array.isArray).length).toBeGreaterThan(2500);
  expect(fastValues).toEqual(read);
});
