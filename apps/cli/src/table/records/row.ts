import { bare, isWellQuoted, unquoted } from "./field-text.js";

export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const POINT = 0x2e;
export const ZERO = 0x30;

/** How a file's records are written. */
export interface Dialect {
  delimiter: string;
  /** With `none`, a quote is ordinary text. With `standard`, quotes are trusted and stray ones are not looked for. */
  quotes?: "none" | "standard";
  /** What starts a line that is left out. */
  comment?: string;
}

/** Where a record and its fields lie in the input's own bytes. One object serves record after record. */
export class Row {
  bytes: Buffer = Buffer.alloc(0);
  /** The same bytes, for reading several at once. */
  view: DataView = new DataView(new ArrayBuffer(0));
  /** The line that it starts on, counting from 1. */
  line = 0;
  start = 0;
  /** Just before its line end. */
  end = 0;
  /** How many fields it has. */
  count = 0;
  /** Where each field ends, for as many as the header has. */
  readonly ends: Int32Array;
  readonly hasQuotes: boolean;

  constructor(width: number, { quotes }: Dialect) {
    this.ends = new Int32Array(width);
    this.hasQuotes = quotes !== "none";
  }

  startOf(column: number): number {
    return column === 0 ? this.start : this.ends[column - 1] + 1;
  }

  /** A field exactly as it is written; empty if the row is too short to have it. */
  written(column: number): string {
    if (column >= this.count) return "";
    return this.bytes.toString("utf8", this.startOf(column), this.ends[column]);
  }

  value(column: number): string {
    return this.hasQuotes ? bare(this.written(column)) : this.written(column).trim();
  }

  /** A field without its quotes, but with the spaces that are its own. */
  untrimmed(column: number): string {
    const text = this.written(column);
    return this.hasQuotes && text.includes('"') && isWellQuoted(text)
      ? unquoted(text.trim())
      : text;
  }

  values(): string[] {
    const length = Math.min(this.count, this.ends.length);
    return Array.from({ length }, (_, column) => this.value(column));
  }

  /** The text from some place in the record to its end. */
  text(from: number = this.start): string {
    return this.bytes.toString("utf8", from, this.end);
  }
}
