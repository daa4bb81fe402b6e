// The fast path of CSV parsing, for a line that is a whole record and whose quotes are unambiguous.
import { CR, type Dialect, LF, QUOTE, type Row } from "./row.js";

export class PlainScanner {
  private readonly delimiter: number;
  /** 1 for each byte that can end a field or open a quote. */
  private readonly stops = new Uint8Array(256);

  constructor({ delimiter, quotes }: Dialect) {
    this.delimiter = delimiter.charCodeAt(0);
    for (const byte of [this.delimiter, LF, CR]) this.stops[byte] = 1;
    if (quotes !== "none") this.stops[QUOTE] = 1;
  }

  /** Finds the fields of the line at `row.start`, which must have its line end, if it is plain. */
  scan(row: Row): boolean {
    const { stops, delimiter } = this;
    const { bytes, ends } = row;
    const highestStop = Math.max(delimiter, QUOTE);
    let count = 0;
    for (let at = row.start, fieldStart = at; ; at++) {
      for (let byte = bytes[at]; byte > highestStop || stops[byte] === 0; ) byte = bytes[++at];
      if (bytes[at] === QUOTE) {
        if (at === fieldStart) at = this.afterQuotes(bytes, at);
        // After a visible ASCII character, a quote is ordinary text. Any other character may be a space before a quoted field.
        else if (bytes[fieldStart] > 0x20 && bytes[fieldStart] < 0x7f) continue;
        else return false;
        if (at < 0) return false;
      }
      if (count < ends.length) ends[count] = at;
      count++;
      fieldStart = at + 1;
      if (bytes[at] !== delimiter) {
        row.end = at;
        row.count = count;
        return true;
      }
    }
  }

  /** The end of a field that opens with a quote, or −1 unless it also closes with one on this line. */
  private afterQuotes(bytes: Buffer, opening: number): number {
    for (let at = opening + 1; ; at++) {
      const byte = bytes[at];
      if (byte === LF || byte === CR) return -1;
      if (byte === QUOTE && bytes[++at] !== QUOTE) return this.stops[bytes[at]] === 1 ? at : -1;
    }
  }
}
