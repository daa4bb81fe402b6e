// The one reader of ISO 8601. Unlike `Date.parse` it never uses the machine's zone or the day of the
// run, and it refuses the 30th of February.
import { mustBe } from "@planepath/core/internal";
import type { Real } from "./bounded/axis.js";
import { DAY, dayOfDate, dayOfWeekDate, daysIn } from "./calendar.js";

/** A moment: a `Date`, ISO 8601 text (UTC where it has no zone), or milliseconds since 1970. */
export type Time = Date | string | number;

/** As in `[Europe/Paris]` or `[u-ca=iso8601]`. The offset before them decides (RFC 9557). */
const ANNOTATIONS = /^(\[!?[-+:/\w]+\])?(\[!?u-ca=(iso8601|gregory)\])?$/;

/** Reads from left to right. A part that is malformed or out of range is NaN, and so is every sum with it. */
class IsoReader {
  /** The days that the text names, if it has no clock. */
  days = 1;
  private at = 0;

  constructor(private readonly text: string) {}

  private takes(sign: string): boolean {
    const isNext =
      this.at < this.text.length && this.text.charCodeAt(this.at) === sign.charCodeAt(0);
    if (isNext) this.at++;
    return isNext;
  }

  private hasDigit(ahead: number = 0): boolean {
    const at = this.at + ahead;
    return at < this.text.length && (this.text.charCodeAt(at) - 48) >>> 0 < 10;
  }

  private number(digits: number, least: number, most: number): number {
    let value = 0;
    for (let left = digits; left > 0; left--) {
      if (!this.hasDigit()) return Number.NaN;
      value = 10 * value + this.text.charCodeAt(this.at++) - 48;
    }
    return value >= least && value <= most ? value : Number.NaN;
  }

  private sign(): number {
    return this.takes("+") ? 1 : this.takes("-") ? -1 : 0;
  }

  private goesOn(hasHyphens: boolean): boolean {
    return hasHyphens ? this.takes("-") : this.hasDigit();
  }

  /** Days since 1970. */
  private date(): number {
    const sign = this.sign();
    const year = sign === 0 ? this.number(4, 0, 9999) : sign * this.number(6, 0, 999999);
    const hasHyphens = this.takes("-");
    if (this.takes("W")) {
      const week = this.number(2, 1, 53);
      if (!this.goesOn(hasHyphens)) this.days = 7;
      return dayOfWeekDate(year, week, this.days > 1 ? 1 : this.number(1, 1, 7));
    }
    if (!hasHyphens && !this.hasDigit()) {
      this.days = daysIn(year);
      return dayOfDate(year, 1, 1);
    }
    // With no hyphen and no clock, a day of the year would look like any number of seven digits.
    const isMarked = hasHyphens || this.text.length > this.at + 3;
    if (isMarked && this.hasDigit(1) && this.hasDigit(2) && !this.hasDigit(3))
      return dayOfDate(year, 1, this.number(3, 1, daysIn(year)));
    const month = this.number(2, 1, 12);
    if (this.goesOn(hasHyphens))
      return dayOfDate(year, month, this.number(2, 1, daysIn(year, month)));
    this.days = daysIn(year, month);
    return hasHyphens ? dayOfDate(year, month, 1) : Number.NaN;
  }

  /** Hours, and perhaps minutes and seconds, as milliseconds. A leap second is the 60th. */
  private clock(mostHours: number, mostSeconds: number): number {
    const hours = 3600000 * this.number(2, 0, mostHours);
    if (!this.takes(":") && !this.hasDigit()) return hours;
    const minutes = hours + 60000 * this.number(2, 0, 59);
    if (!this.takes(":") && !this.hasDigit()) return minutes;
    let time = minutes + 1000 * this.number(2, 0, mostSeconds);
    if (!this.takes(".") && !this.takes(",")) return time;
    time += 100 * this.number(1, 0, 9);
    if (this.hasDigit()) time += 10 * this.number(1, 0, 9);
    if (this.hasDigit()) time += this.number(1, 0, 9);
    while (this.hasDigit()) this.at++;
    return time;
  }

  private offset(): number {
    this.takes(" ");
    const sign = this.sign();
    if (sign === 0 && !this.takes("Z") && !this.takes("z")) return 0;
    const offset = sign === 0 ? 0 : sign * this.clock(23, 59);
    if (this.at < this.text.length && ANNOTATIONS.test(this.text.slice(this.at)))
      this.at = this.text.length;
    return offset;
  }

  /** Milliseconds since 1970. */
  read(): number {
    let time = DAY * this.date();
    if (this.days === 1 && (this.takes("T") || this.takes(" ") || this.takes("t"))) {
      this.days = 0;
      // 24:00 ends a day.
      const latest = this.text.startsWith("24", this.at) ? DAY : Infinity;
      const clock = this.clock(24, 60);
      time += clock > latest ? Number.NaN : clock - this.offset();
    }
    return this.at === this.text.length && Math.abs(time) <= 1e8 * DAY ? time : Number.NaN;
  }
}

/**
 * ISO 8601 text as milliseconds since 1970, read as every scheme reads it; `undefined` for any other
 * text. It is UTC unless it has an offset. Digits past the millisecond are dropped, as a `Date` drops them.
 *
 * @example
 * parseTime("1970-01-01 02:00:01+02"); // 1000
 * parseTime("2024-02-30"); // undefined
 */
export function parseTime(text: string): number | undefined {
  if (typeof text !== "string") throw new TypeError(mustBe("text", "a string", text));
  const time = new IsoReader(text.trim()).read();
  return Number.isNaN(time) ? undefined : time;
}

/** How many milliseconds valid text covers: a year, month, week or day, or with a clock none. */
export function periodOf(text: string): number {
  const reader = new IsoReader(text.trim());
  reader.read();
  return reader.days * DAY;
}

/** Milliseconds since 1970. */
export function toMilliseconds(name: string, value: Time | Real): Real {
  if (typeof value === "number") return value;
  const isText = typeof value === "string";
  if (!isText && Object.prototype.toString.call(value) !== "[object Date]") return value as Real;
  const time = isText ? new IsoReader(value.trim()).read() : (value as Date).getTime();
  if (!Number.isNaN(time)) return time;
  throw new RangeError(
    mustBe(name, "a valid date, or ISO 8601 text such as 2024-07-26T19:30+02:00", value),
  );
}
