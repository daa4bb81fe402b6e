import { bitLength, showValue } from "@planepath/core";
import { mustBe } from "@planepath/core/internal";
import { periodOf } from "../time.js";
import {
  type Comparable,
  comparable,
  compareValues,
  type FittedType,
  type FittedValue,
  hasHighUnits,
} from "./values.js";

/** A `real` column keeps 24 bits of a value, and nothing below 2^-149. */
function floatRounding(value: number): number {
  return Number.isFinite(value) ? Math.abs(value) * 2 ** -23 + 2 ** -149 : 0;
}

/** One axis of a fitted scheme: its cuts, the cell of a value, and the cells that a query wants. */
export class CutAxis {
  readonly cells: number;
  /** The numeric cuts, padded to a power of two with NaN. A comparison with NaN is false, so padding is never counted. */
  private readonly numbers: Float64Array;
  private readonly texts: string[];
  /** Whether JavaScript's `<=` orders every value correctly against these cuts. */
  private readonly isPlain: boolean;

  constructor(
    readonly name: string,
    readonly type: FittedType,
    readonly cuts: readonly Comparable[],
  ) {
    this.cells = cuts.length + 1;
    this.numbers = Float64Array.from({ length: 2 ** bitLength(cuts.length) }, (_, at) =>
      Number(cuts[at]),
    );
    this.texts = cuts.filter((cut) => typeof cut === "string");
    this.isPlain = !hasHighUnits(this.texts.join(""));
  }

  /** A value's cell: the number of cuts at or below it, or 0 if it is missing. Stored keys depend on this rule. */
  cell(value: Comparable | undefined): number {
    return typeof value === "number" ? this.cellOfNumber(value) : this.cellOfText(value ?? "");
  }

  /** A branchless binary search, since the processor could not predict a branch on the value. */
  private cellOfNumber(value: number): number {
    const { numbers } = this;
    let cell = 0;
    for (let step = numbers.length >> 1; step > 0; step >>= 1)
      cell += step & -Number(numbers[cell + step - 1] <= value);
    return cell;
  }

  private cellOfText(text: string): number {
    const { texts, isPlain } = this;
    let low = 0;
    for (let high = texts.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (isPlain ? texts[middle] <= text : compareValues(texts[middle], text) <= 0)
        low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The first and last cell that a database may have given the values between two ends. A missing end is open. */
  cellsBetween(first: FittedValue, second: FittedValue): [low: number, high: number] {
    const { type } = this;
    const label = `the query's ${showValue(this.name)}`;
    if (Number.isNaN(first) || Number.isNaN(second))
      throw new RangeError(mustBe(label, "a pair with no NaN", Number.NaN));
    const from = comparable(label, type, first);
    let to = comparable(label, type, second);
    // A period ends just before the next begins.
    if (type === "time" && typeof second === "string" && to !== undefined)
      to = (to as number) + Math.max(periodOf(second) - 1, 0);
    if (from !== undefined && to !== undefined && compareValues(from, to) > 0) {
      const advice = type === "number" ? "; a box across the 180th meridian is two queries" : "";
      throw new RangeError(
        `${label} must rise, and ${showValue(first)} is above ${showValue(second)}${advice}`,
      );
    }
    const widened = (end: Comparable | undefined, way: number): Comparable | undefined =>
      typeof end === "number" ? end + way * (type === "time" ? 1 : floatRounding(end)) : end;
    return [
      this.cell(widened(from, -1)),
      to === undefined ? this.cuts.length : this.cell(widened(to, 1)),
    ];
  }
}
