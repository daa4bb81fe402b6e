import type { Point } from "@planepath/core";
import { type Shortcuts, toBigInt, toNumber } from "@planepath/core/internal";
import { Converter } from "../paths/converter.js";
import type { Form } from "../paths/options.js";
import { tableKernel } from "./batch.js";
import { Table } from "./table.js";

/** Converts the plane paths of a small radix, several digits at a time. */
export class TableConverter extends Converter {
  override readonly shortcuts: Shortcuts = {
    locateWord: (word, into) => {
      this.locateInto(word >>> 0, 0, 0, into);
    },
    kernel: () => tableKernel(this.table),
  };
  private readonly table: Table;
  private readonly point = { x: 0, y: 0 };
  /** The entry that `findFrom` ended on. */
  private entry = 0;
  /** A bigint is taken in two halves, the lower of this many look-ups. */
  private readonly halfSteps: number;
  private readonly halfCells: bigint;

  constructor(form: Form) {
    super(form);
    this.table = new Table(form);
    this.halfSteps = this.table.cellPowers.length - 2;
    this.halfCells = BigInt(this.table.cellPowers[this.halfSteps]);
  }

  /** Goes on from an entry, with the look-ups `top` to 0; or with `top` 0, as many as are needed. */
  private locateInto(
    n: number,
    top: number,
    first: number,
    into: Record<"x" | "y", number>,
  ): number {
    const { forward, side, cells, cellPowers } = this.table;
    let at = top;
    while (cellPowers[at + 1] <= n) at++;
    let entry = first;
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
    x = (x + (entry & 255)) | 0;
    y = (y + ((entry >> 8) & 255)) | 0;
    into.x = x;
    into.y = y;
    return entry;
  }

  /** As `locateInto`, backward, for coordinates of 31 bits. */
  private findFrom(x: number, y: number, top: number, first: number): number {
    const { backward, side, cells, sidePowers, sideInverses } = this.table;
    let at = top;
    while (top === 0 && sidePowers[at + 1] <= (x | y)) at++;
    let entry = first;
    let n = 0;
    let above = 0;
    for (; at > 0; at--) {
      // The half keeps the product clear of whole numbers, so its rounding cannot change the quotient.
      const upToX = ((x + 0.5) * sideInverses[at]) | 0;
      const upToY = ((y + 0.5) * sideInverses[at]) | 0;
      const upToHere = (Math.imul(upToY, side) + upToX) | 0;
      entry = backward[((entry >>> 16) + upToHere - Math.imul(above, side)) | 0];
      n = n * cells + (entry & 0xffff);
      above = upToHere;
    }
    entry = backward[((entry >>> 16) + Math.imul(y - above, side) + x) | 0];
    this.entry = entry >> 16;
    return n * cells + (entry & 0xffff);
  }

  override locate(n: number): Point {
    this.locateInto(n, 0, 0, this.point);
    return [this.point.x, this.point.y];
  }

  override find(x: number, y: number): number {
    // No N is a safe integer beyond here, but it must still come out too large.
    return x > 0x7fffffff || y > 0x7fffffff ? super.find(x, y) : this.findFrom(x | 0, y | 0, 0, 0);
  }

  override locateBig(n: bigint): Point<bigint> {
    if (n > 0xffffffffffffffffffffn) return super.locateBig(n);
    const { point, halfSteps, halfCells } = this;
    const length = this.table.sidePowers[halfSteps];
    const entry = this.locateInto(toNumber(n / halfCells), 0, 0, point);
    const x = point.x * length;
    const y = point.y * length;
    this.locateInto(toNumber(n % halfCells), halfSteps - 1, entry, point);
    return [toBigInt(x + point.x), toBigInt(y + point.y)];
  }

  override findBig(x: bigint, y: bigint): bigint {
    if (x > 0xffffffffffn || y > 0xffffffffffn) return super.findBig(x, y);
    const [wholeX, wholeY] = [toNumber(x), toNumber(y)];
    const length = this.table.sidePowers[this.halfSteps];
    const [highX, highY] = [Math.floor(wholeX / length), Math.floor(wholeY / length)];
    const high = this.findFrom(highX | 0, highY | 0, 0, 0);
    const [lowX, lowY] = [wholeX - highX * length, wholeY - highY * length];
    const low = this.findFrom(lowX | 0, lowY | 0, this.halfSteps - 1, this.entry << 16);
    return toBigInt(high) * this.halfCells + toBigInt(low);
  }
}
