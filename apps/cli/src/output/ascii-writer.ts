/** The most bytes that `integer` writes: a sign and sixteen digits. */
export const INTEGER_BYTES = 17;

/** Writes integers as ASCII straight into a buffer, four digits at a time and with no strings. */
export class AsciiWriter {
  /** The digits of 0000 to 9999, the first in the lowest byte. */
  private readonly groups = new Int32Array(10000);
  readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(capacity: number) {
    // Writes are four bytes wide, and may run past the end of the text.
    this.bytes = new Uint8Array(capacity + 4);
    this.view = new DataView(this.bytes.buffer);
    for (let value = 0; value < 10000; value++) {
      const above = value < 10 ? 0x30303030 : this.groups[(value / 10) | 0];
      this.groups[value] = (above >>> 8) | ((0x30 + (value % 10)) << 24);
    }
  }

  /** Each method writes at `at` and gives the position after. */
  literal(at: number, text: Uint8Array): number {
    for (let index = 0; index < text.length; index++) this.bytes[at + index] = text[index];
    return at + text.length;
  }

  integer(at: number, value: number): number {
    if (Math.abs(value) >= 1e8) return this.long(at, value);
    this.bytes[at] = 0x2d;
    const start = value < 0 ? at + 1 : at;
    const size = Math.abs(value) | 0;
    if (size < 10000) return this.leading(start, size);
    const high = (size / 10000) | 0;
    return this.group(this.leading(start, high), size - high * 10000);
  }

  private long(at: number, value: number): number {
    const high = Math.trunc(value / 1e8);
    const low = Math.abs(value - high * 1e8) | 0;
    return this.group(this.group(this.integer(at, high), (low / 10000) | 0), low % 10000);
  }

  private leading(at: number, value: number): number {
    const zeros = value >= 1000 ? 0 : value >= 100 ? 1 : value >= 10 ? 2 : 3;
    this.view.setInt32(at, this.groups[value] >> (8 * zeros), true);
    return at + 4 - zeros;
  }

  private group(at: number, value: number): number {
    this.view.setInt32(at, this.groups[value], true);
    return at + 4;
  }
}
