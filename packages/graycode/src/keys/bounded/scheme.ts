import { checkInteger, type Integer, type NRange, type RunOptions } from "@planepath/core";
import {
  arrayKind,
  checkApart,
  checkArray,
  checkObject,
  doesNotFit,
  mustBe,
  queryRuns,
} from "@planepath/core/internal";
import type { Converter } from "../../paths/converter.js";
import { levelCube } from "../../paths/cubes.js";
import { formOf } from "../../paths/options.js";
import { against } from "../../paths/region.js";
import { quickKeys, spaceConverterFor } from "../../tuned/index.js";
import { type SqlDialect, syntaxOf } from "../dialects.js";
import { type AnyOf, regionOf } from "../query.js";
import type { Time } from "../time.js";
import type { Real } from "./axis.js";
import { type KeySchemeOptions, type SavedScheme, toSaved } from "./format.js";
import { type End, NamedAxis } from "./named-axis.js";
import { keySql, whyNoSql } from "./sql.js";

/** For some axes by name: one value, or the two that it lies between; or any of several. An `undefined` or infinite end is the axis's own. */
export type SchemeQuery = Readonly<
  Record<
    string,
    AnyOf<Real | Time | readonly [Real | Time | undefined, Real | Time | undefined]> | undefined
  >
>;

/**
 * The one definition of a database key, to be saved as JSON, so that rows and queries cannot disagree.
 * Each axis is cut into cells by the rule of {@link GrayGrid}, and the key is the N of a row's cell in a
 * {@link GraySpace}.
 *
 * @example
 * const scheme = new KeyScheme({ axes: [{ name: "lon", min: -180, max: 180, wrap: true }, { name: "lat", min: -90, max: 90 }] });
 * scheme.key({ lon: 190, lat: 0 }) === scheme.key({ lon: -170, lat: 0 }); // true
 */
export class KeyScheme {
  /** The greatest key. */
  readonly maxKey: bigint;
  private readonly saved: SavedScheme;
  private readonly axes: NamedAxis[];
  private readonly converter: Converter;

  /** @throws TypeError or RangeError that names a bad option, or a version that is too new. */
  constructor(options: KeySchemeOptions) {
    this.saved = toSaved(options);
    const { axes, radix, level } = this.saved;
    const cells = BigInt(radix) ** BigInt(level);
    this.maxKey = cells ** BigInt(axes.length) - 1n;
    this.axes = axes.map((axis) => new NamedAxis(axis, cells));
    this.converter = spaceConverterFor(formOf(this.saved, axes.length));
  }

  /**
   * The key of a row, which has a value under each axis's name.
   *
   * @throws RangeError for a value outside the bounds of an axis that does not wrap.
   * @example
   * const days = new KeyScheme({ axes: [{ name: "day", type: "time", min: "2024-01-01", max: "2024-01-10" }], level: 2 });
   * days.key({ day: "2024-01-05T01:00+02:00" }); // 3n
   */
  key(row: object): bigint {
    checkObject("row", row);
    const values = row as Record<string, Real | Time>;
    return this.keyOf((axis) => values[axis.saved.name]);
  }

  /** `row` is the index that an error names. */
  private keyOf(valueOn: (axis: NamedAxis, at: number) => Real | Time, row?: number): bigint {
    const { axes } = this;
    const cells = new Array<number>(axes.length);
    for (let at = 0; at < axes.length; at++) {
      cells[at] = axes[at].quickCell(valueOn(axes[at], at));
      if (cells[at] >= 0) continue;
      const suffix = row === undefined ? "" : `[${row}]`;
      const point = axes.map((axis, each) =>
        axis.cell(axis.saved.name + suffix, valueOn(axis, each)),
      );
      return this.converter.bigIndexOf(point);
    }
    return this.converter.keyOf(cells);
  }

