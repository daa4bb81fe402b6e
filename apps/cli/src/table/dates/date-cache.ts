// A cache for parsing times. Many times in a file differ only in the time of day. So the cache keeps the
// midnight of each date that was parsed, under the field's other bytes, and a later field only adds its own time
// of day.
import { POINT, type Row, SPACE, ZERO } from "../records/row.js";

const COLON = 0x3a;
const T = 0x54;

const SLOT_BITS = 17;
const MOST_PATTERNS = 0xffff;
/** The cache key of a field: one word for its layout, and then the bytes around its time of day, four to a word. */
const PATTERN_WORDS = 8;

/** The digit in a byte. Any other byte gives a number so negative that every sum with it is negative too. */
function digitAt(bytes: Buffer, at: number): number {
  const digit = bytes[at] - ZERO;
  return digit >>> 0 < 10 ? digit : -1000;
}

export class DateCache {
  /** The time of the field that `find` last found, and the spelling that was stored with it. */
  time = 0.5;
  tag = 0;
  /** The hash table: for each hash, the number of its entry, counting from 1. A newer entry replaces an older one. */
  private readonly slots = new Uint16Array(1 << SLOT_BITS);
  private readonly patterns = new Int32Array(PATTERN_WORDS * (MOST_PATTERNS + 1));
  private readonly midnights = new Float64Array(MOST_PATTERNS + 1);
  private readonly tags = new Uint8Array(MOST_PATTERNS + 1);
  private newest = 0;
  // The slot of the field that `find` last looked at. That field's pattern is entry 0.
  private slot = -1;
  private clock = 0;
  private clockStart = 0;
  private clockEnd = 0;
  private afterColon = 0;

  /** Reads the time of day around a colon. It gives the class of the hour, or −1 if this is no plain time of day. */
  private readClock(bytes: Buffer, colon: number, fieldEnd: number): number {
    const tens = digitAt(bytes, colon - 2);
    const hours = (tens < 0 ? 0 : 10 * tens) + digitAt(bytes, colon - 1);
    const minutes = 10 * digitAt(bytes, colon + 1) + digitAt(bytes, colon + 2);
    const hasSeconds = bytes[colon + 3] === COLON;
    const seconds = hasSeconds ? 10 * digitAt(bytes, colon + 4) + digitAt(bytes, colon + 5) : 0;
    const start = colon - (tens < 0 ? 1 : 2);
    const isPlain = (hours | minutes | seconds) >= 0 && hours < 24 && minutes < 60 && seconds < 60;
    if (!isPlain || (bytes[start - 1] !== T && bytes[start - 1] !== SPACE)) return -1;
    let end = colon + (hasSeconds ? 6 : 3);
    let clock = ((hours * 60 + minutes) * 60 + seconds) * 1000;
    if (hasSeconds && bytes[end] === POINT)
      for (let worth = 100; digitAt(bytes, ++end) >= 0; worth = (worth / 10) | 0)
        clock += worth * digitAt(bytes, end);
    this.clock = clock;
    this.clockStart = start;
    this.clockEnd = end;
    // With AM or PM, the hour 12 and those after it have rules of their own.
    const ofHalves = fieldEnd - end < 2 || hours < 12 ? 0 : hours === 12 ? 1 : 2;
    return (tens < 0 ? 0 : 1) + ofHalves;
  }

  /** Adds some bytes to the pattern, and gives its new length. */
  private addWords(view: DataView, from: number, to: number, length: number): number {
    let words = length;
    for (let at = from; at < to; at += 4)
      this.patterns[words++] = view.getInt32(at) >> (at + 4 > to ? 8 * (at + 4 - to) : 0);
    return words;
  }

  find(row: Row, column: number): boolean {
    const { bytes } = row;
    const { patterns } = this;
    const start = row.startOf(column);
    const end = row.ends[column];
    this.slot = -1;
    if (end - start > 50 || end + 8 > bytes.length) return false;
    let colon = end - this.afterColon;
    if (colon < start + 3 || bytes[colon] !== COLON || bytes[colon - 3] === COLON) {
      for (colon = start + 3; colon < end && bytes[colon] !== COLON; ) colon++;
      this.afterColon = Math.max(end - colon, 0);
    }
    this.clock = 0;
    this.clockStart = end;
    this.clockEnd = end;
    const hourClass = colon < end ? this.readClock(bytes, colon, end) : 4;
    const before = this.clockStart - start;
    const after = end - this.clockEnd;
    if (hourClass < 0 || ((before + 3) >> 2) + ((after + 3) >> 2) >= PATTERN_WORDS) return false;

    patterns[0] = (hourClass << 24) | (before << 16) | (after << 8) | (end - start);
    const words = this.addWords(
      row.view,
      end - after,
      end,
      this.addWords(row.view, start, start + before, 1),
    );
    let hash = 0;
    for (let at = 0; at < words; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ patterns[at], 0x9e3779b1);
    this.slot = hash >>> (32 - SLOT_BITS);
    const entry = this.slots[this.slot];
    for (let at = 0; at < words; at++)
      if (patterns[entry * PATTERN_WORDS + at] !== patterns[at]) return false;
    this.time = this.midnights[entry] + this.clock;
    this.tag = this.tags[entry];
    return entry > 0;
  }

  /** Remembers the time of the field that `find` has just failed to find. */
  keep(time: number, tag: number): void {
    if (this.slot < 0) return;
    const entry = (this.newest % MOST_PATTERNS) + 1;
    this.newest = entry;
    this.slots[this.slot] = entry;
    this.patterns.copyWithin(entry * PATTERN_WORDS, 0, PATTERN_WORDS);
    this.midnights[entry] = time - this.clock;
    this.tags[entry] = tag;
  }
}
