// The rule backward, a byte at a time: given the direction in which N leaves the point, X and Y modulo
// 16 fix the low byte of N. Taking its offset away and dividing by 16 leaves the same question a byte up.
//
// From N = 2^k on the curve stays 3/4 × 2^(k/2) from the origin, so coordinates of b bits have an N of
// at most 2b + 2 bits, and the descent has a known length.
import { bigLength, compare, joinWords, sumNibbles, toNibbles } from "@planepath/core/internal";
import { backwardState, backwardTable } from "./byte-tables.js";

/** Coordinates below this stay within 32-bit arithmetic. Beyond it no N is a safe integer. */
const SMALL = 2 ** 30;

const STATE = 0xff00;

/** Above its digits a negative coordinate is −1, which the carry has to cancel. Signs are 0 or 1. */
function endState(signX: number, signY: number): number {
  return backwardState(0, signX, signY);
}

/** The least N for coordinates under 2^19, with no branch that depends on the point. */
function findNear(x: number, y: number): number | undefined {
  const table = backwardTable();
  const end = endState(x >>> 31, y >>> 31);
  const digits0 = ((x << 4) & 0xf0) | (y & 15);
  const digits1 = (x & 0xf0) | ((y >> 4) & 15);
  const digits2 = ((x >> 4) & 0xf0) | ((y >> 8) & 15);
  const digits3 = ((x >> 8) & 0xf0) | ((y >> 12) & 15);
  const digits4 = ((x >> 12) & 0xf0) | ((y >> 16) & 15);
  let least = 2 ** 40;
  for (let start = 0; start < 0x400; start += 0x100) {
    const a = table[start | digits0];
    const b = table[(a & 0xff00) | digits1];
    const c = table[(b & 0xff00) | digits2];
    const d = table[(c & 0xff00) | digits3];
    const low = (d << 24) | ((c & 255) << 16) | ((b & 255) << 8) | (a & 255);
    // A wrong end state leaves bits above the top byte, which put N at 2^40 or more.
    const n = (table[(d & 0xff00) | digits4] ^ end) * 2 ** 32 + (low >>> 0);
    least = (least + n - Math.abs(least - n)) * 0.5;
  }
  return least < 2 ** 40 ? least : undefined;
}

export function find(x: number, y: number): number | undefined {
  return Math.abs(x) < 2 ** 19 && Math.abs(y) < 2 ** 19 ? findNear(x | 0, y | 0) : findAll(x, y)[0];
}

export function findAll(x: number, y: number): number[] {
  if (Math.abs(x) >= SMALL || Math.abs(y) >= SMALL)
    return findAllBig(BigInt(x), BigInt(y)).map(Number);
  const table = backwardTable();
  const bits = 33 - Math.clz32(Math.abs(x) | Math.abs(y));
  const list: number[] = [];
  for (let direction = 0; direction < 4; direction++) {
    let entry = backwardState(direction, 0, 0);
    let n = 0;
    for (let shift = 0, weight = 1; shift < bits; shift += 4, weight *= 256) {
      entry = table[(entry & STATE) | (((x >> shift) & 15) << 4) | ((y >> shift) & 15)];
      n += weight * (entry & 255);
    }
    if ((entry & STATE) !== endState(x >>> 31, y >>> 31)) continue;
    let at = list.length;
    for (; at > 0 && list[at - 1] > n; at--) list[at] = list[at - 1];
    list[at] = n;
  }
  return list;
}

export function findAllBig(x: bigint, y: bigint): bigint[] {
  const smallX = Number(x);
  const smallY = Number(y);
  const fits = Math.abs(smallX) < 2 ** 35 && Math.abs(smallY) < 2 ** 35;
  return (fits ? descendNine(smallX, smallY) : descendBig(x, y)).sort(compare);
}

/** Nine bytes, which is enough for every N of 64 bits. */
function descendNine(x: number, y: number): bigint[] {
  const table = backwardTable();
  const top = ((Math.floor(x / 2 ** 32) & 15) << 4) | (Math.floor(y / 2 ** 32) & 15);
  const list: bigint[] = [];
  for (let direction = 0; direction < 4; direction++) {
    let entry = backwardState(direction, 0, 0);
    let low = 0;
    let high = 0;
    for (let shift = 0; shift < 32; shift += 4) {
      entry = table[(entry & STATE) | (((x >> shift) & 15) << 4) | ((y >> shift) & 15)];
      low = (low >>> 8) | (high << 24);
      high = (high >>> 8) | (entry << 24);
    }
    entry = table[(entry & STATE) | top];
    if ((entry & STATE) !== endState(Number(x < 0), Number(y < 0))) continue;
    const n = joinWords(high, low);
    list.push(entry & 255 ? (BigInt(entry & 255) << 64n) | n : n);
  }
  return list;
}

function descendBig(x: bigint, y: bigint): bigint[] {
  const table = backwardTable();
  const bytes = (Math.max(bigLength(x), bigLength(y)) + 4) >> 2;
  const [xs, ys] = [toNibbles(x, bytes), toNibbles(y, bytes)];
  const nibbles = new Int32Array(2 * bytes);
  const list: bigint[] = [];
  for (let direction = 0; direction < 4; direction++) {
    let entry = backwardState(direction, 0, 0);
    for (let at = 0; at < bytes; at++) {
      entry = table[(entry & STATE) | (xs[at] << 4) | ys[at]];
      nibbles[2 * at] = entry & 255;
    }
    if ((entry & STATE) === endState(Number(x < 0n), Number(y < 0n)))
      list.push(sumNibbles(nibbles));
  }
  return list;
}
