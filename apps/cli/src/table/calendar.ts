// A module of its own, so that the date library is bundled apart and read only for a time axis.
import { DateTime } from "luxon";

const UTC = { zone: "utc" };
const LOCALES = ["en-US", "en-GB", "de", "fr", "es", "it", "pt", "nl"];
const NAMED = [
  "d MMMM yyyy",
  "d MMM yyyy",
  "MMMM d yyyy",
  "MMM d yyyy",
  "yyyy MMMM d",
  "yyyy MMM d",
];

/** Each gives milliseconds since 1970, or NaN. */
export const calendar = {
  day: (year: number, month: number, day: number): number =>
    DateTime.fromObject({ year, month, day }, UTC).toMillis(),

  /** A date with its month's name, and one space between its words. */
  namedDay(words: string): number {
    for (const locale of LOCALES) {
      for (const format of NAMED) {
        const date = DateTime.fromFormat(words, format, { ...UTC, locale });
        if (date.isValid) return date.toMillis();
      }
    }
    return Number.NaN;
  },

  /** Any form of ISO 8601, or of the dates in mail and HTTP. */
  standard(text: string): number {
    const date = [DateTime.fromISO, DateTime.fromRFC2822, DateTime.fromHTTP]
      .map((read) => read(text, UTC))
      .find((each) => each.isValid);
    return date?.toMillis() ?? Number.NaN;
  },
};
