// AssemblyScript: binary Gray paths, four points at a time.
import { anyBits, DECLINED, NS, topBit, XS, YS } from "../../core/assembly/kernel-buffers";

// The values of Stage in src/codes/options.ts.
const TO_GRAY: i32 = 1;
const FROM_GRAY: i32 = -1;

function recode32(value: v128, stage: i32): v128 {
  if (stage === 0) return value;
  let v = v128.xor(value, i32x4.shr_u(value, 1));
  if (stage === TO_GRAY) return v;
  v = v128.xor(v, i32x4.shr_u(v, 2));
  v = v128.xor(v, i32x4.shr_u(v, 4));
  v = v128.xor(v, i32x4.shr_u(v, 8));
  return v128.xor(v, i32x4.shr_u(v, 16));
}

function recode64(value: v128, stage: i32): v128 {
  if (stage !== FROM_GRAY) return stage === 0 ? value : v128.xor(value, i64x2.shr_u(value, 1));
  let v = value;
  for (let shift = 1; shift < 64; shift <<= 1) v = v128.xor(v, i64x2.shr_u(v, shift));
  return v;
}

/** Exchanges the bits under the mask with those `distance` above them, in each 16-bit lane. */
function swap(v: v128, mask: i16, distance: i32): v128 {
  const differing = v128.and(v128.xor(v, i16x8.shr_u(v, distance)), i16x8.splat(mask));
  return v128.xor(v128.xor(v, differing), i16x8.shl(differing, distance));
}

/** Spreads each 16-bit lane's low byte over its even bits, and its high byte over its odd bits. */
function zip(v: v128): v128 {
  return swap(swap(swap(v, 0x00f0, 4), 0x0c0c, 2), 0x2222, 1);
}

/** Where the bits of `b` under the mask differ from those of `a` that are `distance` above them. */
function differing(a: v128, b: v128, mask: i16, distance: i32): v128 {
  return v128.and(v128.xor(i16x8.shr_u(a, distance), b), i16x8.splat(mask));
}

/** The even or the odd bits of two vectors. Each exchange of bits is between the vectors, and so serves both. */
function unzip(a: v128, b: v128, isOdd: bool): v128 {
  const mask = i16x8.splat(0xff);
  let even = i8x16.narrow_i16x8_u(v128.and(a, mask), v128.and(b, mask));
  let odd = i8x16.narrow_i16x8_u(i16x8.shr_u(a, 8), i16x8.shr_u(b, 8));
  const nibbles = differing(even, odd, 0x0f0f, 4);
  even = v128.xor(even, i16x8.shl(nibbles, 4));
  odd = v128.xor(odd, nibbles);
  const pairs = differing(even, odd, 0x3333, 2);
  even = v128.xor(even, i16x8.shl(pairs, 2));
  odd = v128.xor(odd, pairs);
  const bits = differing(even, odd, 0x5555, 1);
  return isOdd ? v128.xor(odd, bits) : v128.xor(even, i16x8.shl(bits, 1));
}

function interleaveLow(x: v128, y: v128): v128 {
  return i8x16.shuffle(x, y, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

function interleaveHigh(x: v128, y: v128): v128 {
  return i8x16.shuffle(x, y, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

// Each function converts `count` points, a multiple of 8. `before` recodes N, and `after` X and Y.
// Those with a result give the OR of all coordinates, for the caller to check their range.

function locate32(count: usize, before: i32, after: i32): void {
  for (let at: usize = 0; at < 4 * count; at += 32) {
    const a = recode32(v128.load(at, NS), before);
    const b = recode32(v128.load(at, NS + 16), before);
    const x = unzip(a, b, false);
    const y = unzip(a, b, true);
    v128.store(at, recode32(i32x4.extend_low_i16x8_u(x), after), XS);
    v128.store(at, recode32(i32x4.extend_high_i16x8_u(x), after), XS + 16);
    v128.store(at, recode32(i32x4.extend_low_i16x8_u(y), after), YS);
    v128.store(at, recode32(i32x4.extend_high_i16x8_u(y), after), YS + 16);
  }
}

function find32(count: usize, before: i32, after: i32): u32 {
  let seen = i32x4.splat(0);
  for (let at: usize = 0; at < 4 * count; at += 32) {
    const x0 = v128.load(at, XS);
    const x1 = v128.load(at, XS + 16);
    const y0 = v128.load(at, YS);
    const y1 = v128.load(at, YS + 16);
    seen = v128.or(seen, v128.or(v128.or(x0, x1), v128.or(y0, y1)));
    const x = i16x8.narrow_i32x4_u(recode32(x0, -after), recode32(x1, -after));
    const y = i16x8.narrow_i32x4_u(recode32(y0, -after), recode32(y1, -after));
    v128.store(at, recode32(zip(interleaveLow(x, y)), -before), NS);
    v128.store(at, recode32(zip(interleaveHigh(x, y)), -before), NS + 16);
  }
  return anyBits(seen);
}

function locate64(count: usize, before: i32, after: i32): u32 {
  let seen = i32x4.splat(0);
  for (let at: usize = 0; at < 4 * count; at += 16) {
    const a = recode64(v128.load(2 * at, NS), before);
    const b = recode64(v128.load(2 * at, NS + 16), before);
    const x = recode32(unzip(a, b, false), after);
    const y = recode32(unzip(a, b, true), after);
    seen = v128.or(seen, v128.or(x, y));
    v128.store(at, x, XS);
    v128.store(at, y, YS);
  }
  return anyBits(seen);
}

function find64(count: usize, before: i32, after: i32): u32 {
  let seen = i32x4.splat(0);
  for (let at: usize = 0; at < 4 * count; at += 16) {
    seen = v128.or(seen, v128.or(v128.load(at, XS), v128.load(at, YS)));
    const x = recode32(v128.load(at, XS), -after);
    const y = recode32(v128.load(at, YS), -after);
    v128.store(2 * at, recode64(zip(interleaveLow(x, y)), -before), NS);
    v128.store(2 * at, recode64(zip(interleaveHigh(x, y)), -before), NS + 16);
  }
  return anyBits(seen);
}

export function locateBinary(count: usize, isWide: bool, before: i32, after: i32): i32 {
  if (isWide) return topBit(locate64(count, before, after));
  locate32(count, before, after);
  return 0;
}

export function findBinary(count: usize, isWide: bool, before: i32, after: i32): i32 {
  if (isWide) return topBit(find64(count, before, after));
  return find32(count, before, after) >>> 16 !== 0 ? DECLINED : 0;
}
