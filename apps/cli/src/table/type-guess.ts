// What a column holds, where the user has not said: numbers, times or text.
import { AmbiguityError } from "./ambiguity.js";
import { NO_NUMBER } from "./cell-text.js";
import type { CellType, Glance } from "./cell-types.js";
import { ODD } from "./cell-types.js";
import type { Column } from "./columns.js";
import type { Row } from "./row.js";
import { ShortDecimal } from "./short-decimal.js";

/** The readers take long over a cell that they refuse. So many of those settle the matter. */
const MOST_REFUSED = 1000;

const CODE = /^0\d+$/;

/** The readers take these for degrees, sums and days of the year, but more often they are seats and serial numbers. */
const SERIAL = /^([NSEW] ?\d+|\d+ ?[NSEW]|\d{4}-\d{3}|0[xob]\w+|\d+([_^*+]+\d+)+)$/i;

type Kind = Column["type"];

export class TypeGuess {
  private readonly at: number;
  private readonly readers: Record<"number" | "time", CellType>;
  private readonly short = new ShortDecimal();
  private readonly scratch: Glance = { near: [0.5], far: [0.5] };
  private readonly counts: Record<Kind, number> = { number: 0, time: 0, text: 0 };
  /** The first cell of each kind, as the start of a message. */
  private readonly firsts: Partial<Record<Kind, string>> = {};
  /** Whether a whole number has a leading zero. */
  hasCodes = false;

  constructor(at: number, [number, time]: CellType[]) {
    this.at = at;
    this.readers = { number, time };
  }

  private reads(kind: "number" | "time", row: Row, text?: string): boolean {
    try {
      if (text === undefined) return this.readers[kind].glance(row, this.at, ODD, this.scratch, 0);
      this.readers[kind].read(text);
      return true;
    } catch (error) {
      return error instanceof AmbiguityError;
    }
  }

  private kindOf(row: Row): Kind | undefined {
    const { at, short, counts } = this;
    if (at >= row.count) return undefined;
    const start = row.startOf(at);
    if (short.read(row.bytes, start, row.ends[at], row.hasQuotes)) {
      const mayBeCode =
        row.bytes[start] <= 0x30 && row.bytes[start] !== 0x2d && short.near >= 0 && !short.mark;
      this.hasCodes ||= mayBeCode && row.ends[at] - start > 1 && CODE.test(row.value(at));
      return "number";
    }
    if (counts.time > counts.number && row.ends[at] - start > 9 && this.reads("time", row))
      return "time";
    const text = row.value(at);
    if (NO_NUMBER.test(text)) return undefined;
    this.hasCodes ||= CODE.test(text);
    if (!/\d/.test(text) || text.length > 100 || SERIAL.test(text)) return "text";
    const kinds =
      counts.time > counts.number ? (["time", "number"] as const) : (["number", "time"] as const);
    return kinds.find((kind) => this.reads(kind, row, text)) ?? "text";
  }

  add(row: Row, describe: (row: Row) => string): void {
    if (this.hasCodes || this.counts.text >= MOST_REFUSED) return;
    const kind = this.kindOf(row);
    if (kind !== undefined && this.counts[kind]++ === 0) this.firsts[kind] = describe(row);
  }

  /** @throws if most cells are numbers or times, and some are not. */
  type(name: string): Kind {
    const { number, time, text } = this.counts;
    if (this.hasCodes || text >= number + time) return "text";
    const [usual, other] =
      number >= time ? (["number", "time"] as const) : (["time", "number"] as const);
    const stray = this.firsts.text ?? this.firsts[other];
    if (stray === undefined) return usual;
    throw new Error(
      `${stray} is not a ${usual}, though most of the column's cells are; give the type, as --axis ${name}:text, or --axis ${name}:${usual} with --keep-going`,
    );
  }
}
