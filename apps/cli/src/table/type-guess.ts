// What a column holds, where the user has not said: numbers, times or text.
import { showValue } from "@planepath/core";
import { AmbiguityError } from "./ambiguity.js";
import { type Column, openColumn } from "./columns.js";
import { type Conventions, conventionsOf, type ValueOptions } from "./conventions.js";
import { type FastValues, type FieldReader, fieldReader, ODD } from "./field-readers.js";
import { remedyFor } from "./missing.js";
import { ShortDecimal } from "./numbers/short-decimal.js";
import { unitOf, withoutUnit } from "./numbers/units.js";
import { NO_NUMBER } from "./records/field-text.js";
import type { Row } from "./records/row.js";
import type { Table } from "./table.js";

/** A failed parse is slow, so guessing stops once this many fields have been neither numbers nor times. */
const MOST_REFUSED = 1000;

const CODE = /^0\d+$/;

/** The readers take these for degrees, sums and days of the year, but more often they are seats and serial numbers. */
const SERIAL = /^([NSEW] ?\d+|\d+ ?[NSEW]|\d{4}-\d{3}|0[xob]\w+|\d+([_^*+]+\d+)+)$/i;

/** Text that a database or its user may well store as a number, a time, a flag or a UUID. */
const LOOKS_TYPED =
  /^\P{L}*\d|\d[.,:]\d|\p{Sc}\s*\d|^(true|false|yes|no|t|f)$|^\W?\w{8}(-\w{4}){3}-\w{12}/iu;

type Kind = Column["type"];

export class TypeGuess {
  private readonly short = new ShortDecimal();
  private readonly scratch: FastValues = { truncated: [0.5], nextUp: [0.5] };
  private readonly counts: Record<Kind, number> = { number: 0, time: 0, text: 0 };
  /** The first field of each kind: the start of a message about it, and its text. */
  private readonly firsts: Partial<Record<Kind, string[]>> = {};
  /** Whether a whole number has a leading zero. */
  private hasCodes = false;
  /** The first currency sign or %. Numbers with it count as text, unless all but the zeros have it. */
  private unit = "";
  private withUnit = 0;
  private zeros = 0;

  private constructor(
    private readonly table: Table,
    private readonly place: number,
    private readonly conventions: Conventions,
    private readonly readers: Record<"number" | "time", FieldReader>,
  ) {}

  /** For one of the table's wanted columns. */
  static async of(table: Table, place: number, options: ValueOptions): Promise<TypeGuess> {
    // The guess has its own conventions, because a column that turns out to be text is no evidence for the others.
    const conventions = conventionsOf(options, table.layout.delimiter);
    const { name } = table.layout.wanted[place];
    const number = await fieldReader(openColumn(name, "number"), conventions);
    const time = await fieldReader(openColumn(name, "time"), conventions);
    return new TypeGuess(table, place, conventions, { number, time });
  }

  /** Whether a reader accepts a field: given as text, or by the fast path from its place in a row. */
  private reads(kind: "number" | "time", field: string | Row, at: number = 0): boolean {
    try {
      if (typeof field !== "string")
        return this.readers[kind].readFast(field, at, ODD, this.scratch, 0);
      this.readers[kind].read(kind === "number" ? withoutUnit(field) : field);
      return true;
    } catch (error) {
      return error instanceof AmbiguityError;
    }
  }

  private kindOf(row: Row, at: number): Kind | undefined {
    const { short, counts } = this;
    const { decimals, marks } = this.conventions;
    if (at >= row.count || marks.readAt(row, at) !== undefined) return undefined;
    const [start, end] = [row.startOf(at), row.ends[at]];
    if (short.read(row.bytes, start, end, row.hasQuotes)) {
      const size = Math.abs(short.truncated);
      const mayBeCode = row.bytes[start] <= 0x30 && row.bytes[start] !== 0x2d && !short.mark;
      this.hasCodes ||= mayBeCode && end - start > 1 && CODE.test(row.value(at));
      if (size === 0) this.zeros++;
      // Among short decimals, only the first unambiguous one with each mark is new evidence.
      const proof = short.places === 3 && size >= 1 && size < 1000 ? undefined : short.mark;
      if (proof && !decimals.isSettled(proof, false, this.table.layout.wanted[this.place]))
        this.reads("number", row.value(at));
      return "number";
    }
    const isDated = counts.time > counts.number;
    if (isDated && end - start > 9 && this.reads("time", row, at)) return "time";
    const text = row.value(at);
    if (NO_NUMBER.test(text)) return undefined;
    this.hasCodes ||= CODE.test(text);
    if (!/\d/.test(text) || text.length > 100 || SERIAL.test(text)) return "text";
    if (isDated && this.reads("time", text)) return "time";
    if (!this.reads("number", text)) return !isDated && this.reads("time", text) ? "time" : "text";
    const unit = unitOf(text);
    if (!unit) return "number";
    this.unit ||= unit;
    if (unit === this.unit) this.withUnit++;
    return "text";
  }

  add(row: Row): void {
    if (this.hasCodes || this.counts.text - this.withUnit >= MOST_REFUSED) return;
    const at = this.table.layout.columns[this.place];
    const kind = this.kindOf(row, at);
    if (kind !== undefined && this.counts[kind]++ === 0)
      this.firsts[kind] = [this.table.describe(row, this.place), row.value(at)];
  }

  /** @throws if most fields are numbers or times, and some are not. */
  private type(name: string): Kind {
    const { number, time, text } = this.counts;
    if (this.hasCodes) return "text";
    if (this.unit && this.withUnit + this.zeros === number + time + text) return "number";
    if (text >= number + time) return "text";
    const [usual, other] =
      number >= time ? (["number", "time"] as const) : (["time", "number"] as const);
    const [stray, value] = this.firsts.text ?? this.firsts[other] ?? [];
    if (stray === undefined) return usual;
    throw new Error(
      `${stray} is not a ${usual} like most of its column; ${remedyFor(value)}, or else give the type, as --axis ${name}:text, or --axis ${name}:${usual} with --keep-going`,
    );
  }

  /** Sets the type of the table's column, with a reader that knows the conventions seen in its fields. */
  async settle(): Promise<void> {
    const { table, place, conventions } = this;
    const { name } = table.layout.wanted[place];
    const column = openColumn(name, this.type(name));
    const reader = await fieldReader(column, table.conventions);
    const { proofs } = column.type === "time" ? conventions.dayOrder : conventions.decimals;
    table.layout.wanted[place] = column;
    table.readers[place] = reader;
    for (const text of proofs.values()) reader.learn?.(text);
  }

  /** A note for a column that was typed as text, if its values look like another type. */
  doubt(values: string[]): string | undefined {
    const { name, type } = this.table.layout.wanted[this.place];
    if (type !== "text") return undefined;
    const distinct = [...new Set(values.map((text) => text.trim()))];
    const typed = distinct.filter((text) => LOOKS_TYPED.test(text));
    const present = distinct.filter((text) => this.conventions.marks.read(text) === undefined);
    if (!this.hasCodes && 2 * typed.length <= present.length) return undefined;
    const failed = typed.find((text) => !this.reads("number", text) && !this.reads("time", text));
    const example = showValue(failed ?? this.firsts.text?.[1]);
    const reason = this.hasCodes ? "leading zeros" : `values such as ${example}`;
    return `${showValue(name)} has ${reason}, and is fitted as text; store and query it as text, spelt the same, or convert it first; --axis ${name}:text silences this note`;
  }
}
