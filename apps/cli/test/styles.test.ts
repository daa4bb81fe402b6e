// One table, saved in every ordinary way and with slips: the clean keys and every cell, or exit 2.
import { gzipSync } from "node:zlib";
import { GrayGrid } from "@planepath/graycode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ShortDecimal } from "../src/table/numbers/short-decimal.js";
import { parseRecord } from "../src/table/records/parse.js";
import { Row } from "../src/table/records/row.js";
import { PlainScanner } from "../src/table/records/scan.js";
import { run } from "./run.js";

const check = (property, numRuns) => fc.assert(property, { seed: 4180, numRuns });
const rarely = (usual, ...others) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(usual) }, fc.constantFrom(...others));

const BOUNDS = [-180, -90, 180, 90];
const grid = new GrayGrid({ bounds: BOUNDS, level: 20 });

const names = fc.constantFrom(
  ...["Ford", "", "Zürich", "\u00a0Quay", "\u3000東京", "Paris, FR", "a;b", "a|b\tc", "#7", "12"],
  ...['the "Hub"', "High St\nOxford\nUK", "1, Main St\r\nLeeds", " padded ", "=1+1"],
);
const degrees = (most) =>
  fc
    .tuple(fc.integer({ min: -most * 1e6, max: most * 1e6 }), fc.constantFrom(0, 1, 3, 5, 6, 16))
    .map(([millionths, places]) => (millionths / 1e6).toFixed(places));
/** A slip is text that its writer did not quote. */
const slips = rarely(undefined, '"Hilltop', 'Pipe 5"', '"', '"Big" Ben', ' "', '""');
const rows = fc.array(
  fc.record({ name: names, x: degrees(180), y: degrees(90), note: names, slip: slips }),
  { minLength: 1, maxLength: 8 },
);

const styles = fc.record({
  order: fc.shuffledSubarray(["name", "x", "y", "note"], { minLength: 4 }),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  end: fc.constantFrom("\n", "\r\n", "\r"),
  quotesAll: rarely(false, true),
  number: rarely(
    (text) => text,
    (text) => text.replace(".", ","),
    (text) => text.replace("-", "−"),
    (text) => `\u00a0${text} `,
    (text) => `${text}°`,
  ),
  top: rarely([], ["Places, by x"], ["# columns: name, x, y", ""], ['"Survey']),
  hasBlanks: fc.boolean(),
  hasLastEnd: fc.boolean(),
  encode: rarely(
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => gzipSync(text),
  ),
  chunkSize: fc.constantFrom(1, 7, 65536),
});

function lineOf({ slip, ...cells }, { order, delimiter, quotesAll, number }) {
  const written = { ...cells, x: number(cells.x), y: number(cells.y) };
  const cell = (text) =>
    quotesAll || text.includes(delimiter) || /["\r\n]/.test(text)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  return order.map((name) => (name === "name" && slip) || cell(written[name])).join(delimiter);
}

test("the outcome is the clean table's keys with every cell intact, or exit 2", async () => {
  const outcomes = { clean: 0, slipped: 0, refused: 0 };
  await check(
    fc.asyncProperty(rows, styles, async (table, style) => {
      const { order, delimiter, end, top, chunkSize } = style;
      const lines = table.map((row) => lineOf(row, style));
      const text = [...top, order.join(delimiter), lines.join(style.hasBlanks ? end + end : end)];
      const input = style.encode(text.join(end) + (style.hasLastEnd ? end : ""));
      const args = `index graycode --x x --y y --bounds ${BOUNDS} --level 20`;
      const { status, stdout, stderr } = await run(args, { input, chunkSize });
      const hasSlip = table.some(({ slip }) => slip);
      if (status === 2 && hasSlip) {
        expect(stderr).toMatch(/^planepath: line \d+/);
        outcomes.refused++;
        return;
      }
      const keyed = lines.map((line, at) => [line, grid.key(table[at].x, table[at].y)]);
      expect({ status, stdout }, stderr).toEqual({
        status: 0,
        stdout: [[...order, "n"], ...keyed].map((cells) => `${cells.join(delimiter)}\n`).join(""),
      });
      outcomes[hasSlip ? "slipped" : "clean"]++;
    }),
    600,
  );
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(50);
});

test("the quick scan finds the parser's cells, in every line that it takes", () => {
  const pieces = fc.constantFrom(...'"",,,;\t a1é\u00a0\u3000\0'.split(""), '""', '"a,b"');
  let taken = 0;
  check(
    fc.property(
      fc.array(pieces, { maxLength: 12 }),
      fc.constantFrom(",", "\t"),
      fc.constantFrom(undefined, "none"),
      fc.constantFrom("\n", "\r\n", "\r"),
      (line, delimiter, quotes, end) => {
        const dialect = { delimiter, quotes };
        const [quick, control] = [new Row(4, dialect), new Row(4, dialect)];
        quick.bytes = control.bytes = Buffer.from(`${line.join("")}${end}a"\n`);
        if (!new PlainScanner(dialect).scan(quick)) return;
        taken++;
        expect(parseRecord(control, dialect)).toBe(true);
        expect(quick).toEqual(control);
      },
    ),
    5000,
  );
  expect(taken).toBeGreaterThan(2500);
});

test("a decimal read from its bytes is the one that its text gives", () => {
  const decimal = new ShortDecimal();
  check(
    fc.property(fc.stringMatching(/^-?\d{1,15}(\.\d{1,20})?$/), (text) => {
      expect(decimal.read(Buffer.from(`"${text}"`), 0, text.length + 2, true)).toBe(true);
      const { truncated, nextUp } = decimal;
      expect((Number(text) - truncated) * (Number(text) - nextUp)).toBeLessThanOrEqual(0);
      if (text.length <= 15) expect([truncated, nextUp]).toEqual([Number(text), Number(text)]);
    }),
    2000,
  );
  for (const text of ["", "-", "1.", ".5", "1.2.3", "1e5", "1 2", '"1', "1234567890123456"])
    expect(decimal.read(Buffer.from(text), 0, text.length, true)).toBe(false);
});
