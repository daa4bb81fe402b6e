import fc from "fast-check";

export const check = (property, numRuns = 300) => fc.assert(property, { seed: 1938, numRuns });

export const naturals = fc.oneof(
  fc.bigInt(0n, 300n),
  fc
    .tuple(fc.constantFrom(31n, 32n, 53n, 64n), fc.bigInt(-3n, 3n))
    .map(([bits, by]) => 2n ** bits + by),
  fc.integer({ min: 1, max: 400 }).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits))),
);

/** The value as a bigint, and as a number too where that is exact. */
export const bothKinds = (n) => (Number.isSafeInteger(Number(n)) ? [n, Number(n)] : [n]);
