import { showValue } from "@planepath/core";
import { NO_NUMBER } from "./records/field-text.js";
import type { Row } from "./records/row.js";

/** What to do about a field that cannot be read. One such as (5.00) is a value, which `--missing` would erase. */
export function remedyFor(text: string): string {
  return /(?!0)\p{N}/u.test(text)
    ? "convert such values in the file, to a form such as -5.00 or 2024-03-25"
    : `if it marks a missing value, give --missing ${showValue(text)}`;
}

/** The marks that stand for a missing or infinite value among numbers or times. */
export class MissingMarks {
  readonly given: string[];
  /** 1 for each byte that a mark can end with. It rules out most fields before they are decoded. */
  private readonly lastBytes = new Uint8Array(256).fill(1).fill(0, 0x30, 0x3a);
  private readonly longest: number;

  constructor(given: string[] = []) {
    this.given = given.map((mark) => mark.trim());
    for (const mark of this.given) this.lastBytes[Buffer.from(mark).at(-1) ?? 0] = 1;
    this.longest = given.length > 0 ? Infinity : 12;
  }

  /** NaN for a missing value, or an infinity. Text that is no mark gives `undefined`. */
  read(text: string): number | undefined {
    if (this.given.includes(text)) return Number.NaN;
    const match = NO_NUMBER.exec(text);
    if (!match) return undefined;
    return match[2] === undefined ? Number.NaN : Number(`${match[2]}Infinity`);
  }

  /** As `read`, for a field of a row. It may overlook a mark that has many spaces around it. */
  readAt(row: Row, at: number): number | undefined {
    const end = row.ends[at];
    if (this.lastBytes[row.bytes[end - 1]] === 0 && end > row.startOf(at)) return undefined;
    return end - row.startOf(at) > this.longest ? undefined : this.read(row.value(at));
  }
}
