// The key as plain arithmetic, for reflected TsF.
//
// A digit of N is the digit of its axis, complemented if the Gray digits of the other axes so far add up
// to an odd number. In a reflected code the Gray digits of a prefix have the parity of the prefix itself.
// So with q for a coordinate's prefix, each digit of the key is |q mod r − (r − 1)(Σ other q mod 2)|.
import { type Fraction, formatDecimal } from "@planepath/core";
import { min } from "@planepath/core/internal";
import { canonicalOptions } from "../../paths/equivalence.js";
import type { Syntax } from "../dialects.js";
import { subtract } from "./axis.js";
import type { SavedScheme } from "./format.js";
import type { NamedAxis } from "./named-axis.js";

/** Why a scheme's key cannot be written in SQL, if it cannot. */
export function whyNoSql(scheme: SavedScheme): string | undefined {
  const { radix, level, axes } = scheme;
  const { grayType, applyType } = canonicalOptions(scheme);
  // In an even radix, other forms are the same as TsF only in the plane.
  const isTsF =
    applyType === "TsF" && (radix % 2 === 1 || axes.length === 2 || scheme.applyType === "TsF");
  if (grayType !== "reflected" || !isTsF) return "its order is not reflected TsF";
  const cells = BigInt(radix) ** BigInt(level);
  if (cells ** BigInt(axes.length) > 2n ** 63n) return "its keys outgrow a signed 64-bit integer";
  return cells > 2n ** 53n ? "its axis has more cells than a double can tell apart" : undefined;
}

/** The values that have a cell. On an axis that wraps, they go round for as long as a cell's number fits 63 bits. */
function keyedRangeOf({ saved, low, high, span, cells }: NamedAxis): Fraction[] {
  const lapsToUnsafe = (2n ** 53n * span.denominator) / span.numerator;
  const laps = saved.wrap ? min(2n ** 62n / cells - 1n, 1n + lapsToUnsafe) : 0n;
  const along = (way: bigint): Fraction => ({ ...span, numerator: way * laps * span.numerator });
  return [subtract(low, along(1n)), subtract(high, along(-1n))];
}

/** An axis's cell, and the test that its value has one. */
function cellSql(axis: NamedAxis, syntax: Syntax): [cell: string, isValid: string] {
  const { name, type, wrap } = axis.saved;
  const { cells } = axis;
  const column = syntax.name(name);
  const value = type === "time" ? syntax.milliseconds(column) : syntax.number(column);
  const [low, high, span, least, most] = [
    axis.low,
    axis.high,
    axis.span,
    ...keyedRangeOf(axis),
  ].map((each) => `${formatDecimal(each)}e0`);
  const cell = syntax.floor(
    `(${syntax.confined(value, least, most)} - ${low}) * ${cells} / ${span}`,
    wrap,
  );
  const tests = [
    `${value} BETWEEN ${least} AND ${most}`,
    ...(syntax.holds ? [syntax.holds[type](column)] : []),
  ];
  return [
    wrap
      ? `(CASE WHEN ${value} = ${high} THEN ${cells - 1n} ELSE (${cell} % ${cells} + ${cells}) % ${cells} END)`
      : `${syntax.least}(${cell}, ${cells - 1n})`,
    tests.join(" AND "),
  ];
}

export function keySql({ radix, level }: SavedScheme, axes: NamedAxis[], syntax: Syntax): string {
  const parts = axes.map((axis) => cellSql(axis, syntax));
  const power = (exponent: number): bigint => BigInt(radix) ** BigInt(exponent);
  const prefix = (axis: number, dropped: number): string =>
    dropped === 0 ? parts[axis][0] : syntax.quotient(parts[axis][0], power(dropped));
  const terms: string[] = [];
  for (let place = level * axes.length - 1; place >= 0; place--) {
    const [axis, digit] = [place % axes.length, Math.floor(place / axes.length)];
    const others = axes.flatMap((_, other) => {
      const dropped = other > axis ? digit : digit + 1;
      return other === axis || dropped === level ? [] : [prefix(other, dropped)];
    });
    const flip = others.length > 0 ? ` - (${others.join(" + ")}) % 2 * ${radix - 1}` : "";
    terms.push(`abs(${prefix(axis, digit)} % ${radix}${flip}) * ${power(place)}`);
  }
  // Adding NULL makes the key NULL, without hiding the terms from the database's search for repeated ones.
  terms.push(`CASE WHEN ${parts.map(([, isValid]) => isValid).join(" AND ")} THEN 0 END`);
  return `(${terms.join("\n + ")})`;
}
