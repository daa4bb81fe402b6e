import { checkBetween, type Integer, type NRange, type RunOptions } from "@planepath/core";
import { checkObject, checkOptions, queryRuns } from "@planepath/core/internal";
import { recodeDigit } from "../../codes/recode.js";
import { against } from "../../paths/region.js";
import { missingFromRow } from "../axis-names.js";
import { type SqlDialect, syntaxOf } from "../dialects.js";
import { type AnyOf, regionOf } from "../query.js";
import type { CutAxis } from "./cut-axis.js";
import { type FittingOptions, fitRows, sampleAxes } from "./fit.js";
import { type Forecast, forecastOf } from "./forecast.js";
import { readSaved, type SavedFit, savedCut } from "./format.js";
import { SnakeBlock } from "./snake.js";
import { fittedSql } from "./sql.js";
import { type Comparable, comparable, type FittedValue, isMissing } from "./values.js";

/** A row, with a value under each axis's name. */
export type FittedRow<Name extends string = string> = string extends Name
  ? object
  : Readonly<Record<Name, FittedValue>>;

/** For some axes by name: one value, or the two that it lies between, of which an `undefined` one is open; or any of several. */
export type FittedQuery<Name extends string = string> = Readonly<
  Partial<Record<Name, AnyOf<FittedValue | readonly [FittedValue, FittedValue]>>>
>;

/** The key of the earlier axes, followed by the digit of this one. It is one step of `fromGray`. */
function withDigit(key: number, axis: CutAxis, value: Comparable | undefined): number {
  return key * axis.cells + recodeDigit(axis.cell(value), key & 1, -1, axis.cells, false);
}

/**
 * A database key whose axes are cut where the data is, so that every row has a key and no bounds are
 * needed. A value's cell is the number of its axis's cuts that are at most the value. A row's cells are
 * the digits of a reflected Gray code, and its key is the integer that has this code.
 *
 * @example
 * const scheme = new FittedScheme({ version: 2, axes: [{ name: "city", type: "text", cuts: ["M"] }, { name: "age", type: "number", cuts: [18, 65] }] });
 * [30, 70].map((age) => scheme.key({ city: "Oslo", age })); // [4, 3]
 */
export class FittedScheme<Name extends string = string> {
  /** The greatest key, which is under 2^31. */
  readonly maxKey: number;
  private readonly axes: CutAxis[];

  /** @throws TypeError or RangeError that names what is wrong with the saved scheme. */
  constructor(saved: SavedFit<Name>) {
    this.axes = readSaved(saved);
    this.maxKey = this.axes.reduce((product, { cells }) => product * cells, 1) - 1;
  }

  /**
   * A scheme that suits some rows, or a sample of them. The same rows give the same scheme, though a
   * later release may fit them better: save the scheme, and do not fit it anew.
   *
   * @example
   * const rows = [1, 2, 3, 40].map((size) => ({ size }));
   * FittedScheme.fit(rows, { axes: ["size"] }).toJSON().axes[0].cuts; // [1.5, 2.5, 20]
   */
  static fit<Name extends string, Row extends FittedRow<Name>>(
    rows: Iterable<Row>,
    options: FittingOptions<Name>,
  ): FittedScheme<Name> {
    return new FittedScheme(fitRows(rows, options) as SavedFit<Name>);
  }

  /**
   * What sorting a table by this key would gain: the share of its row groups that a filter on one value
   * reads, for each axis and then for all together. Give the rows, or a sample, in the table's own order.
   *
   * @example
   * const rows = Array.from({ length: 16 }, (_, at) => ({ day: at >> 2, shop: at % 4 }));
   * const scheme = FittedScheme.fit(rows, { axes: ["day", "shop"], groups: 4 });
   * const [day, shop] = scheme.forecast(rows, { groups: 4 });
   * day; // { axes: ["day"], before: 0.25, after: 0.5 }
   * shop; // { axes: ["shop"], before: 1, after: 0.5 }
   */
  forecast<Row extends FittedRow<Name>>(
    rows: Iterable<Row>,
    options: Pick<FittingOptions, "groups"> = {},
  ): Forecast<Name>[] {
    checkOptions(options, ["groups"]);
    const axes = this.axes.map(({ name, type }) => ({ name, type }));
    const { sampled, groups } = sampleAxes(rows, { ...options, axes });
    const keys = sampled[0].values.map((_, row) =>
      this.axes.reduce((key, axis, at) => withDigit(key, axis, sampled[at].values[row]), 0),
    );
    return forecastOf(sampled, keys, groups) as Forecast<Name>[];
  }

