import { toBigInt } from "@planepath/core/internal";
import type { Form } from "../options.js";
import { Converter } from "./by-digit.js";
import { Table } from "./table.js";

/** Enough for a coordinate of 53 bits, at one bit to a word. */
const MOST_WORDS = 53;

/**
 * Finds N in any few dimensions, several digits at a time. Each coordinate is first spread out, so that
 * adding them all gives words whose fields are the indices of the look-ups.
 */
export class SpreadConverter extends Converter {
  private readonly table: Table;
  private readonly fieldBits: number;
  private readonly fields: number;
  /** By a part of a coordinate: its digits in radix `table.side`, one to a field. */
  private readonly spread: Int32Array;
  private readonly words = new Int32Array(MOST_WORDS);
  private readonly chunks = new Int32Array(2 * MOST_WORDS);
  private chunkCount = 0;

  constructor(form: Form) {
    super(form);
    this.table = new Table(form);
    const { side, cells } = this.table;
    this.fieldBits = 32 - Math.clz32(cells - 1);
    this.fields = Math.floor(Math.min(31 / this.fieldBits, 16 / Math.log2(side))) | 0;
    this.spread = new Int32Array(side ** this.fields);
    for (let part = 1; part < this.spread.length; part++)
      this.spread[part] = (this.spread[Math.floor(part / side)] << this.fieldBits) | (part % side);
  }

  /** Fills `words`, and gives how many are in use. */
  private spreadOut(point: ArrayLike<number>): number {
    const { words, spread } = this;
    const { side } = this.table;
    const size = spread.length;
    let count = 0;
    for (let axis = 0, weight = 1; axis < point.length; axis++, weight = Math.imul(weight, side)) {
      let rest = point[axis];
      let at = 0;
      for (; rest >= size; at++) {
        const above = Math.floor(rest / size);
        words[at] += Math.imul(spread[(rest - above * size) | 0], weight);
        rest = above;
      }
      words[at] += Math.imul(spread[rest | 0], weight);
      if (at >= count) count = at + 1;
    }
    return count;
  }

  override indexOf(point: ArrayLike<number>): number {
    const { words, chunks, fieldBits } = this;
    const { backward, cells } = this.table;
    const mask = (1 << fieldBits) - 1;
    const topShift = (this.fields - 1) * fieldBits;
    let n = 0;
    let count = 0;
    for (let at = this.spreadOut(point) - 1, entry = 0; at >= 0; at--) {
      const word = words[at];
      words[at] = 0;
      for (let shift = topShift; shift >= 0; shift -= fieldBits) {
        entry = backward[(entry >>> 16) + ((word >> shift) & mask)];
        chunks[count++] = entry;
        n = n * cells + (entry & 0xffff);
      }
    }
    this.chunkCount = count;
    return n;
  }

  override keyOf(point: ArrayLike<number>): bigint {
    const n = this.indexOf(point);
    if (n < 2 ** 53) return toBigInt(n);
    const cells = BigInt(this.table.cells);
    let key = 0n;
    for (let at = 0; at < this.chunkCount; at++)
      key = key * cells + toBigInt(this.chunks[at] & 0xffff);
    return key;
  }
}
