// The spellings of a time that people type. Each is rewritten as ISO 8601, which the package alone reads.

import { parseTime } from "@planepath/graycode";
import { AmbiguityError } from "../ambiguity.js";
import type { Bounds } from "../columns.js";
import type * as Calendar from "./calendar.js";
import { DayOrder, YEAR_LAST } from "./day-order.js";
import { TimeNumbers } from "./time-numbers.js";

const CLOCK =
  /(?:T|,?\s+(?:at\s+)?)(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?)\s*(?:([ap])\.?\s?m\.?)?\s*(?:Z|UTC|GMT)?\s*(?:([-+])([01]?\d):?([0-5]\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/. ]) ?(\d\d?)\2 ?(\d\d?)\.?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const NAMED = /^(\d\d? \p{L}+ \d{4}|\p{L}+ \d\d? \d{4}|\d{4} \p{L}+ \d\d?)$/u;
const IN_ZONE = /^(.*[Tt ][\d:.,]+)\[([\w/+-]+)\]$/;
const NUMBER = /^-?\d+(\.\d+)?$/;

const NO_CENTURY = "could be in either of two centuries; save the years in full";

const LONGEST = 100;
const MOST_KNOWN_DAYS = 100000;

function padded(value: string | number): string {
  return String(value).padStart(2, "0");
}

function isoDay(year: string | number, month: string | number, day: string | number): string {
  return `${year}-${padded(month)}-${padded(day)}`;
}

/** What `CLOCK` has matched, as the end of an ISO time. */
function isoClock(match: RegExpExecArray): string {
  const { 1: hour, 2: rest, 3: half, 4: sign } = match;
  if (half && Number(hour) > 12) return "T?";
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hour;
  return `T${padded(hours)}${rest}${sign ? sign + padded(match[5]) + (match[6] ?? "") : ""}`;
}

/** Reads one column of times. */
export class TimeReader {
  private readonly numbers: TimeNumbers;
  /** Many rows share a day, and the calendar is slow. */
  private readonly days = new Map<string, string>();

  constructor(
    private readonly calendar: typeof Calendar,
    private readonly order: DayOrder,
    private readonly bounds: Bounds,
  ) {
    this.numbers = new TimeNumbers(bounds);
  }

  /** Records how a field is written, since that may decide how ambiguous fields are read. */
  learn(text: string): void {
    if (text.length > LONGEST || /^\d{4}-/.test(text)) return;
    if (NUMBER.test(text)) this.numbers.learn(text);
    else this.order.learn(text.replace(CLOCK, ""));
  }

  /** Milliseconds since 1970. */
  read(text: string): number {
    const iso = text[4] === "-" ? parseTime(text) : undefined;
    if (iso !== undefined) return iso;
    const standard = this.standard(text);
    const time = typeof standard === "number" ? standard : parseTime(standard);
    if (time === undefined) throw new Error("is not a date");
    return time;
  }

  /** A time as ISO 8601 with all its digits, or a count of milliseconds. Other text gives what `parseTime` refuses. */
  standard(text: string): string | number {
    if (text.length > LONGEST) return text;
    if (NUMBER.test(text)) return this.numbers.read(text);
    const clock = CLOCK.exec(text);
    const day = this.knownDay(clock ? text.slice(0, clock.index) : text);
    if (day) return clock ? day + isoClock(clock) : day;
    const [, shown, zone] = IN_ZONE.exec(text) ?? [];
    if (zone) return this.inZone(shown, zone);
    return (/\p{L}{3} +\d/u.test(text) && this.calendar.posted(text)) || text;
  }

  private inZone(shown: string, zone: string): string {
    const offset = this.calendar.offsetAt(this.read(shown), zone);
    if (offset) return this.standard(shown) + offset;
    throw new Error(`is not one moment in ${zone}; give its offset`);
  }

  /** A date as ISO 8601, or empty text. */
  private knownDay(date: string): string {
    const known = this.days.get(date);
    if (known !== undefined) return known;
    if (this.days.size >= MOST_KNOWN_DAYS) this.days.clear();
    const day = this.readDay(date) ?? "";
    this.days.set(date, day);
    return day;
  }

  private readDay(date: string): string | undefined {
    const [, year, , month, day] = YEAR_FIRST.exec(date) ?? [];
    if (year) return isoDay(year, month, day);
    if (YEAR_LAST.test(date)) return this.readYearLast(date);
    const short = /^(\d\d?[- ]\p{L}{3,}[- ])(\d\d)$/u.exec(date);
    return short
      ? this.inCentury(short[2], (full) => this.readNamed(short[1] + full))
      : this.readNamed(date);
  }

  private readNamed(date: string): string | undefined {
    const words = date
      .replace(WEEKDAY, "")
      .replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b/gi, "")
      .replace(/[-/.,\s]+/g, " ")
      .trim();
    return NAMED.test(words) ? this.calendar.namedDay(words) : undefined;
  }

  private readYearLast(date: string): string | undefined {
    const [, first, , second, year] = YEAR_LAST.exec(date) as RegExpExecArray;
    const [a, b] = [Number(first), Number(second)];
    const [day, month] = this.order.of(date, a, b, year) === "dmy" ? [a, b] : [b, a];
    return year.length === 4
      ? isoDay(year, month, day)
      : this.inCentury(year, (full) => isoDay(full, month, day));
  }

  /** A date with a two-digit year, in the one century that the bounds allow. */
  private inCentury(
    year: string,
    inYear: (year: number) => string | undefined,
  ): string | undefined {
    // With no bounds, a year is accepted only where spreadsheets and databases agree on its century.
    if (this.bounds.max === Infinity && (Number(year) < 30 || Number(year) >= 70))
      return inYear(Number(year) + (Number(year) < 30 ? 2000 : 1900));
    const days = [2000, 1900, 1800].map((century) => inYear(century + Number(year)));
    const fitting = days.filter((day = "") => {
      const time = parseTime(day) ?? Number.NaN;
      return time > this.bounds.min - 864e5 && time <= this.bounds.max;
    });
    if (fitting.length > 1) throw new AmbiguityError(NO_CENTURY);
    return fitting[0] ?? days[0];
  }
}

/** Columns of one file share an `order`. */
export async function timeReader(
  bounds: Bounds,
  order: DayOrder = new DayOrder(undefined),
): Promise<TimeReader> {
  return new TimeReader(await import("./calendar.js"), order, bounds);
}
