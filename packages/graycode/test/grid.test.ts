import { formatDecimal, parseNumber } from "@planepath/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { GrayGrid } from "../src/index.js";
import { check, formsIn } from "./control.js";

const world = (level) => new GrayGrid({ bounds: [-180, -90, 180, 90], level });

// Users have these in their databases. They must never change.
test.each([
  ["-180", "-90", 0n, 0n],
  ["180", "90", 2147483648n, 2305843009213693952n],
  ["0", "0", 2684354560n, 2882303761517117440n],
  ["-0.0000000000000000000001", "0", 3758096383n, 4035225266123964415n],
  ["2.3522", "48.8566", 2419251592n, 2597651617157924059n],
  ["151.2093", "-33.8688", 1318589230n, 1415824405692400048n],
  ["-74.006", "40.7128", 3617875392n, 3884664123362670689n],
])("the stored keys of %s, %s", (x, y, level16, level31) => {
  expect([world(16).key(x, y), world(31).key(x, y)]).toEqual([level16, level31]);
  expect(world(31).key(Number(x), Number(y))).toBe(level31);
});

test("a number is the decimal that it prints as, not the binary fraction beside it", () => {
  const grid = new GrayGrid({ bounds: [1, 1, 0, 0], level: 1, radix: 10 });
  expect([0.3, 0.7, "0.29999999999999999999", 1].map((x) => grid.column(x))).toEqual([
    3n,
    7n,
    2n,
    9n,
  ]);
});

test("points outside the bounds have no key, and queries there have no runs", () => {
  expect(() => world(4).key("180.0000000000000000001", 0)).toThrow(/x must be within the bounds/);
  expect(() => world(4).key(0, Number.NaN)).toThrow(RangeError);
  expect(() => world(4).key(0, null)).toThrow(TypeError);
  expect([...world(4).ranges(181, 0, 200, 5), ...world(4).ranges(0, -99, 5, -91)]).toEqual([]);
  expect([...world(4).ranges(999, 999, -999, -999)]).toEqual([[0n, 255n]]);
  expect(() => new GrayGrid({ bounds: [0, 1, 2, 1], level: 3 })).toThrow(/Y1 and Y2 must differ/);
});

test("a query never loses a point, even one on its edge", () => {
  const tenths = (least, most) => fc.integer({ min: least, max: most }).map((value) => value / 10);
  const margins = fc.array(fc.constantFrom(0, 0, 0.1, 1, 50), { minLength: 4, maxLength: 4 });
  check(
    fc.property(
      fc.constantFrom(...formsIn([2, 3, 10])),
      fc.nat(3),
      tenths(-10, 10),
      tenths(3, 9),
      margins,
      (form, level, x, y, [a, b, c, d]) => {
        const grid = new GrayGrid({ ...form, level, bounds: [-1, 0.3, 1, 0.9] });
        const key = grid.key(x, y);
        expect(
          [...grid.ranges(x - a, y + b, x + c, y - d, { maxRuns: 8 })].some(
            ([lo, hi]) => lo <= key && key <= hi,
          ),
        ).toBe(true);
      },
    ),
  );
});

/** The double `steps` places further from zero. */
function beside(value, steps) {
  const doubles = Float64Array.of(value);
  if (value !== 0) new BigInt64Array(doubles.buffer)[0] += BigInt(steps);
  return doubles[0] || steps * Number.MIN_VALUE;
}

test("keys worked in doubles are those of the exact rule, on and beside the edges of cells", () => {
  const bounds = fc.constantFrom(
    ["-180", "180"],
    ["0", "1"],
    ["0.1", "0.7"],
    ["0", "1024"],
    ["-3", "726"],
    ["1000000.1", "1000000.2"],
    ["-1e-30", "3e-30"],
    ["1577836800000", "1893456000000"],
    ["-4e15", "4e15"],
    ["0", "1e-320"],
  );
  const steps = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -300, max: 300 }));
  const outcome = (compute) => {
    try {
      return compute();
    } catch (error) {
      return error.constructor;
    }
  };
  check(
    fc.property(
      bounds,
      fc.constantFrom(2, 2, 3, 10),
      fc.nat(34),
      fc.bigInt(0n, 2n ** 120n),
      steps,
      ([low, high], radix, level, seed, step) => {
        const grid = new GrayGrid({ bounds: [low, 0, high, 1], level, radix });
        const cells = BigInt(radix) ** BigInt(level);
        const [a, b, k] = [parseNumber(low), parseNumber(high), seed % (cells + 1n)];
        const edge = {
          numerator: a.numerator * b.denominator * (cells - k) + b.numerator * a.denominator * k,
          denominator: a.denominator * b.denominator * cells,
        };
        const near = beside(Number(formatDecimal(edge, 400)), step);
        for (const x of [near, Math.round(near), formatDecimal(edge, 10 + (level % 30))]) {
          expect(outcome(() => grid.key(x, 0.123456789))).toBe(
            outcome(() => grid.path.xyToN(...grid.cell(x, 0.123456789))),
          );
        }
      },
    ),
    5000,
  );
});
