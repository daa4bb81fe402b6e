import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { expect, test } from "vitest";
import { KeyScheme, parseTime } from "../src/index.js";
import { check } from "./control.js";

const padded = (least, most, width = 2) =>
  fc.integer({ min: least, max: most }).map((value) => String(value).padStart(width, "0"));
const joined = (...parts) => fc.tuple(...parts).map((list) => list.join(""));

/** One to three numbers, with or without colons. Some are out of range. */
const clocks = (mostHours) =>
  fc
    .tuple(padded(0, mostHours), padded(0, 61), padded(0, 59), fc.nat(2), fc.constantFrom(":", ""))
    .map(([hours, minutes, seconds, more, colon]) =>
      [hours, minutes, seconds].slice(0, 1 + more).join(colon),
    );

const dates = fc
  .tuple(
    fc.oneof(padded(0, 9999, 4), fc.constantFrom("1900", "2000", "2024", "-000400", "+012345")),
    padded(0, 13),
    fc.oneof(padded(0, 32), padded(28, 31)),
    fc.constantFrom("-", ""),
  )
  .map(([year, month, day, hyphen]) => [year, month, day].join(hyphen));

function byTemporal(text) {
  try {
    return Temporal.Instant.from(text).epochMilliseconds;
  } catch {
    return undefined;
  }
}

test("a time is what Temporal reads, or is refused by both", () => {
  const fractions = fc.stringMatching(/^([.,]\d{1,9})?$/);
  const times = fc.oneof(
    clocks(23),
    joined(fc.constant("17:30:59"), fractions),
    fc.constant("25:00"),
  );
  const offsets = fc.oneof(
    fc.constantFrom("Z", "z"),
    joined(fc.constantFrom("+", "-"), clocks(25)),
  );
  const zones = fc.constantFrom("", "", "[Europe/Paris]", "[UTC][u-ca=iso8601]", "[", "x");
  let accepted = 0;
  check(
    fc.property(
      joined(dates, fc.constantFrom("T", "t", " "), times),
      offsets,
      zones,
      (local, offset, zone) => {
        expect(parseTime(local + offset + zone)).toBe(byTemporal(local + offset + zone));
        expect(parseTime(local)).toBe(byTemporal(`${local}Z`));
        accepted += Number(parseTime(local + offset + zone) !== undefined);
      },
    ),
    3000,
  );
  expect(accepted).toBeGreaterThan(800);
});

test("a day may be given by its week, or by its place in the year", () => {
  check(
    fc.property(fc.integer({ min: -300000, max: 2000000 }), (days) => {
      const date = Temporal.PlainDate.from("1970-01-01").add({ days });
      const [year, week] = [date.yearOfWeek, String(date.weekOfYear).padStart(2, "0")];
      for (const text of [
        `${date}`,
        `${year}-W${week}-${date.dayOfWeek}`,
        `${year}W${week}${date.dayOfWeek}T00`,
        `${date.year}-${String(date.dayOfYear).padStart(3, "0")}`,
      ])
        expect(parseTime(text)).toBe(days * 864e5);
    }),
    500,
  );
});

test.each([
  ["2024", "2024-01-01T00:00Z"],
  ["2024-03", "2024-03-01T00:00Z"],
  ["2024-W13", "2024-03-25T00:00Z"],
  ["2016-12-31T23:59:60.5Z", "2017-01-01T00:00:00.500Z"],
  ["2024-03-25 24:00:00", "2024-03-26T00:00Z"],
  ["1930-03-25 17:49:32+00:19:32", "1930-03-25T17:30Z"],
  ["2024-10-27T02:30:00+02:00[Europe/Paris]", "2024-10-27T00:30Z"],
  ["2024-03-25T17:30:00Z[Europe/Paris]", "2024-03-25T17:30Z"],
  ["2024085T1730", "2024-03-25T17:30Z"],
  [" 2024-03-25 18:30:00.1239999999999 +0100 ", "2024-03-25T17:30:00.123Z"],
])("%s is %s", (text, moment) => {
  expect(parseTime(text)).toBe(Date.parse(moment));
});

test.each([
  ...[
    "",
    "173000Z",
    "1130-05:00",
    "2024 03",
    "2024-03T10",
    "202403",
    "2024-0325",
    "2024-W53-1",
    "2023-366",
  ],
  ...[
    "2024-03-25T17:30:00+99:99",
    "2024-03-25T24:00:01",
    "2024-03-25T17:",
    "2024-03-25T17:30[Europe/Paris]",
    "+999999-01-01",
  ],
])("%j is no time", (text) => {
  expect(parseTime(text)).toBeUndefined();
  const scheme = new KeyScheme({ axes: [{ name: "t", type: "time", min: "1000", max: "3000" }] });
  expect(() => scheme.key({ t: text })).toThrow(RangeError);
});
