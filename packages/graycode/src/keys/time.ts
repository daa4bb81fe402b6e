import { complaint } from "@planepath/core/internal";
import type { Real } from "./axis.js";

/** A moment: a `Date`, ISO 8601 text (UTC where it has no zone), or milliseconds since 1970. */
export type Time = Date | string | number;

const DATE = String.raw`(\d{4}|[-+]\d{6})(?:-(\d\d)(?:-(\d\d))?|(\d\d)(\d\d))?`;
const CLOCK = String.raw`(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?`;
const ZONE = String.raw`Z|([-+])([01]\d|2[0-3])(?::?([0-5]\d))?`;
const ISO = /* @__PURE__ */ new RegExp(`^${DATE}(?:[T ]${CLOCK} ?(?:${ZONE})?)?$`, "i");

/** Unlike `Date.parse` it never uses the machine's zone, and refuses the 30th of February. */
function parseIso(text: string): number {
  const match = ISO.exec(text);
  if (!match) return Number.NaN;
  const [month, day] = [Number(match[2] ?? match[4] ?? 1) - 1, Number(match[3] ?? match[5] ?? 1)];
  const [hours, minutes, seconds] = [6, 7, 8].map((at) => Number(match[at] ?? 0));
  const clock =
    ((hours * 60 + minutes) * 60 + seconds) * 1000 + Number(`${match[9] ?? ""}000`.slice(0, 3));
  const zone =
    (Number(match[11] ?? 0) * 60 + Number(match[12] ?? 0)) * (match[10] === "-" ? -60000 : 60000);
  const date = new Date(0);
  const midnight = date.setUTCFullYear(Number(match[1]), month, day);
  // 24:00 ends a day, and a leap second is the 60th.
  const isReal =
    date.getUTCMonth() === month &&
    minutes < 60 &&
    seconds <= 60 &&
    (hours < 24 || clock === 864e5);
  return isReal ? midnight + clock - zone : Number.NaN;
}

/** Milliseconds since 1970. Digits of text past the millisecond are dropped, as a `Date` drops them. */
export function toMilliseconds(name: string, value: Time | Real): Real {
  if (typeof value === "number") return value;
  const isDate = Object.prototype.toString.call(value) === "[object Date]";
  if (!isDate && typeof value !== "string") return value as Real;
  const time = isDate ? (value as Date).getTime() : parseIso((value as string).trim());
  if (!Number.isNaN(time)) return time;
  throw new RangeError(
    complaint(name, "a valid date, or ISO 8601 text such as 2024-07-26T19:30+02:00", value),
  );
}
