import { type Fraction, formatDecimal, type NRange, showValue } from "@planepath/core";
import { abs, floorDivide, max, min, mustBe } from "@planepath/core/internal";
import { QuickAxis } from "../../tuned/index.js";
import { missingFromRow } from "../axis-names.js";
import { type Time, toMilliseconds } from "../time.js";
import { Axis, type Real, subtract } from "./axis.js";
import { exactValue, type SavedAxis } from "./format.js";

/** A cell in doubles is off by under 2^-48 of the largest number in its sum, as ../../tuned/quick-axis.ts shows. */
const SOUND_BITS = 48n;

/** Sizes are rounded up to this many binary places, which is enough for the smallest bound that is allowed. */
const FRACTION_BITS = 1024n;

/** Small whole numbers, and small multiples of 1/1024 such as 0.5 or 0.125, are worked with no rounding. */
const EXACT_DENOMINATORS = [1n, 1024n];

function ceiling({ numerator, denominator }: Fraction): bigint {
  return (abs(numerator) + denominator - 1n) / denominator;
}

export type End = Real | Time | undefined;

/** One axis of a scheme: its values, its cells, and the cells that a query wants. */
export class NamedAxis extends Axis {
  readonly quick: QuickAxis;
  private readonly isTime: boolean;

  constructor(
    readonly saved: SavedAxis,
    cells: bigint,
  ) {
    const { name, type } = saved;
    super(exactValue(name, type, saved.min), exactValue(name, type, saved.max), cells);
    this.quick = new QuickAxis(this);
    this.isTime = type === "time";
  }

  /** A value's cell by the fast path, or −1 if only the exact `cell` can tell. */
  quickCell(value: Real | Time): number {
    return this.quick.cell(this.isTime ? toMilliseconds(this.saved.name, value) : value);
  }

  /** The cell of a value, as if the cells went on past both bounds. */
  private endlessCell(value: Fraction): bigint {
    const { numerator, denominator } = this.share(value);
    return floorDivide(numerator * this.cells, denominator);
  }

  private wrapped(cell: bigint): bigint {
    return cell - floorDivide(cell, this.cells) * this.cells;
  }

  cell(name: string, value: Real | Time): bigint {
    const { type, wrap, min: low, max: high } = this.saved;
    if (value === undefined) throw missingFromRow(name);
    const exact = exactValue(name, type, value);
    const cell = this.place(exact);
    if (cell >= 0n && cell < this.cells) return cell;
    if (wrap) return this.wrapped(this.endlessCell(exact));
    throw new RangeError(mustBe(name, `within the bounds, ${low} to ${high}`, value));
  }

  middleOf(cell: bigint): number {
    const { low, span, cells } = this;
    const denominator = 2n * cells * span.denominator * low.denominator;
    const numerator =
      2n * cells * span.denominator * low.numerator +
      (2n * cell + 1n) * span.numerator * low.denominator;
    return Number(formatDecimal({ numerator, denominator }, String(denominator).length + 20));
  }

  /** How far a value may seem to move when a database works out its cell in doubles. */
  private driftInDoubles(value: Fraction): Fraction {
    const all = [value, this.low, this.high];
    const size = all.map(ceiling).reduce(max);
    const isUnrounded = EXACT_DENOMINATORS.some(
      (scale) =>
        4n * size * scale * this.cells < 2n ** 53n &&
        all.every(({ numerator, denominator }) => (numerator * scale) % denominator === 0n),
    );
    const sizes = all.map(
      ({ numerator, denominator }) => (abs(numerator) << FRACTION_BITS) / denominator + 1n,
    );
    return {
      numerator: isUnrounded ? 0n : sizes.reduce(max),
      denominator: 1n << (FRACTION_BITS + SOUND_BITS),
    };
  }

  /** The cells for the values from one to another. With `allowsDoubles`, also those that a database may give them. */
  cellsBetween(first: End, second: End, allowsDoubles: boolean): NRange<bigint>[] {
    const { name, type, wrap } = this.saved;
    const [a, b] = [
      first === undefined ? -Infinity : first,
      second === undefined ? Infinity : second,
    ].map((end) => {
      if (end === -Infinity || end === Infinity) return end < 0 ? this.low : this.high;
      return exactValue(`the query's ${showValue(name)}`, type, end);
    });
    const isFalling = subtract(b, a).numerator < 0n;
    const [from, to] = isFalling && !wrap ? [b, a] : [a, b];
    const reach = (end: Fraction, way: bigint): bigint => {
      const { numerator, denominator } = this.driftInDoubles(end);
      // A database may have rounded a time to the millisecond, where we drop the rest.
      const isFine = this.isTime && [first, second].some((each) => /[.,]\d{4}/.test(`${each}`));
      const shift = allowsDoubles ? numerator + (isFine ? denominator : 0n) : 0n;
      return this.endlessCell(subtract(end, { numerator: -way * shift, denominator }));
    };
    const [lo, hi] = [reach(from, -1n), reach(to, 1n)];
    if (wrap) return this.cellsRound(from, to, lo, hi);
    if (this.place(to) < 0n || this.place(from) === this.cells) return [];
    return [[min(max(lo, 0n), this.cells - 1n), min(hi, this.cells - 1n)]];
  }

  /** The endless cells `lo` to `hi` of a query that runs upward round a circle. */
  private cellsRound(from: Fraction, to: Fraction, lo: bigint, hi: bigint): NRange<bigint>[] {
    const { cells } = this;
    const start = this.share(from);
    const behind = subtract(start, this.share(to));
    const laps = behind.numerator > 0n ? ceiling(behind) : 0n;
    // The two bounds are one place, and a row may have the cell of either.
    const first =
      start.numerator % start.denominator === 0n ? min(lo, this.endlessCell(from) - 1n) : lo;
    const last = hi + laps * cells;
    if (last - first + 1n >= cells) return [[0n, cells - 1n]];
    const [low, high] = [this.wrapped(first), this.wrapped(last)];
    return low <= high
      ? [[low, high]]
      : [
          [0n, high],
          [low, cells - 1n],
        ];
  }
}
