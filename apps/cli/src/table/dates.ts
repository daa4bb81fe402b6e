import { AmbiguityError } from "./ambiguity.js";
import type { calendar } from "./calendar.js";
import type { Reach } from "./decimals.js";

export type DateOrder = "dmy" | "mdy";

const CLOCK =
  /(?:T|,?\s+(?:at\s+)?)(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?\s?m\.?)?\s*(?:Z|UTC|GMT)?\s*(?:([-+])([01]?\d):?([0-5]\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/. ]) ?(\d\d?)\2 ?(\d\d?)\.?$/;
const YEAR_LAST = /^(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d\d|\d{4})\.?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;

/** As a count of milliseconds, a smaller number is before 1973. More likely it counts seconds or days. */
const LEAST_MILLISECONDS = 1e11;
const MOST_KNOWN_DAYS = 100000;
const ASK = "give --dates dmy or --dates mdy";

/** The milliseconds into the day, in UTC, of what `CLOCK` has matched. */
function clockTime(match: RegExpExecArray): number {
  const [, hour, minutes, seconds = 0, fraction = "", half, sign, zoneHours = 0, zoneMinutes = 0] =
    match;
  if (Number(hour) > (half ? 12 : 23)) return Number.NaN;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const zone = (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  const whole = 60 * (60 * hours + Number(minutes) - zone) + Number(seconds);
  return 1000 * whole + Number(`${fraction}000`.slice(0, 3));
}

/** Reads the times of one file as milliseconds, and learns from it whether the day or the month comes first. */
export class DateStyle {
  private readonly calendar: typeof calendar;
  private readonly given: DateOrder | undefined;
  private readonly proved = new Set<DateOrder>();
  /** The first date that was read by the order of others. */
  private guess: string | undefined;
  /** Many rows share a day, and the calendar is slow. By column, as its bounds choose the century. */
  private readonly days = new Map<Reach, Map<string, number>>();

  constructor(library: typeof calendar, given: DateOrder | undefined) {
    this.calendar = library;
    this.given = given;
  }

  /** Notes the order of a date that has only one reading. */
  learn(text: string): void {
    const [, first, , second, year] = YEAR_LAST.exec(text.slice(0, 100).replace(CLOCK, "")) ?? [];
    const [a, b] = [Number(first), Number(second)];
    if (year?.length !== 4 || a > 12 === b > 12 || Math.max(a, b) > 31) return;
    this.proved.add(a > 12 ? "dmy" : "mdy");
    if (this.guess && this.proved.size > 1)
      throw new AmbiguityError(`puts in doubt the earlier ${this.guess}; ${ASK}`);
  }

  read(text: string, reach: Reach): number {
    if (text.length > 100) throw new Error("is not a date");
    if (/^-?\d+(\.\d+)?$/.test(text)) return this.readNumber(text, reach);
    const clock = CLOCK.exec(text);
    const date = clock ? text.slice(0, clock.index) : text;
    let time = this.knownDay(date, reach) + (clock ? clockTime(clock) : 0);
    // A time of day alone would be given today's date.
    if (Number.isNaN(time) && /^\d{4}[-W\d]|\p{L}{3} +\d/u.test(text))
      time = this.calendar.standard(text);
    if (Number.isNaN(time)) throw new Error("is not a date");
    return time;
  }

  private readNumber(text: string, { min, max }: Reach): number {
    if (Math.abs(Number(text)) >= LEAST_MILLISECONDS || Math.max(-min, max) < LEAST_MILLISECONDS)
      return Number(text);
    const time = /^(\d{4}|\d{8})$/.test(text) ? this.calendar.standard(text) : Number.NaN;
    if (time >= min && time <= max) return time;
    throw new Error("could count seconds, days or milliseconds; save the column as dates");
  }

  private knownDay(date: string, reach: Reach): number {
    const days = this.days.get(reach) ?? new Map<string, number>();
    const known = days.get(date);
    if (known !== undefined) return known;
    if (days.size >= MOST_KNOWN_DAYS) days.clear();
    const time = this.readDay(date, reach);
    this.days.set(reach, days.set(date, time));
    return time;
  }

  private readDay(date: string, reach: Reach): number {
    const [, year, , month, day] = YEAR_FIRST.exec(date) ?? [];
    const short = /^(\d\d?[- ]\p{L}{3,}[- ])(\d\d)$/u.exec(date);
    if (year) return this.calendar.day(Number(year), Number(month), Number(day));
    if (YEAR_LAST.test(date)) return this.readYearLast(date, reach);
    return short
      ? inCentury(short[2], reach, (full) => this.readNamed(short[1] + full))
      : this.readNamed(date);
  }

  private readNamed(date: string): number {
    if (!/\p{L}{3}/u.test(date)) return Number.NaN;
    const words = date.replace(WEEKDAY, "").replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b/gi, "");
    return this.calendar.namedDay(words.replace(/[-/.,\s]+/g, " ").trim());
  }

  private readYearLast(date: string, reach: Reach): number {
    this.learn(date);
    const [, first, , second, year] = YEAR_LAST.exec(date) as RegExpExecArray;
    const [a, b] = [Number(first), Number(second)];
    const [day, month] = (this.given ?? this.orderOf(date, a, b, year)) === "dmy" ? [a, b] : [b, a];
    const inYear = (full: number): number => this.calendar.day(full, month, day);
    return year.length === 4 ? inYear(Number(year)) : inCentury(year, reach, inYear);
  }

  private orderOf(date: string, a: number, b: number, year: string): DateOrder {
    if (year.length < 4)
      throw new AmbiguityError(`has a short year, which could be any of its numbers; ${ASK}`);
    if (a > 12 || a === b) return "dmy";
    if (b > 12) return "mdy";
    if (this.proved.size !== 1)
      throw new AmbiguityError(`could have its day or its month first; ${ASK}`);
    this.guess ??= date;
    return [...this.proved][0];
  }
}

/** A date with a two-digit year, in the one century that the bounds allow. */
function inCentury(year: string, { min, max }: Reach, inYear: (year: number) => number): number {
  const times = [2000, 1900, 1800].map((century) => inYear(century + Number(year)));
  const fitting = times.filter((time) => time > min - 864e5 && time <= max);
  if (fitting.length > 1)
    throw new AmbiguityError("could be in either of two centuries; save the years in full");
  return fitting[0] ?? times[0];
}
