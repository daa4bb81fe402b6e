import type { Point } from "@planepath/core";
import { type Shortcuts, toBigInt, toNumber } from "@planepath/core/internal";
import { Converter } from "../paths/converter.js";
import { tableKernel } from "./batch.js";
import { Table } from "./table.js";

/** Below this, half added to an integer keeps its product with an inverse from rounding across a whole number. */
export const DIVIDES_BY_INVERSE = 2 ** 48;

/** Converts in a small radix and a few dimensions, a cube of digits at a time. */
export class TableConverter extends Converter {
  override readonly shortcuts: Shortcuts = {
    locateWord: (word, into) => this.locateInto(word >>> 0, into),
    kernel: () => tableKernel(this.table),
  };
  readonly table: Table = new Table(this.form);
  private readonly rests: Float64Array = new Float64Array(this.form.dimensions);
  /** The chunks of one N, by their place. `top` is the highest. */
  private readonly chunks: Int32Array = new Int32Array(2 * this.table.sidePowers.length);
  private top = 0;

  /** Cuts a safe integer into `chunks`, from a place upward. */
  private cut(n: number, place: number): void {
    const { cells } = this.table;
    this.top = place - 1;
    for (let rest = n; rest > 0 || this.top < place; ) {
      const above = Math.floor(rest / cells);
      this.chunks[++this.top] = rest - above * cells;
      rest = above;
    }
  }

  private pointOfChunks(): number[] {
    const { forward, side, axisBits } = this.table;
    const point: number[] = [];
    while (point.length < this.rests.length) point.push(0);
    for (let at = this.top, entry = 0; at >= 0; at--) {
      entry = forward[(entry >>> 16) + this.chunks[at]];
      for (let axis = 0; axis < point.length; axis++)
        point[axis] = point[axis] * side + ((entry >> (axis * axisBits)) & ((1 << axisBits) - 1));
    }
    return point;
  }

  override pointOf(n: number): number[] {
    this.cut(n, 0);
    return this.pointOfChunks();
  }

  /** An N of up to 80 bits is two safe integers, and with several axes its coordinates are safe. */
  override bigPointOf(n: bigint): bigint[] {
    if (n > 0xffffffffffffffffffffn || this.form.dimensions === 1) return super.bigPointOf(n);
    const { cellPowers, safeChunks } = this.table;
    const lowPart = toBigInt(cellPowers[safeChunks]);
    this.chunks.fill(0, 0, safeChunks);
    this.cut(toNumber(n % lowPart), 0);
    this.cut(toNumber(n / lowPart), safeChunks);
    return this.pointOfChunks().map(toBigInt);
  }

  override indexOf(point: ArrayLike<number>): number {
    const { rests, chunks } = this;
    const { backward, side, cells, sidePowers, sideInverses } = this.table;
    let at = 0;
    for (let axis = 0; axis < rests.length; axis++) {
      rests[axis] = point[axis];
      while (sidePowers[at + 1] <= rests[axis]) at++;
    }
    this.top = at;
    let n = 0;
    for (let entry = 0; at >= 0; at--) {
      const power = sidePowers[at];
      const inverse = sideInverses[at];
      let index = 0;
      for (let axis = rests.length - 1; axis >= 0; axis--) {
        const rest = rests[axis];
        const digit = (rest < DIVIDES_BY_INVERSE ? (rest + 0.5) * inverse : rest / power) | 0;
        rests[axis] = rest - digit * power;
        index = (Math.imul(index, side) + digit) | 0;
      }
      entry = backward[(entry >>> 16) + index];
      chunks[at] = entry & 0xffff;
      n = n * cells + (entry & 0xffff);
    }
    return n;
  }

  override keyOf(point: ArrayLike<number>): bigint {
    const n = this.indexOf(point);
    if (n < 2 ** 53) return toBigInt(n);
    const { cells, cellPowers, safeChunks } = this.table;
    let key = 0n;
    for (let at = this.top, part = 0; at >= 0; at--) {
      part = part * cells + this.chunks[at];
      if (at % safeChunks > 0) continue;
      key = key * toBigInt(cellPowers[safeChunks]) + toBigInt(part);
      part = 0;
    }
    return key;
  }

  // The same two loops for X and Y of 31 bits. Without lists they take a fifth of the time.

  private locateInto(n: number, into: Record<"x" | "y", number>): void {
    const { forward, side, cells, cellPowers } = this.table;
    let at = 0;
    while (cellPowers[at + 1] <= n) at++;
    let entry = 0;
    let x = 0;
    let y = 0;
    let above = 0;
    for (; at > 0; at--) {
      const upToHere = Math.floor(n / cellPowers[at]);
      entry = forward[((entry >>> 16) + (upToHere - above * cells)) | 0];
      x = Math.imul(x + (entry & 255), side);
      y = Math.imul(y + ((entry >> 8) & 255), side);
      above = upToHere;
    }
    entry = forward[((entry >>> 16) + (n - above * cells)) | 0];
    into.x = (x + (entry & 255)) | 0;
    into.y = (y + ((entry >> 8) & 255)) | 0;
  }

  override locate(n: number): Point {
    const point = { x: 0, y: 0 };
    this.locateInto(n, point);
    return [point.x, point.y];
  }

  override find(x: number, y: number): number {
    return x > 0x7fffffff || y > 0x7fffffff ? super.find(x, y) : this.findWords(x | 0, y | 0);
  }

  override findBig(x: bigint, y: bigint): bigint {
    const isSafe = x <= 0x1fffffffffffffn && y <= 0x1fffffffffffffn;
    return isSafe ? this.keyOf([toNumber(x), toNumber(y)]) : super.findBig(x, y);
  }

  private findWords(x: number, y: number): number {
    const { backward, side, cells, sidePowers, sideInverses } = this.table;
    let at = 0;
    while (sidePowers[at + 1] <= (x | y)) at++;
    let entry = 0;
    let n = 0;
    let above = 0;
    for (; at > 0; at--) {
      const upToX = ((x + 0.5) * sideInverses[at]) | 0;
      const upToY = ((y + 0.5) * sideInverses[at]) | 0;
      const upToHere = (Math.imul(upToY, side) + upToX) | 0;
      entry = backward[((entry >>> 16) + upToHere - Math.imul(above, side)) | 0];
      n = n * cells + (entry & 0xffff);
      above = upToHere;
    }
    entry = backward[((entry >>> 16) + Math.imul(y - above, side) + x) | 0];
    return n * cells + (entry & 0xffff);
  }
}
