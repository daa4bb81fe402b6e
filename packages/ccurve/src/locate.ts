import type { Point } from "@planepath/core";
import { bigLength, sumNibbles, toNibbles } from "@planepath/core/internal";
import { byteTables, entryX, entryY, forwardIndex } from "./byte-tables.js";

export function locate(n: number): Point {
  const table = byteTables();
  let entry = 0;
  let x = 0;
  let y = 0;
  if (n > 0xffffffff) {
    const high = (n / 0x100000000) | 0;
    for (let shift = 16; shift >= 0; shift -= 8) {
      entry = table[forwardIndex(entry, (high >>> shift) & 255)];
      x = (x << 4) + entryX(entry);
      y = (y << 4) + entryY(entry);
    }
  }
  const a = table[forwardIndex(entry, n >>> 24)];
  const b = table[forwardIndex(a, (n >>> 16) & 255)];
  const c = table[forwardIndex(b, (n >>> 8) & 255)];
  const d = table[forwardIndex(c, n & 255)];
  return [
    ((x << 16) + (entryX(a) << 12) + (entryX(b) << 8) + (entryX(c) << 4) + entryX(d)) | 0,
    ((y << 16) + (entryY(a) << 12) + (entryY(b) << 8) + (entryY(c) << 4) + entryY(d)) | 0,
  ];
}

export function locateBig(n: bigint): Point<bigint> {
  if (n <= Number.MAX_SAFE_INTEGER) {
    const [x, y] = locate(Number(n));
    return [BigInt(x), BigInt(y)];
  }
  const table = byteTables();
  const bytes = (bigLength(n) + 7) >> 3;
  const nibbles = toNibbles(n, 2 * bytes);
  const [xs, ys] = [new Int32Array(bytes), new Int32Array(bytes)];
  for (let at = bytes - 1, entry = 0; at >= 0; at--) {
    entry = table[forwardIndex(entry, (nibbles[2 * at + 1] << 4) | nibbles[2 * at])];
    xs[at] = entryX(entry);
    ys[at] = entryY(entry);
  }
  return [sumNibbles(xs), sumNibbles(ys)];
}
