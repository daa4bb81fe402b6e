import { popcount32 } from "@planepath/core/internal";
import { type Color, opacityOf } from "../colors.js";

/** A pixel is sampled 8 × 8 times: a byte for each row of samples. */
const SAMPLES = 8;

/** Which samples of a band of rows the shapes of one layer cover. */
export class Coverage {
  /** The band's first row in the picture, and how many it has. */
  top = 0;
  rows = 0;
  private readonly width: number;
  private readonly bytes: Uint8Array;
  private readonly words: Int32Array;
  /** For each row, the columns that were touched. */
  private readonly firstColumn: Int32Array;
  private readonly lastColumn: Int32Array;

  constructor(width: number, mostRows: number) {
    this.width = width;
    this.bytes = new Uint8Array(width * mostRows * SAMPLES);
    this.words = new Int32Array(this.bytes.buffer);
    this.firstColumn = new Int32Array(mostRows).fill(width);
    this.lastColumn = new Int32Array(mostRows).fill(-1);
  }

  /** A line with round ends: on each row of samples, the span of its two discs and its two sides. */
  line(x0: number, y0: number, x1: number, y1: number, radius: number): void {
    const first = this.firstSampleRow(Math.min(y0, y1) - radius);
    const end = this.endSampleRow(Math.max(y0, y1) + radius);
    if (first >= end) return;
    const scale = radius / (Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2) || 1);
    const sideX = (y0 - y1) * scale;
    const sideY = (x1 - x0) * scale;
    const perY = 1 / (y1 - y0);
    for (let row = first; row < end; row++) {
      const y = this.top + (row + 0.5) / SAMPLES;
      let left = Infinity;
      let right = -Infinity;
      for (let side = -1; side <= 1; side += 2) {
        const rest = radius * radius - (y - (side < 0 ? y0 : y1)) ** 2;
        if (rest >= 0) {
          const reach = Math.sqrt(rest);
          const middle = side < 0 ? x0 : x1;
          if (middle - reach < left) left = middle - reach;
          if (middle + reach > right) right = middle + reach;
        }
        const part = (y - y0 - side * sideY) * perY;
        if (part >= 0 && part <= 1) {
          const x = x0 + side * sideX + part * (x1 - x0);
          if (x < left) left = x;
          if (x > right) right = x;
        }
      }
      this.span(row, left, right);
    }
  }

  /** The convex polygon whose X, Y pairs are `points[from]` up to `points[to]`. */
  polygon(points: Float32Array, from: number, to: number): void {
    let [top, bottom] = [Infinity, -Infinity];
    for (let at = from + 1; at < to; at += 2) {
      top = Math.min(top, points[at]);
      bottom = Math.max(bottom, points[at]);
    }
    for (let row = this.firstSampleRow(top), end = this.endSampleRow(bottom); row < end; row++) {
      const y = this.top + (row + 0.5) / SAMPLES;
      let left = Infinity;
      let right = -Infinity;
      for (let at = from, before = to - 2; at < to; before = at, at += 2) {
        if (points[at + 1] <= y === points[before + 1] <= y) continue;
        const part = (y - points[before + 1]) / (points[at + 1] - points[before + 1]);
        const x = points[before] + part * (points[at] - points[before]);
        if (x < left) left = x;
        if (x > right) right = x;
      }
      this.span(row, left, right);
    }
  }

  private firstSampleRow(y: number): number {
    return Math.max(0, Math.ceil((y - this.top) * SAMPLES - 0.5));
  }

  private endSampleRow(y: number): number {
    return Math.min(this.rows * SAMPLES, Math.ceil((y - this.top) * SAMPLES - 0.5));
  }

  private span(sampleRow: number, left: number, right: number): void {
    if (!(left < this.width && right > 0)) return;
    const first = left > 0 ? (left * SAMPLES + 0.5) | 0 : 0;
    const last = (right < this.width ? (right * SAMPLES + 0.5) | 0 : this.width * SAMPLES) - 1;
    if (first > last) return;
    const row = sampleRow >> 3;
    const lastColumn = last >> 3;
    let column = first >> 3;
    if (column < this.firstColumn[row]) this.firstColumn[row] = column;
    if (lastColumn > this.lastColumn[row]) this.lastColumn[row] = lastColumn;
    let at = (row * this.width + column) * SAMPLES + (sampleRow & 7);
    let bits = 255 << (first & 7);
    for (; column < lastColumn; column++, at += SAMPLES, bits = 255) this.bytes[at] |= bits;
    this.bytes[at] |= bits & (255 >> (7 - (last & 7)));
  }

  /** Lays a colour over the band's RGBA pixels as far as they are covered, and forgets the shapes. */
  paint(pixels: Uint8ClampedArray, color: Color): void {
    const { words, width } = this;
    const perSample = opacityOf(color) / SAMPLES ** 2;
    for (let row = 0; row < this.rows; row++) {
      for (let column = this.firstColumn[row]; column <= this.lastColumn[row]; column++) {
        const word = 2 * (row * width + column);
        if ((words[word] | words[word + 1]) === 0) continue;
        const over = (popcount32(words[word]) + popcount32(words[word + 1])) * perSample;
        const at = 4 * (row * width + column);
        const opacity = over + (pixels[at + 3] / 255) * (1 - over);
        const share = over / opacity || 0;
        for (let part = 0; part < 3; part++)
          pixels[at + part] += ((color[part] as number) - pixels[at + part]) * share;
        pixels[at + 3] = 255 * opacity;
        words[word] = 0;
        words[word + 1] = 0;
      }
    }
    this.firstColumn.fill(width);
    this.lastColumn.fill(-1);
  }
}
