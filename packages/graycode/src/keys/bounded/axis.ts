// The cell of a value. Users' stored keys depend on this rule, so it must be the same in every later version.
import { type Fraction, parseNumber } from "@planepath/core";
import { checkFraction, checkReal, min } from "@planepath/core/internal";

/** A real coordinate, taken exactly. A `number` stands for the decimal that it prints as. */
export type Real = number | bigint | string | Fraction;

export function toFraction(name: string, value: Real): Fraction {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)))
    checkReal(name, value);
  if (typeof value === "bigint") return { numerator: value, denominator: 1n };
  if (typeof value === "string" || typeof value === "number")
    return parseNumber(String(value), name);
  checkFraction(name, value);
  return value;
}

export function subtract(a: Fraction, b: Fraction): Fraction {
  return {
    numerator: a.numerator * b.denominator - b.numerator * a.denominator,
    denominator: a.denominator * b.denominator,
  };
}

/** The real numbers from `low` to `high`, cut into equal cells. */
export class Axis {
  readonly span: Fraction;

  constructor(
    readonly low: Fraction,
    readonly high: Fraction,
    readonly cells: bigint,
  ) {
    this.span = subtract(high, low);
  }

  /** How far along a value is: 0 at `low`, and 1 at `high`. */
  share(value: Fraction): Fraction {
    const offset = subtract(value, this.low);
    return {
      numerator: offset.numerator * this.span.denominator,
      denominator: offset.denominator * this.span.numerator,
    };
  }

  /** floor(share × cells), the upper edge going to the last cell; −1 or `cells` outside. */
  place(value: Fraction): bigint {
    const { numerator: part, denominator: whole } = this.share(value);
    if (part < 0n) return -1n;
    return part > whole ? this.cells : min((part * this.cells) / whole, this.cells - 1n);
  }
}
