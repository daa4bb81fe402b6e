import type { Point } from "@planepath/core";
import { bigLength, highWord, lowWord, sumNibbles, toNibbles } from "@planepath/core/internal";
import { forwardTable } from "./byte-tables.js";

const DIRECTION = 0x300;

/** The dx and dy of east, north, west and south, as 4 signed bits each. */
const STEPS = [0x10, 0x01, 0xf0, 0x0f];

let halves: Int32Array | undefined;

/** For each 16-bit N, from the top: X and Y in 12 signed bits each, then the step's dx and dy in 4. */
export function halvesTable(): Int32Array {
  if (halves) return halves;
  const table = forwardTable();
  halves = new Int32Array(65536);
  for (let n = 0; n < 65536; n++) {
    const high = table[n >> 8];
    const low = table[(high & DIRECTION) | (n & 255)];
    const x = 16 * (high >> 24) + (low >> 24);
    const y = 16 * ((high << 8) >> 24) + ((low << 8) >> 24);

    halves[n] = (x << 20) | ((y & 0xfff) << 8) | STEPS[(low & DIRECTION) >> 8];
  }
  return halves;
}

/** C(2^16 high + low) = 256 C(high) + (the step at high) × C(low), as complex numbers. */
export function locateWord(word: number, into: Record<"x" | "y", number>): void {
  const table = halves ?? halvesTable();
  const high = table[word >>> 16];
  const low = table[word & 0xffff];
  const dx = (high << 24) >> 28;
  const dy = (high << 28) >> 28;
  const x = low >> 20;
  const y = (low << 12) >> 20;
  into.x = (((high >> 20) << 8) + Math.imul(dx, x) - Math.imul(dy, y)) | 0;
  into.y = ((((high << 12) >> 20) << 8) + Math.imul(dy, x) + Math.imul(dx, y)) | 0;
}

function locateWords(high: number, low: number): Point {
  const table = forwardTable();
  let x = 0;
  let y = 0;
  for (let shift = high === 0 ? 24 : 56, entry = 0; shift >= 0; shift -= 8) {
    entry = table[(entry & DIRECTION) | (((shift < 32 ? low : high) >>> (shift & 31)) & 255)];
    x = 16 * x + (entry >> 24);
    y = 16 * y + ((entry << 8) >> 24);
  }
  return [x, y];
}

export function locate(n: number): Point {
  const point = locateWords((n / 2 ** 32) | 0, n | 0);
  return [point[0] | 0, point[1] | 0];
}

export function locateBig(n: bigint): Point<bigint> {
  if (n <= 0xffffffffffffffffn) {
    const point = locateWords(highWord(n), lowWord(n));
    return [BigInt(point[0]), BigInt(point[1])];
  }
  const table = forwardTable();
  const bytes = (bigLength(n) + 7) >> 3;
  const nibbles = toNibbles(n, 2 * bytes);
  const [xs, ys] = [new Int32Array(bytes), new Int32Array(bytes)];
  for (let at = bytes - 1, entry = 0; at >= 0; at--) {
    entry = table[(entry & DIRECTION) | (nibbles[2 * at + 1] << 4) | nibbles[2 * at]];
    xs[at] = entry >> 24;
    ys[at] = (entry << 8) >> 24;
  }
  return [sumNibbles(xs), sumNibbles(ys)];
}
