// AssemblyScript: what every batch kernel shares with src/tuned/kernel-buffers.ts.

export const NS: usize = 0;
export const XS: usize = 16384;
export const YS: usize = 24576;
/** From here on the memory is the kernel's own. */
export const TABLES: usize = 32768;

/** Some coordinate has bit 31 set. */
export const TOP_BIT: i32 = 1;
/** The chunk is left to the element-by-element code. */
export const DECLINED: i32 = 2;
/** Some N is all ones, for a point that is not visited. */
export const UNVISITED: i32 = 4;

/** The OR of the four lanes. */
export function anyBits(v: v128): u32 {
  return (
    i32x4.extract_lane(v, 0) |
    i32x4.extract_lane(v, 1) |
    i32x4.extract_lane(v, 2) |
    i32x4.extract_lane(v, 3)
  );
}

export function topBit(bits: u32): i32 {
  return bits >>> 31 !== 0 ? TOP_BIT : 0;
}

export function loadN(index: usize, isWide: bool): u64 {
  return isWide ? load<u64>(index << 3, NS) : load<u32>(index << 2, NS);
}

export function storeN(index: usize, n: u64, isWide: bool): void {
  if (isWide) store<u64>(index << 3, n, NS);
  else store<u32>(index << 2, u32(n), NS);
}

/** The OR of every N, which is as long as the greatest. */
export function bitsOfNs(count: usize, isWide: bool): u64 {
  let seen = i32x4.splat(0);
  for (let at: usize = 0; at < count << (isWide ? 3 : 2); at += 16)
    seen = v128.or(seen, v128.load(at, NS));
  return isWide ? i64x2.extract_lane(seen, 0) | i64x2.extract_lane(seen, 1) : u64(anyBits(seen));
}
