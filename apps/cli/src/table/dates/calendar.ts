// A module of its own, so that the date library is bundled apart and read only for a column of times.
// Each of its readers gives ISO 8601 text, or `undefined`.
import { DateTime, IANAZone } from "luxon";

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

/** A date with its month's name, and one space between its words. */
export function namedDay(words: string): string | undefined {
  for (const locale of LOCALES) {
    for (const format of NAMED) {
      const date = DateTime.fromFormat(words, format, { ...UTC, locale });
      if (date.isValid) return date.toISODate();
    }
  }
  return undefined;
}

/** Reads a date as mail and HTTP headers write it (RFC 2822). */
export function posted(text: string): string | undefined {
  // The library would take any four digits for an offset.
  if (/[-+](2[4-9]|[3-9]\d|\d\d[6-9])\d+\s*(\(|$)/.test(text)) return undefined;
  return (
    DateTime.fromRFC2822(text, UTC).toISO() ?? DateTime.fromHTTP(text, UTC).toISO() ?? undefined
  );
}

/** The UTC offset of a zone at a local time, given as if it were UTC. None if that local time occurs twice or never. */
export function offsetAt(shown: number, name: string): string | undefined {
  const zone = IANAZone.create(name);
  const offsets = [...new Set([-864e5, 864e5].map((away) => zone.offset(shown + away)))];
  const [minutes, other] = offsets.filter((each) => zone.offset(shown - 60000 * each) === each);
  if (minutes === undefined || other !== undefined) return undefined;
  return (
    (minutes < 0 ? "-" : "+") +
    new Date(Math.round(60000 * Math.abs(minutes))).toISOString().slice(11, 19)
  );
}
