// Fixing the top digits of N fixes the top digits of every axis, so a block is a full box. One digit
// has up to 65,536 values, so a block holds a range of them, and splits in two by halving the range.

import type { Block } from "@planepath/core";
import type { DigitMachine } from "./digit-machine.js";
import type { Extent } from "./region.js";

/** A block's extent on one axis, and the carry that the digits above leave there. */
export interface Side extends Extent {
  carry: number;
}

/** A digit's place in N. */
export class Place {
  readonly axis: number;
  /** What 1 here is worth in N. */
  readonly weight: bigint;
  /** What 1 here is worth on its axis. */
  readonly length: bigint;
  private lower: Place | undefined;

  constructor(
    readonly machine: DigitMachine,
    readonly index: number,
    above?: Place,
  ) {
    const { dimensions } = machine.form;
    const radix = BigInt(machine.form.radix);
    this.axis = index % dimensions;
    this.weight = above ? above.weight / radix : radix ** BigInt(index);
    if (above) this.length = above.axis === 0 ? above.length / radix : above.length;
    else this.length = radix ** BigInt((index - this.axis) / dimensions);
  }

  get next(): Place {
    this.lower ??= new Place(this.machine, this.index - 1, this);
    return this.lower;
  }
}

function times(count: number, unit: bigint): bigint {
  return count === 1 ? unit : BigInt(count) * unit;
}

function replaced(sides: readonly Side[], axis: number, side: Side): Side[] {
  if (sides.length !== 2) return sides.with(axis, side);
  return axis === 0 ? [side, sides[1]] : [sides[0], side];
}

export class GrayBlock implements Block {
  // The block's extent on the first two axes.
  readonly xMin: bigint;
  readonly xMax: bigint;
  readonly yMin: bigint;
  readonly yMax: bigint;

  /** The block with the digits `low` to `high` at `place`, by default all, and any digits below. */
  constructor(
    readonly first: bigint,
    readonly last: bigint,
    readonly sides: readonly Side[],
    private readonly place: Place,
    private readonly carryN: number,
    private readonly low: number = 0,
    private readonly high: number = place.machine.form.radix - 1,
  ) {
    const y = sides[sides.length > 1 ? 1 : 0];
    this.xMin = sides[0].min;
    this.xMax = sides[0].max;
    this.yMin = y.min;
    this.yMax = y.max;
  }

  get isSolid(): boolean {
    return true;
  }

  get shape(): string {
    const { place, sides } = this;
    const { carryValues } = place.machine;
    const state = sides.reduce((above, { carry }) => above * carryValues + carry, this.carryN);
    return `${place.index} ${state} ${this.low} ${this.high}`;
  }

  split(): GrayBlock[] {
    const { place, low, high } = this;
    const { radix, modular } = place.machine.form;
    const { min, max, carry } = this.sides[place.axis];
    // A reflected digit runs all up or all down. A modular one may wrap round to 0 within the range,
    // and splitting there keeps both parts whole.
    const start = this.axisDigit(modular ? low : 0);
    const rising = modular ? start + high - low < radix : start === 0;
    const count = modular && !rising ? radix - start : (high - low + 1) >> 1;
    const later = this.first + times(count, place.weight);
    const cut = min + times(rising ? count : high - low + 1 - count, place.length);
    const lower = { min, max: cut - 1n, carry };
    const upper = { min: cut, max, carry };
    return [
      this.part(this.first, later - 1n, rising ? lower : upper, low, low + count - 1),
      this.part(later, this.last, rising ? upper : lower, low + count, high),
    ];
  }

  /** The axis's digit for a digit of N. It leaves the machine with the carries after it. */
  private axisDigit(digit: number): number {
    const { machine, axis } = this.place;
    machine.carryN = this.carryN;
    machine.carries[axis] = this.sides[axis].carry;
    return machine.forward(digit, axis);
  }

  /** A part with one digit left goes on to the next place, and its new `side` takes the carry of that digit. */
  private part(first: bigint, last: bigint, side: Side, low: number, high: number): GrayBlock {
    const { place } = this;
    const { machine, axis } = place;
    const descends = low === high && place.index > 0;
    if (descends) {
      this.axisDigit(low);
      side.carry = machine.carries[axis];
    }
    return new GrayBlock(
      first,
      last,
      replaced(this.sides, axis, side),
      descends ? place.next : place,
      descends ? machine.carryN : this.carryN,
      descends ? 0 : low,
      descends ? machine.form.radix - 1 : high,
    );
  }
}
