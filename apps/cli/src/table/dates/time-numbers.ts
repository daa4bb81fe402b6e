// A time that is all digits is either a date without its hyphens or a count of milliseconds.

import { parseTime } from "@planepath/graycode";
import { AmbiguityError } from "../ambiguity.js";
import type { Bounds } from "../columns.js";

const COMPACT = /^(\d{4})(?:(\d{4})(\d{4}|\d{6})?)?$/;

/** As a count of milliseconds, a smaller number is before 1973. More likely it counts seconds or days. */
const LEAST_MILLISECONDS = 1e11;

const REMEDY = "save the column as dates";

/** Reads the all-digit fields of a column of times. The unambiguous ones decide how the ambiguous ones are read. */
export class TimeNumbers {
  private dates = 0;
  private counts = 0;
  private firstCount = "";
  /** The first ambiguous number that was read as a date, while the column had shown no count of milliseconds. */
  private guess: string | undefined;

  constructor(private readonly bounds: Bounds) {}

  private isWithin(time: number = Number.NaN): boolean {
    return time >= this.bounds.min && time <= this.bounds.max;
  }

  private asDate(text: string): string | undefined {
    const [, year, day = "", clock] = COMPACT.exec(text) ?? [];
    const iso = year && year + day + (clock ? `T${clock}` : "");
    const time = iso ? parseTime(iso) : undefined;
    // Even out of bounds, a recent date is likelier than the same digits as milliseconds, which fall in 1976.
    const isLikely = time !== undefined && clock !== undefined && /^(19|20)/.test(year);
    return isLikely || this.isWithin(time) ? iso : undefined;
  }

  private mayCount(text: string): boolean {
    const { min, max } = this.bounds;
    return Math.abs(Number(text)) >= LEAST_MILLISECONDS || Math.max(-min, max) < LEAST_MILLISECONDS;
  }

  private noteCount(text: string): void {
    if (!this.mayCount(text) || !this.isWithin(Number(text))) return;
    if (this.counts++ === 0) this.firstCount = text;
    if (this.guess)
      throw new AmbiguityError(
        `is no date, which puts in doubt the earlier ${this.guess}; ${REMEDY}`,
      );
  }

  learn(text: string): void {
    if (this.asDate(text)) this.dates++;
    else this.noteCount(text);
  }

  /** ISO 8601 text, or milliseconds. */
  read(text: string): string | number {
    const [date, mayCount] = [this.asDate(text), this.mayCount(text)];
    if (date === undefined) {
      this.noteCount(text);
      if (mayCount || this.counts > this.dates) return Number(text);
      throw new Error(
        `could count seconds, days or milliseconds; ${REMEDY}, or make it an axis of numbers`,
      );
    }
    if (!mayCount || !this.isWithin(Number(text))) return date;
    if (this.counts > this.dates) return Number(text);
    if (this.counts > 0)
      throw new AmbiguityError(
        `could be a date, or count milliseconds as ${this.firstCount} must; ${REMEDY}`,
      );
    this.guess ??= text;
    return date;
  }
}
