import { CCurve } from "@planepath/ccurve";
import { GrayCode } from "@planepath/graycode";
import { expect, test } from "vitest";
import { getSequence, listSequences } from "../src/oeis/index.js";
import { FIRST_TERMS } from "./oeis-terms.js";

function take(id, count) {
  const terms = getSequence(id).terms();
  return Array.from({ length: count }, () => terms.next().value);
}

test("the catalogue lists each sequence once, in order", () => {
  expect(listSequences().map(({ id }) => id)).toEqual(Object.keys(FIRST_TERMS));
});

test.each(Object.entries(FIRST_TERMS))("%s", (id, [offset, text]) => {
  const terms = text.split(" ").map(BigInt);
  expect(getSequence(id).offset).toBe(offset);
  expect(take(id, terms.length)).toEqual(terms);
});

test("decimal encoding and decoding part at 100", () => {
  expect([take("A003100", 101)[100], take("A174025", 101)[100]]).toEqual([190n, 199n]);
});

test("coding and decoding twice part at 16", () => {
  expect([take("A064706", 17)[16], take("A064707", 17)[16]]).toEqual([20n, 21n]);
});

test("the short cuts match the paths", () => {
  const [path, curve] = [new GrayCode({ applyType: "sF" }), new CCurve()];
  for (const [n, term] of take("A163242", 300).entries()) {
    expect(Number(term)).toBe(
      Array.from({ length: n + 1 }, (_, x) => path.xyToN(x, n - x)).reduce((a, b) => a + b),
    );
  }
  const peano = new GrayCode({ radix: 3 });
  expect(Number(take("A163342", 2101)[2100])).toBe(
    Array.from({ length: 2101 }, (_, x) => peano.xyToN(x, 2100 - x)).reduce((a, b) => a + b),
  );
  for (const [axis, id] of ["A146559", "A009545"].entries()) {
    for (const [n, term] of take(id, 200).entries())
      expect(term).toBe(curve.nToXY(2n ** BigInt(n))[axis]);
  }
});

test("sequences of the C curve's turns give the Gray path's turns too", () => {
  const gray = new GrayCode();
  for (const m of take("A003159", 200))
    expect([gray.nToTurn(2n * m - 1n), gray.nToTurn(2n * m)]).toEqual(["left", "left"]);
  for (const m of take("A036554", 200))
    expect([gray.nToTurn(2n * m - 1n), gray.nToTurn(2n * m)]).toEqual(["reverse", "reverse"]);
});

test("A346070 names the C curve's turns, and A163337 undoes A163336", () => {
  const turns = take("A346070", 300).map((code) => ["left", "straight", "right", "reverse"][code]);
  expect(turns).toEqual(turns.map((_, at) => new CCurve().nToTurn(at + 1)));
  const inverse = take("A163337", 6561);
  expect(take("A163336", 3000).every((n, at) => inverse[n] === BigInt(at))).toBe(true);
});

test("A-numbers are read loosely, and unknown ones refused", () => {
  expect(getSequence(" a120").id).toBe("A000120");
  expect(() => getSequence("A000045")).toThrow(/catalogue.*"A000045"/);
});
