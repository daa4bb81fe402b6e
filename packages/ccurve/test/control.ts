import fc from "fast-check";

export const check = (property, numRuns = 300) => fc.assert(property, { seed: 1938, numRuns });

/** The curve by its definition: each level is the last, then a copy of it turned left. */
export function doubled(level) {
  const points = [
    [0, 0],
    [1, 0],
  ];
  for (let k = 0; k < level; k++) {
    const [endX, endY] = points.at(-1);
    for (const [x, y] of points.slice(1)) points.push([endX - y + 0, endY + x]);
  }
  return points;
}

/** C(2^k + r) = (1+i)^k + i C(r), one bit at a time. */
export function naiveXY(n) {
  let [x, y, powerX, powerY] = [0n, 0n, 1n, 0n];
  for (let rest = n; rest > 0n; rest >>= 1n) {
    if (rest & 1n) [x, y] = [powerX - y, powerY + x];
    [powerX, powerY] = [powerX - powerY, powerX + powerY];
  }
  return [x, y];
}

export const naturals = fc.oneof(
  fc
    .tuple(fc.constantFrom(16n, 31n, 32n, 53n, 64n), fc.bigInt(-5000n, 5000n))
    .map(([bits, by]) => 2n ** bits + by),
  fc.integer({ min: 1, max: 70 }).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits))),
  fc.bigInt(0n, 2n ** 300n),
);
