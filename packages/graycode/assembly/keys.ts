// AssemblyScript: the keys of a scheme, two rows at a time. Memory is laid out by src/tuned/quick-keys.ts.
import { BACKWARD, entryAt } from "./table";

const ROW_BYTES: usize = 2048;
const KEYS: usize = 0;
const DOUBTS: usize = ROW_BYTES;
const ENTRIES: usize = 2 * ROW_BYTES;
const VALUES: usize = 3 * ROW_BYTES;

/** Turns one axis's values into cells, as QuickAxis does, and marks the rows that are too near a cell's edge to tell. */
export function placeAxis(
  count: usize,
  axis: usize,
  low: f64,
  scale: f64,
  margin: f64,
  cells: f64,
): void {
  const lows = f64x2.splat(low);
  const scales = f64x2.splat(scale);
  const margins = f64x2.splat(margin);
  const ends = f64x2.splat(cells);
  for (let at: usize = 0; at < count << 3; at += 16) {
    const place = f64x2.mul(f64x2.sub(v128.load(at + axis * ROW_BYTES, VALUES), lows), scales);
    const cell = f64x2.floor(place);
    const rest = f64x2.sub(place, cell);
    const isClear = v128.and(
      v128.and(f64x2.gt(rest, margins), f64x2.gt(f64x2.sub(f64x2.splat(1), rest), margins)),
      v128.and(f64x2.gt(place, f64x2.splat(0)), f64x2.lt(place, ends)),
    );
    v128.store(at + axis * ROW_BYTES, v128.and(cell, isClear), VALUES);
    const earlier = axis === 0 ? f64x2.splat(0) : v128.load(at, DOUBTS);
    v128.store(at, v128.or(earlier, v128.not(isClear)), DOUBTS);
  }
}

/** One look-up for every row: that of the digits worth `power`. */
function lookUp(count: usize, dimensions: usize, side: f64, power: f64, cells: u64): void {
  const powers = f64x2.splat(power);
  const inverse = f64x2.splat(1 / power);
  const sides = f64x2.splat(side);
  const half = f64x2.splat(0.5);
  // Adding 2^52 leaves a small whole number in a double's low bits.
  const shift = f64x2.splat(4503599627370496);
  for (let at: usize = 0; at < count << 3; at += 16) {
    let index = f64x2.splat(0);
    for (let place = at + dimensions * ROW_BYTES; place > at; place -= ROW_BYTES) {
      const rest = v128.load(place, VALUES - ROW_BYTES);
      const digit = f64x2.floor(f64x2.mul(f64x2.add(rest, half), inverse));
      v128.store(place, f64x2.sub(rest, f64x2.mul(digit, powers)), VALUES - ROW_BYTES);
      index = f64x2.add(f64x2.mul(index, sides), digit);
    }
    index = f64x2.add(index, shift);
    addChunk(at, i32x4.extract_lane(index, 0), cells);
    addChunk(at + 8, i32x4.extract_lane(index, 2), cells);
  }
}

function addChunk(at: usize, index: u32, cells: u64): void {
  const entry = entryAt(BACKWARD, load<u32>(at, ENTRIES), index);
  store<u32>(at, entry, ENTRIES);
  store<u64>(at, load<u64>(at, KEYS) * cells + (entry & 0xffff), KEYS);
}

/** Turns the cells into keys, as integers or as doubles, and says whether any row was marked. */
export function findKeys(
  count: usize,
  dimensions: usize,
  side: f64,
  cells: u32,
  topPower: f64,
  isWide: bool,
): bool {
  let doubts = f64x2.splat(0);
  for (let at: usize = 0; at < count << 3; at += 16) {
    v128.store(at, f64x2.splat(0), KEYS);
    v128.store(at, f64x2.splat(0), ENTRIES);
    doubts = v128.or(doubts, v128.load(at, DOUBTS));
  }
  for (let power = topPower; power >= 1; power /= side)
    lookUp(count, dimensions, side, power, cells);
  for (let at: usize = 0; !isWide && at < count << 3; at += 8)
    store<f64>(at, f64(load<i64>(at, KEYS)), KEYS);
  return v128.any_true(doubts);
}
