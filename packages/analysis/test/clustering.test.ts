import { GrayCode } from "@planepath/graycode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grayClustering } from "../src/index.js";

function expectMeanRuns({ numerator, denominator }, nAt, side, width, height) {
  let [runs, positions] = [0, 0];
  for (let left = 0; left + width <= side; left++) {
    for (let bottom = 0; bottom + height <= side; bottom++, positions++) {
      const ns = new Set();
      for (let x = 0; x < width; x++)
        for (let y = 0; y < height; y++) ns.add(nAt(left + x, bottom + y));
      for (const n of ns) if (!ns.has(n - 1)) runs++;
    }
  }
  expect(numerator * BigInt(positions)).toBe(denominator * BigInt(runs));
}

test("the mean matches trying every position, in every form", () => {
  const squares = fc.constantFrom(
    [2, 0],
    [2, 1],
    [2, 3],
    [2, 4],
    [2, 5],
    [3, 1],
    [3, 2],
    [3, 3],
    [4, 2],
    [5, 2],
    [11, 1],
  );
  const types = fc.record({
    applyType: fc.constantFrom("TsF", "Ts", "Fs", "FsT", "sT", "sF"),
    grayType: fc.constantFrom("reflected", "modular"),
  });
  const property = fc.property(squares, types, fc.nat(), fc.nat(), ([radix, level], type, a, b) => {
    const side = radix ** level;
    const [width, height] = [1 + (a % side), 1 + (b % side)];
    const path = new GrayCode({ radix, ...type });
    const { gray, interleaved } = grayClustering(level, width, height, path);
    const spread = (value) =>
      value ? (value % radix) + radix ** 2 * spread(Math.floor(value / radix)) : 0;
    expectMeanRuns(gray, (x, y) => path.xyToN(x, y), side, width, height);
    expectMeanRuns(interleaved, (x, y) => spread(x) + radix * spread(y), side, width, height);
  });
  fc.assert(property, { seed: 5, numRuns: 400 });
});

test("known means, near and far", () => {
  expect(grayClustering(3, 2, 2).gray).toEqual({ numerator: 108n, denominator: 49n });
  expect(grayClustering(300, 2n ** 300n, 2n ** 300n).gray).toEqual({
    numerator: 1n,
    denominator: 1n,
  });
  // In a large square the means for a 2×2 query tend to 5/2 and 21/8.
  const thousandths = ({ numerator, denominator }) =>
    (numerator * 2000n + denominator) / (2n * denominator);
  expect(Object.values(grayClustering(1000, 2, 2)).map(thousandths)).toEqual([2500n, 2625n]);
});

test("a query that does not fit, or too much work, is refused", () => {
  expect(() => grayClustering(3, 9, 1)).toThrow(
    /width must be at most the side of the square, 2\^3; got 9/,
  );
  expect(() => grayClustering(3, 1, 0)).toThrow(/height/);
  expect(() => grayClustering(2, 2, 2, { radix: 65536, grayType: "modular" })).toThrow(
    /limit of 2\^22/,
  );
});

test("a misspelt option is refused, and dimensions is no option", () => {
  expect(() => grayClustering(3, 2, 2, { base: 3 })).toThrow("the option base is spelt radix");
  for (const other of [{ dims: 3 }, { dimensions: 1 }]) {
    const options = { applyType: "sF" };
    expect(grayClustering(3, 3, 2, { ...options, ...other })).toEqual(
      grayClustering(3, 3, 2, options),
    );
  }
});