  /**
   * The key of a row. A missing value is in the first cell of its axis.
   *
   * @throws TypeError if the row lacks an axis's property, as a misspelt name would lose rows.
   * @example
   * const days = new FittedScheme({ version: 2, axes: [{ name: "day", type: "time", cuts: ["2024-01-01"] }] });
   * [null, "2023-12-31", new Date("2030-01-01")].map((day) => days.key({ day })); // [0, 0, 1]
   */
  key(row: FittedRow<Name>): number {
    checkObject("row", row);
    let key = 0;
    for (const axis of this.axes) {
      const { name, type } = axis;
      const value = (row as Record<string, unknown>)[name];
      if (value === undefined && !(name in row)) throw missingFromRow(name);
      key = withDigit(key, axis, comparable(name, type, value));
    }
    return key;
  }

  /**
   * The cuts on each side of a key's cell, by the axes' names. The cell holds the first and not the
   * second, and an outermost cell has `undefined`.
   *
   * @example
   * new FittedScheme({ version: 2, axes: [{ name: "x", type: "number", cuts: [5] }] }).decode(1); // { x: [5, undefined] }
   */
  decode(
    key: Integer,
  ): Record<Name, [from: number | string | undefined, before: number | string | undefined]> {
    let above = checkBetween("key", key, 0, this.maxKey);
    // Undoes `withDigit`, from the last axis to the first.
    const sides = this.axes.toReversed().map(({ name, type, cuts, cells }) => {
      const digit = above % cells;
      above = (above - digit) / cells;
      const cell = recodeDigit(digit, above & 1, 1, cells, false);
      const around = [cuts[cell - 1], cuts[cell]];
      return [name, around.map((cut) => (cut === undefined ? cut : savedCut(type, cut)))];
    });
    return Object.fromEntries(sides.reverse());
  }

  /**
   * The runs of keys that hold every row of a query, ends included. An axis left out is free, and `null`
   * asks for missing values. A date, month or year with no clock covers its whole period. See
   * {@link @planepath/core!PlanePath.rectToNRuns} for `maxRuns`.
   *
   * @throws RangeError for a pair in falling order.
   * @example
   * const scheme = new FittedScheme({ version: 2, axes: [{ name: "city", type: "text", cuts: ["M"] }, { name: "age", type: "number", cuts: [18, 65] }] });
   * [...scheme.ranges({ age: [70, undefined] })]; // [[2, 3]]
   * [...scheme.ranges({ city: "Oslo", age: { anyOf: [null, 70] } })]; // [[3, 3], [5, 5]]
   */
  ranges(
    query: FittedQuery<Name> = {} as FittedQuery<Name>,
    options: RunOptions = {},
  ): IterableIterator<NRange> {
    const names = this.axes.map(({ name }) => name);
    const region = regionOf<FittedValue>(query, names, (axis, ends) => {
      const wantsMissing = ends.length === 1 && isMissing(ends[0]);
      const cells = wantsMissing ? [0, 0] : this.axes[axis].cellsBetween(ends[0], ends.at(-1));
      return [cells.map(BigInt) as NRange<bigint>];
    });
    const root = new SnakeBlock(this.axes.map(({ cells }) => BigInt(cells)));
    return queryRuns([root], (block) => against(region, block), options, 0);
  }

  /**
   * The key as one SQL expression of the columns that are named as the axes. It is never NULL, and does
   * not depend on the session's time zone or on a collation.
   *
   * @example
   * const scheme = new FittedScheme({ version: 2, axes: [{ name: "x", type: "number", cuts: [5] }] });
   * scheme.toSql("clickhouse"); // '(CAST(CASE WHEN toFloat64("x") >= 5e0 THEN 1 ELSE 0 END AS INTEGER))'
   */
  toSql(dialect: SqlDialect): string {
    return fittedSql(this.axes, syntaxOf(dialect));
  }

  /**
   * The scheme as plain data, from which the constructor makes the same scheme again.
   *
   * @example
   * FittedScheme.fit([{ x: 1 }], { axes: ["x"] }).toJSON(); // { version: 2, axes: [{ name: "x", type: "number", cuts: [] }] }
   */
  toJSON(): SavedFit<Name> {
    const axes = this.axes.map(({ name, type, cuts }) => ({
      name: name as Name,
      type,
      cuts: cuts.map((cut) => savedCut(type, cut)),
    }));
    return { version: 2, axes };
  }
}
