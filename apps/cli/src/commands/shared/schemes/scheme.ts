import type { Integer, NRange, RunOptions } from "@planepath/core";
import type { SqlDialect } from "@planepath/graycode";
import type { Field } from "../../../output/listing.js";
import type { Column } from "../../../table/columns.js";
import type { Keyer } from "../keyer.js";

/** An end of a query: ISO 8601 or milliseconds for a time, `null` for a missing value, and else as it was typed. */
export type End = string | number | null | undefined;

/** For some columns, the pairs of ends that are wanted. A row may lie between any one of them. */
export type Query = Map<Column, Array<[End, End]>>;

/** Either kind of scheme, as the commands use it. */
export interface Scheme extends Keyer {
  maxKey: bigint;
  /** The key ranges of a query. It prints a note where the query may not be what the user meant. */
  ranges(query: Query, options: RunOptions): Iterable<NRange<Integer>>;
  /** The column names for the values that `decode` gives. */
  decoded: string[];
  decode(key: bigint): Field[];
  toSql(dialect: SqlDialect): string;
}
