import fc from "fast-check";

export const check = (property, numRuns = 300) => fc.assert(property, { seed: 1988, numRuns });

export const APPLY_TYPES = ["TsF", "Ts", "Fs", "FsT", "sT", "sF"];
export const GRAY_TYPES = ["reflected", "modular"];

export const formsIn = (radices) =>
  radices.flatMap((radix) =>
    GRAY_TYPES.flatMap((grayType) =>
      APPLY_TYPES.map((applyType) => ({ radix, grayType, applyType })),
    ),
  );

const FORMS = formsIn([2, 2, 2, 3, 4, 5, 10, 16, 17, 128, 129, 1000, 65535, 65536]);
export const forms = fc.constantFrom(...FORMS);

/** One form after another, so that each makes its table once. */
export function checkEachForm(propertyOf, runsEach, list = FORMS) {
  for (const [at, form] of list.entries())
    fc.assert(propertyOf(form), { seed: 1988 + at, numRuns: runsEach });
}

export const naturals = fc.oneof(
  fc
    .tuple(fc.constantFrom(16n, 31n, 32n, 53n, 64n), fc.bigInt(-5000n, 5000n))
    .map(([bits, by]) => 2n ** bits + by),
  fc.integer({ min: 1, max: 70 }).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits))),
  fc.bigInt(0n, 2n ** 200n),
);

/** By the definitions, from the lowest digit: it depends on the plain value of the digits above. */
export function naiveToGray(n, { radix, grayType }) {
  if (n === 0n) return 0n;
  const r = BigInt(radix);
  const [above, digit] = [n / r, n % r];
  const low =
    grayType === "modular" ? (digit + r - (above % r)) % r : above % 2n ? r - 1n - digit : digit;
  return naiveToGray(above, { radix, grayType }) * r + low;
}

export function naiveFromGray(code, { radix, grayType }) {
  if (code === 0n) return 0n;
  const r = BigInt(radix);
  const [above, digit] = [naiveFromGray(code / r, { radix, grayType }), code % r];
  return (
    above * r + (grayType === "modular" ? (digit + above) % r : above % 2n ? r - 1n - digit : digit)
  );
}

export function naivePoint(n, form, dimensions) {
  const r = BigInt(form.radix);
  const split = (value) => {
    if (value === 0n) return Array(dimensions).fill(0n);
    const above = split(value / r);
    return [above.pop() * r + (value % r), ...above];
  };
  const actions = {
    T: (values) => values.map((value) => naiveToGray(value, form)),
    F: (values) => values.map((value) => naiveFromGray(value, form)),
    s: ([value]) => split(value),
  };
  return [...form.applyType].reduce((values, letter) => actions[letter](values), [n]);
}

export const naiveXY = (n, form) => naivePoint(n, form, 2);

/** Some N as their maximal runs. */
export function runsOf(ns) {
  const sorted = ns.toSorted((a, b) => (a < b ? -1 : 1));
  const starts = sorted.filter((n, at) => sorted[at - 1] !== n - 1n);
  const ends = sorted.filter((n, at) => sorted[at + 1] !== n + 1n);
  return starts.map((lo, at) => [lo, ends[at]]);
}

/** The distances between runs, the widest first. */
export const gapsOf = (runs) =>
  runs
    .slice(1)
    .map(([lo], at) => lo - runs[at][1])
    .sort((a, b) => (a < b ? 1 : -1));
