/** The most bytes that an integer takes: a sign and sixteen digits. */
const INTEGER_BYTES = 17;

/** Writes rows of integers as ASCII straight into a buffer, four characters at a time and with no strings. */
export class AsciiWriter {
  /** The digits of 0000 to 9999, the first in the lowest byte. */
  private readonly groups = new Int32Array(10000);
  /** The text after each cell as little-endian words, of which only `lengths` bytes count. */
  private readonly words: Int32Array;
  private readonly lengths: Int32Array;
  private readonly wordsEach: number;
  /** One is filled while the other is written out. */
  private readonly buffers: DataView[];

  /** A row is its cells, each followed by its text in `after`. */
  constructor(after: string[], mostRows: number) {
    this.lengths = Int32Array.from(after, (text) => text.length);
    this.wordsEach = (Math.max(1, ...this.lengths) + 3) >> 2;
    this.words = new Int32Array(after.length * this.wordsEach);
    after.forEach((text, column) => {
      for (let at = 0; at < text.length; at++) {
        this.words[column * this.wordsEach + (at >> 2)] |= text.charCodeAt(at) << (8 * (at & 3));
      }
    });
    const capacity = mostRows * after.length * (INTEGER_BYTES + 4 * this.wordsEach);
    this.buffers = [0, 1].map(() => new DataView(new ArrayBuffer(capacity)));
    for (let value = 0; value < 10000; value++) {
      const above = value < 10 ? 0x30303030 : this.groups[(value / 10) | 0];
      this.groups[value] = (above >>> 8) | ((0x30 + (value % 10)) << 24);
    }
  }

  /** `cells` holds safe integers, row after row. The result is good until the call after next. */
  rows(cells: Float64Array): Uint8Array {
    const [view] = this.buffers.reverse();
    const { groups, words, lengths, wordsEach } = this;
    let at = 0;
    for (let cell = 0, column = 0; cell < cells.length; cell++) {
      const value = cells[cell];
      view.setUint8(at, 0x2d);
      if (value < 0) at++;
      const size = Math.abs(value);
      // Eight digits at a time fit integer arithmetic, which is much the quicker.
      const long = size < 1e8 ? 0 : Math.floor(size / 1e8) | 0;
      const top = long > 0 ? long : size | 0;
      const high = (top / 10000) | 0;
      const first = high > 0 ? high : top;
      const zeros = first >= 1000 ? 0 : first >= 100 ? 1 : first >= 10 ? 2 : 3;
      view.setInt32(at, groups[first] >> (zeros << 3), true);
      at = (at + 4 - zeros) | 0;
      if (high > 0) {
        view.setInt32(at, groups[top - high * 10000], true);
        at = (at + 4) | 0;
      }
      if (long > 0) {
        const low = (size - long * 1e8) | 0;
        view.setInt32(at, groups[(low / 10000) | 0], true);
        view.setInt32(at + 4, groups[low % 10000], true);
        at = (at + 8) | 0;
      }
      for (let word = 0; word < wordsEach; word++)
        view.setInt32(at + 4 * word, words[column * wordsEach + word], true);
      at = (at + lengths[column]) | 0;
      if (++column === lengths.length) column = 0;
    }
    return new Uint8Array(view.buffer, 0, at);
  }
}
