import { POINT, QUOTE, SPACE, ZERO } from "../records/row.js";

const COMMA = 0x2c;
const MINUS = 0x2d;

/** A decimal of up to this many digits is the one that its nearest double prints as. */
const EXACT_DIGITS = 15;

const POWERS = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Reads a field such as `-12.345` straight from its bytes. One object serves field after field. */
export class ShortDecimal {
  /** The value is this, or with more digits than a double keeps, between this and `nextUp`. */
  truncated = 0;
  nextUp = 0;
  mark: "." | "," | undefined;
  /** How many digits follow the mark. */
  places = 0;

  /** False for a field of any other form. */
  read(bytes: Buffer, start: number, end: number, hasQuotes: boolean): boolean {
    const padding = hasQuotes && bytes[start] === QUOTE && bytes[end - 1] === QUOTE ? 1 : 0;
    const stop = end - padding;
    let at = start + padding;
    while (at < stop && bytes[at] === SPACE) at++;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0) at++;
    let digits = 0;
    let count = 0;
    let markAt = -1;
    let dropped = 0;
    for (; at < stop; at++) {
      const byte = bytes[at];
      if ((byte - ZERO) >>> 0 < 10) {
        if (count++ < EXACT_DIGITS) digits = digits * 10 + (byte - ZERO);
        else dropped |= byte - ZERO;
      } else if (markAt < 0 && (byte === POINT || byte === COMMA)) {
        markAt = count;
        this.mark = byte === POINT ? "." : ",";
      } else return false;
    }
    const whole = markAt < 0 ? count : markAt;
    if (whole === 0 || whole > EXACT_DIGITS || markAt === count || count > 40) return false;
    if (markAt < 0) this.mark = undefined;
    this.places = count - whole;
    const scale = sign * POWERS[Math.min(count, EXACT_DIGITS) - whole];
    this.truncated = digits / scale;
    this.nextUp = dropped > 0 ? (digits + 1) / scale : this.truncated;
    return true;
  }
}
