import { checkBetween, checkInteger, checkSameKind, MAX_BITS, mustBe, narrow } from "../checks.js";
import type { Integer, Like, Point } from "../types.js";

/** Checks a Gaussian integer, and gives it in bigints. */
export function widenGaussian(name: string, z: Readonly<Point<Integer>>): Point<bigint> {
  if (!Array.isArray(z) || z.length !== 2) throw new TypeError(mustBe(name, "a pair [x, y]", z));
  checkInteger(`${name}[0]`, z[0]);
  checkInteger(`${name}[1]`, z[1]);
  checkSameKind(`${name}[1]`, z[1], `${name}[0]`, z[0]);
  return [BigInt(z[0]), BigInt(z[1])];
}

function narrowGaussian<T extends Integer>([x, y]: Point<bigint>, like: T): Point<Like<T>> {
  return [narrow("the real part", x, like), narrow("the imaginary part", y, like)];
}

/** Unchecked: z times i^quarters. */
export function turned([x, y]: Readonly<Point<bigint>>, quarters: number): Point<bigint> {
  if (quarters & 1) return quarters & 2 ? [y, -x] : [-y, x];
  return quarters & 2 ? [-x, -y] : [x, y];
}

/** Unchecked: (1+i)^exponent, from (1+i)^2 = 2i. */
export function chord(exponent: number): Point<bigint> {
  const size = 1n << BigInt(exponent >> 1);
  return turned([size, exponent & 1 ? size : 0n], exponent >> 1);
}

/**
 * The sum of two Gaussian integers.
 *
 * @example
 * gaussianAdd([1, 2], [3, -5]); // [4, -3]
 */
export function gaussianAdd<T extends Integer>(
  a: Readonly<Point<T>>,
  b: Readonly<Point<T>>,
): Point<Like<T>> {
  const [[ax, ay], [bx, by]] = [widenGaussian("a", a), widenGaussian("b", b)];
  checkSameKind("b[0]", b[0], "a[0]", a[0]);
  return narrowGaussian([ax + bx, ay + by], a[0]);
}

/**
 * The product of two Gaussian integers.
 *
 * @example
 * gaussianMultiply([1, 2], [3, 4]); // [-5, 10]
 */
export function gaussianMultiply<T extends Integer>(
  a: Readonly<Point<T>>,
  b: Readonly<Point<T>>,
): Point<Like<T>> {
  const [[ax, ay], [bx, by]] = [widenGaussian("a", a), widenGaussian("b", b)];
  checkSameKind("b[0]", b[0], "a[0]", a[0]);
  return narrowGaussian([ax * bx - ay * by, ax * by + ay * bx], a[0]);
}

/**
 * (1+i) to a power.
 *
 * @example
 * onePlusIPower(3); // [-2, 2]
 * onePlusIPower(200n); // [2n ** 100n, 0n]
 */
export function onePlusIPower<T extends Integer>(exponent: T): Point<Like<T>> {
  return narrowGaussian(chord(checkBetween("exponent", exponent, 0, 2 * MAX_BITS - 1)), exponent);
}

/**
 * Divides by 1+i, so that z = quotient × (1+i) + remainder.
 *
 * @example
 * divideByOnePlusI([4, 1]); // { quotient: [2, -1], remainder: 1 }
 */
export function divideByOnePlusI<T extends Integer>(
  z: Readonly<Point<T>>,
): {
  /** In the kind of z. */
  quotient: Point<Like<T>>;
  /** 1 where x + y is odd. */
  remainder: 0 | 1;
} {
  const [x, y] = widenGaussian("z", z);
  // The multiples of 1+i are the points where x + y is even.
  const odd = (x + y) & 1n;
  const quotient = narrowGaussian([(x - odd + y) / 2n, (y - x + odd) / 2n], z[0]);
  return { quotient, remainder: odd ? 1 : 0 };
}
