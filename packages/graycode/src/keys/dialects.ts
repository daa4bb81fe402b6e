// What differs from one database's SQL to the next.
import { checkChoice } from "@planepath/core";

/** A database for which a scheme's key can be written. */
export type SqlDialect = "sqlite" | "postgres" | "duckdb" | "clickhouse";

export interface Syntax {
  /** A column's name, quoted. */
  name(name: string): string;
  /** A column as a double. */
  number(column: string): string;
  /** A column of times as a double, whatever the session's zone. */
  milliseconds(column: string): string;
  /** Tests that a column holds what those can read, where its type does not see to that. */
  holds?: Record<"number" | "time", (column: string) => string>;
  /** A value if it is from `low` to `high`, and else any that is, so that no sum with it fails. */
  confined(value: string, low: string, high: string): string;
  floor(value: string, mayBeNegative: boolean): string;
  /** Of two integers. */
  quotient(dividend: string, divisor: bigint): string;
  least: string;
  /** Whether NaN is above every number, and not apart from them. */
  hasGreatestNaN?: boolean;
  /** Whether times are compared as they are, which is quicker than as milliseconds. */
  comparesTimes?: boolean;
  /** A column of text, in the order of its bytes. */
  bytes(column: string): string;
  /** Any text as a literal. */
  text(text: string): string;
}

function quoted(text: string, quote: string): string {
  return quote + text.replaceAll(quote, quote + quote) + quote;
}

/** A literal with its control characters as escapes, since a shell or an editor may change them. */
function escaped(text: string): string {
  const hex = (character: string): string =>
    `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return quoted(text.replace(/[^ -[\]-\uffff]/g, hex), "'");
}

/** The same where literals have no escapes, by the function that makes a character of its code. */
function joined(text: string, character: string): string {
  const literal = quoted(text, "'").replace(
    /[^ -\uffff]/g,
    (each) => `' || ${character}(${each.charCodeAt(0)}) || '`,
  );
  return literal === quoted(text, "'") ? literal : `(${literal})`;
}

/** Not REAL, which rounds an integer past 2^53, so that it differs from itself. */
const isSqliteNumber = (column: string): string => `CAST(${column} AS NUMERIC) = ${column}`;

/** What follows the clock: nothing, `Z`, `+01`, `+0100`, `+01:00` or `+00:19:32`. */
const sqliteZone = (column: string): string => `ltrim(substr(${column},17),':.0123456789 ')`;

/** SQLite's own reader rounds to the millisecond and knows one form of offset, so it is given neither. */
function sqliteMilliseconds(column: string): string {
  const zone = sqliteZone(column);
  const shown = `substr(${column},1,min(23,length(${column})-length(${zone})))`;
  const part = (at: number): string => `substr(replace(${zone},':',''),${at},2)`;
  const offset = `(substr(${zone},1,1)||1)*(${part(2)}*36e5+${part(4)}*6e4+${part(6)}*1e3)`;
  // The pattern keeps the word "now" from julianday.
  return `(CASE WHEN ${isSqliteNumber(column)} THEN ${column}+0.0 WHEN ${column} GLOB '????-*' THEN round((julianday(${shown})-2440587.5)*864e5)-${offset} END)`;
}

function isSqliteTime(column: string): string {
  const [zone, day] = [sqliteZone(column), `substr(${column},1,10)`];
  const minutes = `substr(replace(${zone},':',''),4,1)`;
  const isZone = `upper(rtrim(${zone})) IN ('','Z','UTC') OR ${zone} GLOB 'Z[[]*' OR ${zone} GLOB '[-+][0-2][0-9]*' AND ${minutes} NOT GLOB '[6-9]'`;
  // A modifier makes SQLite turn the 30th of February into March.
  return `CASE WHEN ${isSqliteNumber(column)} THEN 1 WHEN ${column} GLOB '????-*' THEN date(${day},'+0 days') = ${day} AND (${isZone}) END`;
}

/** A date becomes a timestamp, and one with a zone stays as it is. So neither asks for the session's zone. */
export const asTimestamp = (column: string): string =>
  `COALESCE(${column}, CAST(NULL AS timestamp))`;

const STANDARD = {
  name: (name: string): string => quoted(name, '"'),
  confined: (value: string, low: string, high: string): string =>
    `least(greatest(${value}, ${low}), ${high})`,
  floor: (value: string): string => `CAST(floor(${value}) AS BIGINT)`,
  least: "least",
  hasGreatestNaN: true,
  comparesTimes: true,
  bytes: (column: string): string => `CAST(${column} AS TEXT) COLLATE "C"`,
};

const SYNTAXES: Record<SqlDialect, Syntax> = {
  sqlite: {
    // An unknown name in double quotes would be taken for text.
    name: (name) => quoted(name, "`"),
    number: (column) => `CAST(${column} AS REAL)`,
    milliseconds: sqliteMilliseconds,
    holds: { number: isSqliteNumber, time: isSqliteTime },
    confined: (value) => value,
    // Not every SQLite has `floor`.
    floor: (value, mayBeNegative) =>
      mayBeNegative
        ? `(CAST(${value} AS INTEGER) - (${value} < CAST(${value} AS INTEGER)))`
        : `CAST(${value} AS INTEGER)`,
    quotient: (dividend, divisor) => `${dividend} / ${divisor}`,
    least: "min",
    bytes: (column) => `CAST(${column} AS TEXT) COLLATE BINARY`,
    text: (text) => joined(text, "char"),
  },
  postgres: {
    ...STANDARD,
    number: (column) => `CAST(${column} AS DOUBLE PRECISION)`,
    milliseconds: (column) =>
      `CAST(CASE WHEN isfinite(${column}) THEN floor(1000 * extract(epoch FROM ${asTimestamp(column)} - '1970-01-01 00:00+00')) END AS DOUBLE PRECISION)`,
    quotient: (dividend, divisor) => `${dividend} / ${divisor}`,
    // With the E, a backslash means the same under every setting.
    text: (text) => `E${escaped(text)}`,
  },
  duckdb: {
    ...STANDARD,
    number: (column) => `TRY_CAST(${column} AS DOUBLE)`,
    milliseconds: (column) => `floor(epoch_us(${column}) / 1000)`,
    quotient: (dividend, divisor) => `${dividend} // ${divisor}`,
    text: (text) => joined(text, "chr"),
  },
  clickhouse: {
    // A backslash is an escape, in names as in text.
    name: (name) => quoted(name.replaceAll("\\", "\\\\"), '"'),
    number: (column) => `toFloat64(${column})`,
    milliseconds: (column) =>
      `floor(toUnixTimestamp64Micro(toDateTime64(${column}, 6, 'UTC')) / 1000)`,
    confined: (value, low, high) => `if(${value} BETWEEN ${low} AND ${high}, ${value}, ${low})`,
    floor: (value) => `toInt64(floor(${value}))`,
    quotient: (dividend, divisor) => `intDiv(${dividend}, ${divisor})`,
    least: "least",
    bytes: (column) => `toString(${column})`,
    text: escaped,
  },
};

export function syntaxOf(dialect: SqlDialect): Syntax {
  return SYNTAXES[checkChoice("dialect", dialect, Object.keys(SYNTAXES) as SqlDialect[])];
}
