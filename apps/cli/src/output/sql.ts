import { type Integer, type NRange, showValue } from "@planepath/core";
import { quoted } from "./quoted.js";

/** SQLite refuses an expression more than 1,000 deep, so long lists are nested in groups. */
const GROUP = 64;

export const DIALECTS = ["sqlite", "postgres", "duckdb", "mysql", "clickhouse"] as const;
export type Dialect = (typeof DIALECTS)[number];

/** SQLite and MySQL can take a name in double quotes for a string, but never one in backticks. */
export function quoteIdentifier(name: string, label: string, dialect?: Dialect): string {
  if (name === "" || /\p{Cc}/u.test(name))
    throw new Error(`${label} must be a name with no control characters; got ${showValue(name)}`);
  if (dialect === "clickhouse") return quoted(name.replaceAll("\\", "\\\\"));
  return quoted(name, dialect === "sqlite" || dialect === "mysql" ? "`" : '"');
}

/** A condition that is true for keys in any of the ranges. It is bracketed, so `AND` may follow it. */
export function sqlPredicate(quotedColumn: string, ranges: NRange<Integer>[]): string {
  if (ranges.length === 0) return "(1 = 0)";
  let terms = ranges.map(([lo, hi]) => `${quotedColumn} BETWEEN ${lo} AND ${hi}`);
  do {
    const all = terms;
    terms = Array.from(
      { length: Math.ceil(all.length / GROUP) },
      (_, at) => `(${all.slice(at * GROUP, (at + 1) * GROUP).join(" OR ")})`,
    );
  } while (terms.length > 1);
  return terms[0];
}
