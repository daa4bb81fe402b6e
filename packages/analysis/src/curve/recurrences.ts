// The test in test/counts.test.ts derives these from the doubling rule, and proves them for every level.

/** term[k] = coefficients[0] × term[k−1] + coefficients[1] × term[k−2] + …, after the initial terms. */
interface Recurrence {
  readonly coefficients: readonly number[];
  readonly initial: readonly number[];
}

export const RECURRENCES: Record<
  "double" | "triple" | "quadruple" | "doubledSegments",
  Recurrence
> = {
  double: {
    coefficients: [4, -4, -2, 8, -18, 26, -10, -3, 6, -38, 36, 4, 0, -8, 16, -80, 96, -32],
    initial: [0, 0, 0, 0, 1, 3, 8, 18, 43, 93, 200, 414, 853, 1707, 3424, 6794, 13495, 26601],
  },
  triple: {
    coefficients: [
      8, -28, 59, -83, 56, 90, -377, 731, -1012, 982, -399, -701, 2072, -3370, 4037, -3766, 2900,
      -1706, 256, 1052, -2248, 4000, -6104, 7824, -9968, 11872, -11872, 11136, -9920, 6144, -2176,
      -512, 2816, -3072, 1024,
    ],
    initial: [
      0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 8, 28, 84, 238, 596, 1444, 3348, 7626, 16864, 36836, 79156,
      168630, 355164, 743060, 1542548, 3185730, 6541336, 13376068, 27234180, 55267406, 111782180,
      225485540, 453656548, 910735018, 1824500944,
    ],
  },
  quadruple: {
    coefficients: [
      10, -44, 115, -201, 222, -22, -557, 1485, -2474, 3006, -2363, 97, 3474, -7514, 10777, -11840,
      10432, -7506, 3668, 540, -4352, 8496, -14104, 20032, -25616, 31808, -35616, 34880, -32192,
      25984, -14464, 3840, 3840, -8704, 7168, -2048,
    ],
    initial: [
      0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 5, 24, 78, 232, 626, 1648, 4140, 10203, 24559, 58344,
      136334, 314938, 718692, 1624488, 3636748, 8076925, 17801905, 38980600, 84832910, 183628436,
      395496446, 848016704, 1810785556,
    ],
  },
  doubledSegments: {
    coefficients: [5, -9, 9, -8, 0, 16, -24, 32, -40, 16],
    initial: [0, 0, 0, 0, 1, 2, 5, 10, 23, 50],
  },
};

export function termAt({ coefficients, initial }: Recurrence, index: number): bigint {
  if (index < initial.length) return BigInt(initial[index]);
  const weights = coefficients.map(BigInt);
  const newestFirst = initial.map(BigInt).reverse();
  for (let k = initial.length; k <= index; k++) {
    newestFirst.unshift(
      weights.reduce((sum, weight, back) => sum + weight * newestFirst[back], 0n),
    );
    newestFirst.pop();
  }
  return newestFirst[0];
}
