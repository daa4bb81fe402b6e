// An axis's rule in doubles, for every value that is not too near the edge of a cell.
//
// Let u = 2^-53, and M be the larger bound in size. The value and `low` are within u·M and 3u·M of
// the exact numbers, and their difference is rounded by at most 2u·M. The scale is within 5u of its
// own size, and the product is rounded once more; the product is at most 2M·scale. So the place is
// off by at most 18u·M·scale. The margin is 32u·M·scale.
import type { Fraction } from "@planepath/core";
import type { Axis } from "../keys/bounded/axis.js";

const PLAIN_DECIMAL = /^-?\d{1,20}(?:\.\d{1,40})?$/;

/** A fraction within three roundings; NaN, 0 or infinite if a part is too large. */
function roughly({ numerator, denominator }: Fraction): number {
  return Number(numerator) / Number(denominator);
}

function isWhole({ numerator, denominator }: Fraction): boolean {
  return numerator % denominator === 0n;
}

export class QuickAxis {
  readonly low: number;
  private readonly span: number;
  readonly cells: number;
  readonly scale: number;
  readonly margin: number;
  /** Whether a whole value can be placed with no rounding at all. */
  private readonly takesWholes: boolean;

  constructor({ low, high, span, cells }: Axis) {
    this.low = roughly(low);
    this.span = roughly(span);
    this.cells = Number(cells);
    this.scale = this.cells / this.span;
    const size = Math.max(Math.abs(this.low), Math.abs(roughly(high)));
    // Outside this, doubles underflow or a `number` is refused.
    const isOrdinary =
      size < 2 ** 52 &&
      this.span > 2 ** -500 &&
      [low, high, span].every((value) => value.denominator < 2 ** 1000);
    this.margin = isOrdinary ? 2 ** -48 * size * this.scale : Infinity;
    this.takesWholes =
      isOrdinary &&
      isWhole(low) &&
      isWhole(high) &&
      size * Number(low.denominator * high.denominator) < 2 ** 52 &&
      this.span * this.cells < 2 ** 53;
  }

  /** The cell of a value, or −1 to leave it to the exact rule. */
  cell(value: unknown): number {
    if (typeof value !== "number") return this.cellOfText(value);
    const cell = this.clearCell(value);
    return cell < 0 && this.takesWholes ? this.cellOfWhole(value) : cell;
  }

  private clearCell(value: number): number {
    const place = (value - this.low) * this.scale;
    const cell = Math.floor(place);
    const rest = place - cell;
    const isClear = rest > this.margin && 1 - rest > this.margin;
    return isClear && place > 0 && place < this.cells ? cell : -1;
  }

  private cellOfText(value: unknown): number {
    const isPlain = typeof value === "string" && PLAIN_DECIMAL.test(value);
    return isPlain ? this.clearCell(Number(value)) : -1;
  }

  /** Whole values on whole bounds often lie right on an edge. */
  private cellOfWhole(value: number): number {
    const offset = value - this.low;
    if (!(Number.isInteger(value) && offset >= 0 && offset <= this.span)) return -1;
    return Math.min(Math.floor((offset * this.cells) / this.span), this.cells - 1) + 0;
  }
}
