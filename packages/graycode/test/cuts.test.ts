// Where a fit cuts. These are choices, not a format: change them only on purpose.
import { expect, test } from "vitest";
import { FittedScheme } from "../src/index.js";

const cutsOf = (type, values, groups = 1) =>
  FittedScheme.fit(
    values.map((x) => ({ x })),
    { axes: [{ name: "x", type }], groups },
  ).toJSON().axes[0].cuts;
const upTo = (length) => Array.from({ length }, (_, at) => at);

test("a cut is at the rank that is nearest to its quantile", () => {
  expect(cutsOf("number", upTo(16))).toEqual([1.5, 3.5, 5.5, 7.5, 9.5, 11.5, 13.5]);
  // The eighths of 20 rows fall at the ranks 2.5, 5, 7.5 and so on. A tie takes the lower.
  expect(cutsOf("number", upTo(20))).toEqual([1.5, 4.5, 6.5, 9.5, 11.5, 14.5, 16.5]);
  expect(cutsOf("number", [...upTo(4), ...Array(12).fill(9)])).toEqual([1.5, 6]);
});

test.each([
  ["2024-03-09T01:00Z", "2024-03-10T20:00Z", "2024-03-10T00:00:00.000Z"],
  ["2024-03-09T01:10Z", "2024-03-09T02:20Z", "2024-03-09T02:00:00.000Z"],
  ["2024-03-09T01:10:10Z", "2024-03-09T01:11:20Z", "2024-03-09T01:11:00.000Z"],
  ["2024-03-09T01:10:10.1Z", "2024-03-09T01:10:11.2Z", "2024-03-09T01:10:11.000Z"],
  ["2024-03-09T01:10:10.100Z", "2024-03-09T01:10:10.104Z", "2024-03-09T01:10:10.102Z"],
  [null, "2024-03-09T20:00Z", "2024-03-09T00:00:00.000Z"],
])("between the times %s and %s it is the roundest one", (low, high, cut) => {
  expect(cutsOf("time", [low, high])).toEqual([cut]);
});

test("between numbers it has the fewest digits, and between texts the fewest letters", () => {
  expect(cutsOf("number", [null, 17, 480, 481, Infinity])).toEqual([8, 200, 480.5, 700]);
  expect(cutsOf("text", ["", "Bern", "Berlin", "Riga"])).toEqual(["B", "Bern", "R"]);
});

test("by default there is a group for each 8,192 rows, and at least 64", () => {
  const cellsFor = (length) => {
    const row = { x: 0 };
    function* rows() {
      for (row.x = 0; row.x < length; row.x++) yield row;
    }
    return FittedScheme.fit(rows(), { axes: ["x"] }).maxKey + 1;
  };
  expect([5000, 65 * 8192].map(cellsFor)).toEqual([8 * 64, 8 * 65]);
});
