// X,Y to N. Given the direction in which N leaves the point, X and Y modulo 16 fix the low byte of N;
// taking its offset away and dividing by 16 leaves the same question one byte up. That direction is
// right if the descent ends at the origin, heading east. So each of the four gives at most one N.
import { bigLength, compare, sumNibbles, toNibbles } from "@planepath/core/internal";
import { backwardIndex, byteTables, entryDirection, entryX, entryY } from "./byte-tables.js";

/** Coordinates below this stay within 32-bit arithmetic. Beyond it no N is a safe integer. */
const SMALL = 2 ** 30;

/** From N = 2^k on the curve stays 3/4 × 2^(k/2) from the origin, so N has at most 2b + 2 bits. */
function bytesOfN(coordinateBits: number): number {
  return (coordinateBits + 4) >> 2;
}

/** The N that leaves the point in a direction, or Infinity. */
function leaving(
  table: Int32Array,
  startX: number,
  startY: number,
  direction: number,
  bytes: number,
): number {
  let entry = direction << 8;
  let x = startX;
  let y = startY;
  let n = 0;
  for (let at = 0, weight = 1; at < bytes; at++, weight *= 256) {
    entry = table[backwardIndex(entry, x, y)];
    x = (x - entryX(entry)) >> 4;
    y = (y - entryY(entry)) >> 4;
    n += weight * (entry & 255);
  }
  return (x | y | entryDirection(entry)) === 0 ? n : Infinity;
}

function bytesAt(x: number, y: number): number {
  return bytesOfN(32 - Math.clz32(Math.abs(x) | Math.abs(y)));
}

export function find(x: number, y: number): number | undefined {
  if (Math.abs(x) >= SMALL || Math.abs(y) >= SMALL) return findAll(x, y)[0];
  const table = byteTables();
  const bytes = bytesAt(x, y);
  let least = Infinity;
  for (let direction = 0; direction < 4; direction++) {
    least = Math.min(least, leaving(table, x, y, direction, bytes));
  }
  return least === Infinity ? undefined : least;
}

export function findAll(x: number, y: number): number[] {
  if (Math.abs(x) >= SMALL || Math.abs(y) >= SMALL) {
    return findAllByNibbles(BigInt(x), BigInt(y)).map(Number);
  }
  const found: number[] = [];
  for (let direction = 0; direction < 4; direction++) {
    const n = leaving(byteTables(), x, y, direction, bytesAt(x, y));
    if (n === Infinity) continue;
    let at = found.length;
    for (; at > 0 && found[at - 1] > n; at--) found[at] = found[at - 1];
    found[at] = n;
  }
  return found;
}

export function findAllBig(x: bigint, y: bigint): bigint[] {
  const [smallX, smallY] = [Number(x), Number(y)];
  const allSafe = Math.abs(smallX) < 2 ** 25 && Math.abs(smallY) < 2 ** 25;
  return allSafe ? findAll(smallX, smallY).map(BigInt) : findAllByNibbles(x, y);
}

/** The same descent, reading X and Y a nibble at a time and keeping only a small carry. */
function findAllByNibbles(bigX: bigint, bigY: bigint): bigint[] {
  const table = byteTables();
  const bytes = bytesOfN(Math.max(bigLength(bigX), bigLength(bigY)));
  const [xs, ys] = [toNibbles(bigX, bytes), toNibbles(bigY, bytes)];
  const nibbles = new Int32Array(2 * bytes);
  const found: bigint[] = [];
  for (let direction = 0; direction < 4; direction++) {
    let entry = direction << 8;
    let x = 0;
    let y = 0;
    for (let at = 0; at < bytes; at++) {
      x += xs[at];
      y += ys[at];
      entry = table[backwardIndex(entry, x, y)];
      x = (x - entryX(entry)) >> 4;
      y = (y - entryY(entry)) >> 4;
      nibbles[2 * at] = entry & 255;
    }
    // Above its nibbles a negative coordinate is −1, which the carry has to cancel.
    const atOrigin = x === Number(bigX < 0n) && y === Number(bigY < 0n);
    if (atOrigin && entryDirection(entry) === 0) found.push(sumNibbles(nibbles));
  }
  return found.sort(compare);
}
