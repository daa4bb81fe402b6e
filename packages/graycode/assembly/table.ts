// AssemblyScript: any small radix, on a table of src/tuned/table.ts.
import {
  bitsOfNs,
  DECLINED,
  loadN,
  storeN,
  TABLES,
  topBit,
  XS,
  YS,
} from "../../core/assembly/kernel-buffers";

const SIDE_POWERS: usize = TABLES;
const SIDE_INVERSES: usize = TABLES + 256;
const CELL_POWERS: usize = TABLES + 512;
const FORWARD: usize = 65536;
export const BACKWARD: usize = 327680;

let side: u32 = 0;
/** The index of the greatest power of `side` that fits in 32 bits. Its square fits in 64. */
let highest: usize = 0;

export function useTable(tableSide: u32): void {
  side = tableSide;
  for (let power: u64 = 1, at: usize = 0; power >> 32 === 0; power *= side, at++) {
    store<u32>(at << 2, u32(power), SIDE_POWERS);
    store<u32>(at << 2, u32(u32.MAX_VALUE / power), SIDE_INVERSES);
    store<u64>(at << 3, power * power, CELL_POWERS);
    highest = at;
  }
}

/** The index of the top look-up, for N up to a bound. */
function topFor(bound: u64): usize {
  let top: usize = 0;
  while (top < highest && load<u64>(top << 3, CELL_POWERS + 8) <= bound) top++;
  return top;
}

export function entryAt(table: usize, entry: u32, chunk: u32): u32 {
  return load<u32>(table + (usize((entry >>> 16) + chunk) << 2));
}

/** `T` is the type of N, as dividing is much quicker in 32 bits. */
function locateAs<T>(count: usize, top: usize): u64 {
  const length = u64(side);
  let seen: u64 = 0;
  for (let at: usize = 0; at < count; at++) {
    let rest = <T>loadN(at, sizeof<T>() === 8);
    let entry: u32 = 0;
    let x: u64 = 0;
    let y: u64 = 0;
    for (let step = top; step > 0; step--) {
      const power = <T>load<u64>(step << 3, CELL_POWERS);
      const chunk = rest / power;
      rest -= chunk * power;
      entry = entryAt(FORWARD, entry, u32(chunk));
      x = (x + (entry & 255)) * length;
      y = (y + ((entry >>> 8) & 255)) * length;
    }
    entry = entryAt(FORWARD, entry, u32(rest));
    x += entry & 255;
    y += (entry >>> 8) & 255;
    seen |= x | y;
    store<u32>(at << 2, u32(x), XS);
    store<u32>(at << 2, u32(y), YS);
  }
  return seen;
}

export function locateByTable(count: usize, isWide: bool): i32 {
  const top = topFor(bitsOfNs(count, isWide));
  const seen = isWide ? locateAs<u64>(count, top) : locateAs<u32>(count, top);
  return seen >> 32 !== 0 ? DECLINED : topBit(u32(seen));
}

/** Many processors divide slowly. The product with 2^32 / divisor falls short by one at most. */
function quotient(value: u32, divisor: u32, inverse: u32): u32 {
  const guess = u32((u64(value) * inverse) >> 32);
  return guess + u32(value - guess * divisor >= divisor);
}

export function findByTable(count: usize, isWide: bool): i32 {
  let most: u32 = 0;
  for (let at: usize = 0; at < count << 2; at += 4) most |= load<u32>(at, XS) | load<u32>(at, YS);
  const top = topFor(u64(most) * most);
  const length = side;
  const cells = u64(length * length);
  // An N whose top part reaches this may not fit in 64 bits.
  const tooHigh = u64.MAX_VALUE / cells;
  let seen: u64 = 0;
  for (let at: usize = 0; at < count; at++) {
    let x = load<u32>(at << 2, XS);
    let y = load<u32>(at << 2, YS);
    let entry: u32 = 0;
    let n: u64 = 0;
    for (let step = top; step > 0; step--) {
      const power = load<u32>(step << 2, SIDE_POWERS);
      const inverse = load<u32>(step << 2, SIDE_INVERSES);
      const column = quotient(x, power, inverse);
      const row = quotient(y, power, inverse);
      x -= column * power;
      y -= row * power;
      entry = entryAt(BACKWARD, entry, row * length + column);
      n = n * cells + (entry & 0xffff);
    }
    if (n >= tooHigh) return DECLINED;
    n = n * cells + (entryAt(BACKWARD, entry, y * length + x) & 0xffff);
    seen |= n;
    storeN(at, n, isWide);
  }
  return !isWide && seen >> 32 !== 0 ? DECLINED : topBit(most);
}

/** Consecutive points are a row of the table, moved to the corner of their square. */
export function fillByTable(count: usize, start: f64): i32 {
  const cells = u64(side * side);
  const top = topFor(u64(start) + count);
  for (let at: usize = 0; at < count; ) {
    const n = u64(start) + at;
    let entry: u32 = 0;
    let x: u32 = 0;
    let y: u32 = 0;
    for (let step = top; step > 0; step--) {
      entry = entryAt(FORWARD, entry, u32((n / load<u64>(step << 3, CELL_POWERS)) % cells));
      x = (x + (entry & 255)) * side;
      y = (y + ((entry >>> 8) & 255)) * side;
    }
    const row = usize((entry >>> 16) + u32(n % cells)) << 2;
    const run = min(count - at, usize(cells - (n % cells)));
    const xs = i32x4.splat(x);
    const ys = i32x4.splat(y);
    const byte = i32x4.splat(255);
    let done: usize = 0;
    for (; done + 4 <= run; done += 4) {
      const entries = v128.load(row + (done << 2), FORWARD);
      v128.store((at + done) << 2, i32x4.add(xs, v128.and(entries, byte)), XS);
      v128.store((at + done) << 2, i32x4.add(ys, v128.and(i32x4.shr_u(entries, 8), byte)), YS);
    }
    for (; done < run; done++) {
      store<u32>((at + done) << 2, x + load<u8>(row + (done << 2), FORWARD), XS);
      store<u32>((at + done) << 2, y + load<u8>(row + (done << 2), FORWARD + 1), YS);
    }
    at += run;
  }
  return 0;
}
