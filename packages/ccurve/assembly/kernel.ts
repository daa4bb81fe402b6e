// AssemblyScript: the C curve's batches, on the tables that src/tuned/batch.ts copies in.
import {
  anyBits,
  bitsOfNs,
  DECLINED,
  NS,
  storeN,
  TABLES,
  topBit,
  UNVISITED,
  XS,
  YS,
} from "../../core/assembly/kernel-buffers";

const BACKWARD: usize = TABLES;
const HALVES: usize = 65536;

/** The entries for one 16-bit half of each of four N, which lie `stride` bytes apart. */
function gather(at: usize, stride: usize): v128 {
  let v = v128.load32_zero(usize(load<u16>(at, NS)) << 2, HALVES);
  v = v128.load32_lane(usize(load<u16>(at + stride, NS)) << 2, v, 1, HALVES);
  v = v128.load32_lane(usize(load<u16>(at + 2 * stride, NS)) << 2, v, 2, HALVES);
  return v128.load32_lane(usize(load<u16>(at + 3 * stride, NS)) << 2, v, 3, HALVES);
}

function field(entries: v128, above: i32, bits: i32): v128 {
  return i32x4.shr_s(i32x4.shl(entries, above), 32 - bits);
}

/** From the lowest half up: C(2^16k high + low) = 256^k C(high) + (the step at high) × C(low). */
export function locate(count: usize, isWide: bool): i32 {
  // Below 2^58 the coordinates fit in 32 bits.
  if (isWide && bitsOfNs(count, true) >> 58 !== 0) return DECLINED;
  const stride: usize = isWide ? 8 : 4;
  let seen = i32x4.splat(0);
  for (let at: usize = 0; at < count; at += 4) {
    const low = gather(at * stride, stride);
    let x = field(low, 0, 12);
    let y = field(low, 12, 12);
    for (let half: usize = 2; half < stride; half += 2) {
      const high = gather(at * stride + half, stride);
      const dx = field(high, 24, 4);
      const dy = field(high, 28, 4);
      const turnedX = i32x4.sub(i32x4.mul(dx, x), i32x4.mul(dy, y));
      const turnedY = i32x4.add(i32x4.mul(dy, x), i32x4.mul(dx, y));
      x = i32x4.add(i32x4.shl(field(high, 0, 12), i32(half << 2)), turnedX);
      y = i32x4.add(i32x4.shl(field(high, 12, 12), i32(half << 2)), turnedY);
    }
    seen = v128.or(seen, v128.or(x, y));
    v128.store(at << 2, x, XS);
    v128.store(at << 2, y, YS);
  }
  return topBit(anyBits(seen));
}

// `find` keeps eight bytes for each point and direction: those of N so far, and above them the state.
const TRIES: usize = 327680;
const POINTS_AT_ONCE: usize = 256;

/** One byte of N in each of the four directions, for each of some points. */
function findBytes(first: usize, count: usize, byte: usize): void {
  const shift = i32(byte << 2);
  for (let at: usize = 0; at < count; at++) {
    const x = (load<i32>((first + at) << 2, XS) >> shift) & 15;
    const y = (load<i32>((first + at) << 2, YS) >> shift) & 15;
    const digits = usize((x << 5) | (y << 1));
    const tries = (at << 5) + byte;
    store<u16>(tries, load<u16>(digits + (usize(load<u8>(tries, TRIES)) << 9), BACKWARD), TRIES);
    store<u16>(
      tries,
      load<u16>(digits + (usize(load<u8>(tries, TRIES + 8)) << 9), BACKWARD),
      TRIES + 8,
    );
    store<u16>(
      tries,
      load<u16>(digits + (usize(load<u8>(tries, TRIES + 16)) << 9), BACKWARD),
      TRIES + 16,
    );
    store<u16>(
      tries,
      load<u16>(digits + (usize(load<u8>(tries, TRIES + 24)) << 9), BACKWARD),
      TRIES + 24,
    );
  }
}

export function find(count: usize, isWide: bool): i32 {
  let signs = i32x4.splat(0);
  let sizes = i32x4.splat(0);
  for (let at: usize = 0; at < count << 2; at += 16) {
    signs = v128.or(signs, v128.or(v128.load(at, XS), v128.load(at, YS)));
    sizes = v128.or(sizes, v128.or(i32x4.abs(v128.load(at, XS)), i32x4.abs(v128.load(at, YS))));
  }
  const bytes = usize(36 - clz(anyBits(sizes))) >> 2;
  if (bytes > 7) return DECLINED;
  const top = u64(bytes << 3);
  let seen: u64 = 0;
  for (let first: usize = 0; first < count; first += POINTS_AT_ONCE) {
    const some = min(POINTS_AT_ONCE, count - first);
    for (let at: usize = 0; at < some << 5; at += 32) {
      v128.store(at, i64x2(0, 1), TRIES);
      v128.store(at, i64x2(2, 3), TRIES + 16);
    }
    for (let byte: usize = 0; byte < bytes; byte++) findBytes(first, some, byte);
    for (let at: usize = 0; at < some; at++) {
      const signX = load<u32>((first + at) << 2, XS) >>> 31;
      const signY = load<u32>((first + at) << 2, YS) >>> 31;
      // A wrong end state leaves bits above the top byte.
      const end = u64((signX << 2) | (signY << 4)) << top;
      const least = min(
        min(load<u64>(at << 5, TRIES) ^ end, load<u64>(at << 5, TRIES + 8) ^ end),
        min(load<u64>(at << 5, TRIES + 16) ^ end, load<u64>(at << 5, TRIES + 24) ^ end),
      );
      const n = select<u64>(least, u64.MAX_VALUE, least >> top === 0);
      seen |= n;
      storeN(first + at, n, isWide);
    }
  }
  if (!isWide && seen >> 32 !== 0) return DECLINED;
  return topBit(anyBits(signs)) | (seen >> 63 !== 0 ? UNVISITED : 0);
}
