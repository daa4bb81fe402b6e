import { toBigInt } from "@planepath/core/internal";
import { Converter } from "../paths/converter.js";
import type { Form } from "../paths/options.js";
import { Table } from "./table.js";

/** Converts in a few dimensions, a small cube of digits at a time. */
export class CubeConverter extends Converter {
  readonly table: Table;
  private readonly rests: Float64Array;
  /** The chunks of the N that `indexOf` last found, by their place. */
  private readonly chunks: Int32Array;
  private top = 0;

  constructor(form: Form) {
    super(form);
    this.table = new Table(form);
    this.rests = new Float64Array(form.dimensions);
    this.chunks = new Int32Array(this.table.sidePowers.length);
  }

  override pointOf(n: number): number[] {
    const { forward, side, cellPowers, axisBits } = this.table;
    const point: number[] = [];
    while (point.length < this.rests.length) point.push(0);
    let at = 0;
    while (cellPowers[at + 1] <= n) at++;
    for (let rest = n, entry = 0; at >= 0; at--) {
      const chunk = Math.floor(rest / cellPowers[at]) | 0;
      rest -= chunk * cellPowers[at];
      entry = forward[(entry >>> 16) + chunk];
      for (let axis = 0; axis < point.length; axis++)
        point[axis] = point[axis] * side + ((entry >> (axis * axisBits)) & ((1 << axisBits) - 1));
    }
    return point;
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
        // Below 2^48 the half keeps the product clear of whole numbers, so it cannot round across one.
        const digit = (rest < 2 ** 48 ? (rest + 0.5) * inverse : rest / power) | 0;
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
    const cells = toBigInt(this.table.cells);
    let key = 0n;
    for (let at = this.top; at >= 0; at--) key = key * cells + toBigInt(this.chunks[at]);
    return key;
  }
}
