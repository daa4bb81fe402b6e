import fc from "fast-check";
import { expect, test } from "vitest";
import { fromGray, grayChanges, grayCodes, toGray } from "../src/index.js";
import { check, GRAY_TYPES } from "./control.js";

const grayTypes = fc.constantFrom(...GRAY_TYPES);

/** By the definition: count plainly, and move only the highest digit that counting changed. */
function naiveTable(radices, grayType) {
  const [plain, code, directions] = [0, 0, 1].map((start) => radices.map(() => start));
  const table = [[[...plain], [...code]]];
  for (let at = radices.length - 1; at >= 0; ) {
    if (++plain[at] === radices[at]) {
      plain[at--] = 0;
      continue;
    }
    const next = code[at] + directions[at];
    if (grayType === "reflected" && (next < 0 || next === radices[at])) directions[at] *= -1;
    code[at] = (code[at] + directions[at]) % radices[at];
    table.push([[...plain], [...code]]);
    at = radices.length - 1;
  }
  return table;
}

test("the modular codes of radices 3, 3, 2", () => {
  const codes = Array.from(grayCodes({ radices: [3, 3, 2], grayType: "modular" }), (code) =>
    code.join(""),
  );
  expect(codes.join(" ")).toBe(
    "000 001 011 010 020 021 121 120 100 101 111 110 210 211 221 220 200 201",
  );
});

test("codes, changes and conversions all follow the definition", () => {
  check(
    fc.property(
      fc.array(fc.integer({ min: 2, max: 6 }), { minLength: 1, maxLength: 4 }),
      grayTypes,
      (radices, grayType) => {
        const options = { radices, grayType };
        const table = naiveTable(radices, grayType);
        const [plains, codes] = [0, 1].map((side) => table.map((row) => row[side]));
        expect([...grayCodes(options)]).toEqual(codes);
        expect([...grayChanges(options)]).toEqual(
          codes
            .slice(1)
            .flatMap((code, n) =>
              [...code.entries()].filter(([at, digit]) => digit !== codes[n][at]),
            ),
        );
        expect(plains.map((plain) => toGray(plain, options))).toEqual(codes);
        expect(codes.map((code) => fromGray(code, options))).toEqual(plains);
        const values = codes.map((code) =>
          code.reduce((above, digit, at) => above * radices[at] + digit),
        );
        expect(values.map((_, n) => toGray(n, options))).toEqual(values);
        expect(values.map((value) => fromGray(BigInt(value), options))).toEqual(
          values.map((_, n) => BigInt(n)),
        );
      },
    ),
    60,
  );
});

test("long codes: equal radices give the usual code, and neighbours differ in one digit", () => {
  const radices = fc.array(fc.constantFrom(2, 3, 5, 6, 65535, 65536), {
    minLength: 300,
    maxLength: 400,
  });
  check(
    fc.property(
      radices,
      grayTypes,
      fc.bigInt(1n, 2n ** 290n),
      fc.nat(299),
      (mixed, grayType, seed, zeros) => {
        const equal = { radices: mixed.map(() => mixed[0]), grayType };
        expect(toGray(seed, equal)).toBe(toGray(seed, { radix: mixed[0], grayType }));
        const options = { radices: mixed, grayType };
        const after = mixed.map((radix, at) =>
          at > zeros ? 0 : 1 + Number((seed >> BigInt(at)) % BigInt(radix - 1)),
        );
        const before = after.map((digit, at) =>
          at > zeros ? mixed[at] - 1 : digit - Number(at === zeros),
        );
        const [a, b] = [toGray(before, options), toGray(after, options)];
        expect([...a.keys()].filter((at) => a[at] !== b[at])).toEqual([zeros]);
        expect(fromGray(b, options)).toEqual(after);
      },
    ),
    60,
  );
});

test("a number has the code of the same bigint, up to a product past the safe range", () => {
  const lists = fc.array(fc.constantFrom(2, 3, 7, 60, 9999, 65536), { minLength: 1, maxLength: 8 });
  check(
    fc.property(lists, grayTypes, fc.bigInt(0n, 2n ** 53n - 1n), (radices, grayType, seed) => {
      const n = seed % radices.reduce((product, radix) => product * BigInt(radix), 1n);
      for (const recode of [toGray, fromGray]) {
        const [exact, quick] = [n, Number(n)].map(
          (each) => () => recode(each, { radices, grayType }),
        );
        if (exact() < 2 ** 53) expect(quick()).toBe(Number(exact()));
        else expect(quick).toThrow(/pass a bigint/);
      }
    }),
    500,
  );
});

test("the largest table is lazy, and converts", () => {
  const options = {
    radices: Array.from({ length: 65536 }, (_, at) => 65536 - (at % 999)),
    grayType: "modular",
  };
  const [first] = grayChanges(options);
  expect(first).toEqual([65535, 1]);
  expect(fromGray(toGray(3n ** 30000n, options), options) === 3n ** 30000n).toBe(true);
});

test("arguments are checked at once", () => {
  for (const radices of [[], [1], [2, 65537], Array(65537).fill(2)])
    expect(() => grayCodes({ radices })).toThrow(RangeError);
  expect(() => grayChanges({ radix: 2 })).toThrow(TypeError);
  expect(() => toGray(6, { radices: [2, 3] })).toThrow(/below the product/);
  expect(() => toGray([2, 0], { radices: [2, 3] })).toThrow(/digit in radix 2/);
  expect(() => toGray([1], { radices: [2, 3] })).toThrow(/digits.length must be 2/);
  expect(() => toGray(1, { radices: [2, 3], radix: 2 })).toThrow(/not both/);
});

test("a table from any position is the rest of the whole table", () => {
  const radicesOf = fc.array(fc.integer({ min: 2, max: 5 }), { minLength: 1, maxLength: 4 });
  check(
    fc.property(
      radicesOf,
      fc.constantFrom("reflected", "modular"),
      fc.nat(),
      (radices, grayType, place) => {
        const [codes, changes] = [
          [...grayCodes({ radices, grayType })],
          [...grayChanges({ radices, grayType })],
        ];
        const from = place % codes.length;
        expect([...grayCodes({ radices, grayType, from })]).toEqual(codes.slice(from));
        expect([...grayChanges({ radices, grayType, from: BigInt(from) })]).toEqual(
          changes.slice(from),
        );
      },
    ),
    100,
  );
  const [radices, from] = [Array(300).fill(3), 2n ** 400n];
  const [first, second] = grayCodes({ radices, from });
  expect(
    [first, second].map((code) =>
      BigInt(fromGray(code, { radices }).reduce((sum, digit) => 3n * sum + BigInt(digit), 0n)),
    ),
  ).toEqual([from, from + 1n]);
  for (const bad of [6, -1, 0.5, "1", null])
    for (const table of [grayCodes, grayChanges])
      expect(() => table({ radices: [2, 3], from: bad })).toThrow(/^from must be/);
});

test.each([fromGray, toGray])("%o says how to convert a whole array", (convert) => {
  const loop = `for (let i = 0; i < a.length; i++) a[i] = ${convert.name}(a[i])`;
  expect(() => convert(Uint16Array.of(1, 2))).toThrow(loop);
  expect(() => Uint16Array.of(1, 2).map(convert)).toThrow(loop);
});