  /**
   * The keys of many rows, given as a Float64Array for each axis, with times in milliseconds.
   *
   * @throws RangeError that names the index of a bad value, or of a key that its array cannot hold;
   * earlier ones may be written.
   * @example
   * const keys = new Float64Array(2);
   * new KeyScheme({ axes: [{ name: "x", min: 0, max: 1 }], level: 1 }).keyBatch({ x: Float64Array.of(0.5, 1) }, keys);
   * [...keys]; // [1, 2]
   */
  keyBatch(
    columns: Readonly<Record<string, Float64Array>>,
    keys: BigUint64Array | Float64Array,
  ): void {
    checkObject("columns", columns);
    checkArray("keys", keys, ["BigUint64Array", "Float64Array"], "keys", keys);
    const arrays = this.axes.map(({ saved: { name } }) => {
      checkArray(name, columns[name], ["Float64Array"], "keys", keys);
      checkApart({ keys }, { [`the column ${name}`]: columns[name] });
      return columns[name];
    });
    const keyAt = (row: number): bigint => this.keyOf((_, at) => arrays[at][row], row);
    const quick = this.axes.map((axis) => axis.quick);
    if (quickKeys(quick, this.converter, arrays, keys, keyAt)) return;
    const isWide = arrayKind(keys) === "BigUint64Array";
    for (let row = 0; row < keys.length; row++) {
      const key = keyAt(row);
      if (key >= 2 ** (isWide ? 64 : 53)) throw doesNotFit("keys", keys, row, key);
      keys[row] = isWide ? key : Number(key);
    }
  }

  /**
   * The middle of a key's cell, by the axes' names, with times in milliseconds.
   *
   * @example
   * new KeyScheme({ axes: [{ name: "x", min: 0, max: 9 }], level: 2 }).decode(4); // { x: 4.5 }
   */
  decode(key: Integer): Record<string, number> {
    checkInteger("key", key, 0);
    if (key > this.maxKey) throw new RangeError(mustBe("key", `at most ${this.maxKey}`, key));
    const point = this.converter.bigPointOf(BigInt(key));
    return Object.fromEntries(
      this.axes.map((axis, at) => [axis.saved.name, axis.middleOf(point[at])]),
    );
  }

  /**
   * The runs of keys that hold every row of a query, edges included. An axis left out is free. On an
   * axis that wraps, the query runs upward from its first value to its second; elsewhere they come in
   * either order, and are clipped. See {@link @planepath/core!PlanePath.rectToNRuns} for `maxRuns`.
   *
   * @example
   * const hours = new KeyScheme({ axes: [{ name: "hour", min: 0, max: 24, wrap: true }], radix: 24, level: 1 });
   * [...hours.ranges({ hour: [22, 2] })]; // [[0n, 2n], [22n, 23n]]
   */
  ranges(query: SchemeQuery = {}, options: RunOptions = {}): IterableIterator<NRange<bigint>> {
    const names = this.axes.map((axis) => axis.saved.name);
    const hasSql = whyNoSql(this.saved) === undefined;
    const region = regionOf<End>(query, names, (axis, ends) =>
      this.axes[axis].cellsBetween(ends[0], ends.at(-1), hasSql),
    );
    const root = levelCube(this.converter.form, this.saved.level);
    return queryRuns([root], (block) => against(region, block), options, 0n);
  }

  /**
   * The key as one SQL expression of the columns that are named as the axes. It is NULL where a value
   * is NULL, NaN or out of bounds. It works in doubles, so a value within 2^-48 of the bounds' size from a
   * cell's edge may get the next cell; {@link ranges} allows for that.
   *
   * @throws RangeError unless the order is reflected `TsF` and the keys fit a signed 64-bit integer.
   * @example
   * new KeyScheme({ axes: [{ name: "x", min: 0, max: 9 }] , level: 1 }).toSql("duckdb").includes('"x"'); // true
   */
  toSql(dialect: SqlDialect): string {
    const syntax = syntaxOf(dialect);
    const reason = whyNoSql(this.saved);
    if (reason) throw new RangeError(`this scheme cannot be written in SQL, as ${reason}`);
    return keySql(this.saved, this.axes, syntax);
  }

  /**
   * The scheme as plain data, from which the constructor makes the same scheme again.
   *
   * @example
   * new KeyScheme({ axes: [{ name: "x", min: 0, max: 1 }] }).toJSON().level; // 33
   */
  toJSON(): SavedScheme {
    return { ...this.saved, axes: this.saved.axes.map((axis) => ({ ...axis })) };
  }
}
