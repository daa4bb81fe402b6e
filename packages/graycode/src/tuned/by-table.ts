import type { Point } from "@planepath/core";
import type { WordLocator } from "@planepath/core/internal";
import type { Form } from "../options.js";
import { DigitConverter } from "./by-digit.js";

/** Every index of a table fits in 16 bits. */
const MOST_ENTRIES = 65536;

/**
 * The side of the square that one look-up covers: the largest power of the radix whose table fits,
 * or 1 if none does. The carries of X and Y fix that of N, so there are carries² states at most.
 */
export function tableSide({ radix, modular }: Form): number {
  let side = 1;
  while (((modular ? radix : 2) * side * radix) ** 2 <= MOST_ENTRIES) side *= radix;
  return side;
}

function powers(base: number): Float64Array {
  const list = [1];
  for (let power = 1; power <= Number.MAX_SAFE_INTEGER; list.push(power)) power *= base;
  return Float64Array.from(list);
}

/**
 * Converts several digits at a time. A table has a row for each state. An entry's high half is the
 * start of the next row; its low half is `y << 8 | x` going forward, and a chunk of N going backward.
 */
export class TableConverter extends DigitConverter {
  private readonly point = { x: 0, y: 0 };
  private readonly side: number;
  private readonly cells: number;
  private readonly sidePowers: Float64Array;
  private readonly sideInverses: Float64Array;
  private readonly cellPowers: Float64Array;
  private readonly forward: Int32Array;
  private readonly backward: Int32Array;

  constructor(form: Form) {
    super(form);
    this.side = tableSide(form);
    this.cells = this.side * this.side;
    this.sidePowers = powers(this.side);
    this.sideInverses = this.sidePowers.map((power) => 1 / power);
    this.cellPowers = powers(this.cells);
    this.forward = new Int32Array(this.machine.carries ** 2 * this.cells);
    this.backward = new Int32Array(this.forward.length);
    this.tabulate();
  }

  private tabulate(): void {
    const { machine, side, cells } = this;
    const { radix } = this.form;
    const rows = new Map([[0, 0]]);
    const visit = (
      row: number,
      state: number,
      size: number,
      chunk: number,
      x: number,
      y: number,
    ): void => {
      if (size === side) {
        if (!rows.has(state)) rows.set(state, rows.size * cells);
        const next = (rows.get(state) as number) << 16;
        this.forward[row + chunk] = next | (y << 8) | x;
        this.backward[row + y * side + x] = next | chunk;
        return;
      }
      for (let pair = 0; pair < radix * radix; pair++) {
        machine.state = state;
        const nextY = y * radix + machine.forward((pair / radix) | 0, true);
        const nextX = x * radix + machine.forward(pair % radix, false);
        visit(row, machine.state, size * radix, chunk * radix * radix + pair, nextX, nextY);
      }
    };
    for (const [state, row] of rows) visit(row, state, 1, 0, 0, 0);
  }

  override readonly locateWord: WordLocator = (word, into) => this.locateInto(word >>> 0, into);

  override locate(n: number): Point {
    this.locateInto(n, this.point);
    return [this.point.x, this.point.y];
  }

  private locateInto(n: number, into: { x: number; y: number }): void {
    const { forward, side, cells, cellPowers } = this;
    let at = 0;
    while (cellPowers[at + 1] <= n) at++;
    let entry = 0;
    let x = 0;
    let y = 0;
    for (let above = 0; at >= 0; at--) {
      const upToHere = Math.floor(n / cellPowers[at]);
      entry = forward[((entry >>> 16) + (upToHere - above * cells)) | 0];
      x = (Math.imul(x, side) + (entry & 255)) | 0;
      y = (Math.imul(y, side) + ((entry >> 8) & 255)) | 0;
      above = upToHere;
    }
    into.x = x;
    into.y = y;
  }

  override find(x: number, y: number): number {
    // No N is a safe integer beyond here, but it must still come out too large.
    if (x > 0x7fffffff || y > 0x7fffffff) return super.find(x, y);
    const { backward, side, cells, sidePowers, sideInverses } = this;
    let at = 0;
    while (sidePowers[at + 1] <= (x | y)) at++;
    let entry = 0;
    let n = 0;
    for (let above = 0; at >= 0; at--) {
      // The half keeps the product clear of whole numbers, so its rounding cannot change the quotient.
      const upToX = ((x + 0.5) * sideInverses[at]) | 0;
      const upToY = ((y + 0.5) * sideInverses[at]) | 0;
      const upToHere = (Math.imul(upToY, side) + upToX) | 0;
      entry = backward[((entry >>> 16) + upToHere - Math.imul(above, side)) | 0];
      n = n * cells + (entry & 0xffff);
      above = upToHere;
    }
    return n;
  }
}
