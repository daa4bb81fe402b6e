// The key as plain arithmetic, for reflected TsF.
//
// A digit of N is the digit of its axis, complemented if the Gray digits of the other axes so far add up
// to an odd number. In a reflected code the Gray digits of a prefix have the parity of the prefix itself.
// So with q for a coordinate's prefix, each digit of the key is |q mod r − (r − 1)(Σ other q mod 2)|.
import { formatDecimal } from "@planepath/core";
import { canonicalOptions } from "../paths/equivalence.js";
import type { NamedAxis } from "./named-axis.js";
import type { SavedScheme } from "./scheme-format.js";

/** A database for which {@link KeyScheme.toSql} writes. */
export type SqlDialect = "sqlite" | "postgres" | "duckdb";

interface Words {
  quote: string;
  /** The operator that divides integers. */
  divide: string;
  least: string;
  number(column: string): string;
  milliseconds(column: string): string;
  floor(value: string, mayBeNegative: boolean): string;
  /** A test that a column holds what `number` can read, where its type does not see to that. */
  isNumber?(column: string): string;
}

const STANDARD = {
  quote: '"',
  least: "least",
  number: (column: string): string => `CAST(${column} AS DOUBLE PRECISION)`,
  floor: (value: string): string => `CAST(floor(${value}) AS BIGINT)`,
};

export const WORDS: Record<SqlDialect, Words> = {
  sqlite: {
    quote: "`",
    divide: "/",
    least: "min",
    number: (column) => `CAST(${column} AS REAL)`,
    milliseconds: (column) =>
      `(CASE WHEN CAST(${column} AS REAL) = ${column} THEN CAST(${column} AS REAL) ELSE round((julianday(${column}) - 2440587.5) * 86400000) END)`,
    // Not every SQLite has `floor`.
    floor: (value, mayBeNegative) =>
      mayBeNegative
        ? `(CAST(${value} AS INTEGER) - (${value} < CAST(${value} AS INTEGER)))`
        : `CAST(${value} AS INTEGER)`,
    isNumber: (column) => `CAST(${column} AS REAL) = ${column}`,
  },
  postgres: {
    ...STANDARD,
    divide: "/",
    // This form takes a date, or a timestamp with or without a zone, and is allowed in a generated column.
    milliseconds: (column) =>
      `CAST(floor(1000 * extract(epoch FROM COALESCE(${column}, CAST(NULL AS timestamp)) - '1970-01-01 00:00+00')) AS DOUBLE PRECISION)`,
  },
  duckdb: {
    ...STANDARD,
    divide: "//",
    milliseconds: (column) => `floor(epoch_us(${column}) / 1000)`,
  },
};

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

/** An axis's cell, and the test that its value has one. */
function cellSql(axis: NamedAxis, words: Words): [cell: string, isValid: string] {
  const { name, type, wrap } = axis.saved;
  const { cells } = axis;
  const column = words.quote + name.replaceAll(words.quote, words.quote.repeat(2)) + words.quote;
  const value = type === "time" ? words.milliseconds(column) : words.number(column);
  const [low, high, span] = [axis.low, axis.high, axis.span].map(
    (each) => `${formatDecimal(each)}e0`,
  );
  const cell = words.floor(`(${value} - ${low}) * ${cells} / ${span}`, wrap);
  const tests = [
    wrap ? `${value} IS NOT NULL` : `${value} BETWEEN ${low} AND ${high}`,
    ...(type === "number" && words.isNumber ? [words.isNumber(column)] : []),
  ];
  return [
    wrap
      ? `(CASE WHEN ${value} = ${high} THEN ${cells - 1n} ELSE (${cell} % ${cells} + ${cells}) % ${cells} END)`
      : `${words.least}(${cell}, ${cells - 1n})`,
    tests.join(" AND "),
  ];
}

export function keySql({ radix, level }: SavedScheme, axes: NamedAxis[], words: Words): string {
  const parts = axes.map((axis) => cellSql(axis, words));
  const power = (exponent: number): bigint => BigInt(radix) ** BigInt(exponent);
  const prefix = (axis: number, dropped: number): string =>
    dropped === 0 ? parts[axis][0] : `${parts[axis][0]} ${words.divide} ${power(dropped)}`;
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
