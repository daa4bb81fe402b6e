import {
  checkBetween,
  type Integer,
  type NRange,
  type Point,
  type RunOptions,
} from "@planepath/core";
import { checkObject, max, min, mustBe } from "@planepath/core/internal";
import type { Converter } from "../../paths/converter.js";
import { canonicalOptions } from "../../paths/equivalence.js";
import { GrayCode } from "../../paths/gray-code.js";
import { formOf, type GrayCodeOptions } from "../../paths/options.js";
import { converterFor, QuickAxis } from "../../tuned/index.js";
import { Axis, type Real, subtract, toFraction } from "./axis.js";

/** Which grid, and which path through it. */
export interface GrayGridOptions extends GrayCodeOptions {
  /** Two opposite corners of the area, in any order. */
  bounds: readonly [x1: Real, y1: Real, x2: Real, y2: Real];
  /** The area is cut into radix^level columns and as many rows. From 0 to 10,000. */
  level: Integer;
}

function axisBetween(name: string, first: Real, second: Real, cells: bigint): Axis {
  const a = toFraction(`the bounds' ${name}1`, first);
  const b = toFraction(`the bounds' ${name}2`, second);
  const { numerator } = subtract(b, a);
  if (numerator === 0n) throw new RangeError(`the bounds' ${name}1 and ${name}2 must differ`);
  return numerator > 0n ? new Axis(a, b, cells) : new Axis(b, a, cells);
}

/**
 * Gray order as a database key for real coordinates, such as longitude and latitude. On each axis,
 * `cell = floor((value − low) / (high − low) × radix^level)` in exact arithmetic, and `high` itself
 * goes to the last cell. Rows and queries use this one rule, so a query never loses a row.
 *
 * @example
 * const grid = new GrayGrid({ bounds: [-180, -90, 180, 90], level: 16 });
 * grid.cell(2.3522, 48.8566); // [33196n, 50556n]
 */
export class GrayGrid {
  /** The path that numbers the cells. */
  readonly path: GrayCode;
  /** The greatest key, radix^(2 × level) − 1. */
  readonly maxKey: bigint;
  private readonly cells: bigint;
  private readonly x: Axis;
  private readonly y: Axis;
  private readonly quickX: QuickAxis;
  private readonly quickY: QuickAxis;
  private readonly converter: Converter;

  /** @throws RangeError for bounds with no width or no height. */
  constructor(options: GrayGridOptions) {
    checkObject("options", options);
    const { bounds } = options;
    if (!Array.isArray(bounds) || bounds.length !== 4)
      throw new TypeError(mustBe("bounds", "[x1, y1, x2, y2]", bounds));
    this.path = new GrayCode(options);
    this.cells = BigInt(this.path.radix) ** BigInt(checkBetween("level", options.level, 0, 10000));
    this.maxKey = this.cells ** 2n - 1n;
    this.x = axisBetween("X", bounds[0], bounds[2], this.cells);
    this.y = axisBetween("Y", bounds[1], bounds[3], this.cells);
    this.quickX = new QuickAxis(this.x);
    this.quickY = new QuickAxis(this.y);
    this.converter = converterFor(formOf(canonicalOptions(this.path)));
  }

  /**
   * The column that holds an X, or `undefined` outside the bounds.
   *
   * @example
   * new GrayGrid({ bounds: [0, 0, 1, 1], level: 2 }).column(0.25); // 1n
   */
  column(x: Real): bigint | undefined {
    return this.inside(this.x.place(toFraction("x", x)));
  }

  /**
   * The row that holds a Y, or `undefined` outside the bounds.
   *
   * @example
   * new GrayGrid({ bounds: [0, 0, 1, 1], level: 2 }).row(1); // 3n
   */
  row(y: Real): bigint | undefined {
    return this.inside(this.y.place(toFraction("y", y)));
  }

  private inside(cell: bigint): bigint | undefined {
    return cell >= 0n && cell < this.cells ? cell : undefined;
  }

  /**
   * The column and row that hold a point.
   *
   * @throws RangeError outside the bounds.
   * @example
   * new GrayGrid({ bounds: [0, 0, 1, 1], level: 2 }).cell("0.5", 0); // [2n, 0n]
   */
  cell(x: Real, y: Real): Point<bigint> {
    const [column, row] = [this.column(x), this.row(y)];
    if (column === undefined) throw new RangeError(mustBe("x", "within the bounds", x));
    if (row === undefined) throw new RangeError(mustBe("y", "within the bounds", y));
    return [column, row];
  }

  /**
   * The key of a point: the N of its cell.
   *
   * @throws RangeError outside the bounds.
   * @example
   * new GrayGrid({ bounds: [0, 0, 1, 1], level: 2 }).key(0.5, 0); // 6n
   */
  key(x: Real, y: Real): bigint {
    const column = this.quickX.cell(x);
    const row = this.quickY.cell(y);
    if (column < 0 || row < 0) return this.path.xyToN(...this.cell(x, y)) as bigint;
    return this.converter.keyAt(column, row);
  }

  /**
   * The runs of keys that hold every point of a rectangle, edges included. It may reach outside the
   * bounds. See {@link @planepath/core!PlanePath.rectToNRuns} for `maxRuns`.
   *
   * @example
   * [...new GrayGrid({ bounds: [0, 0, 1, 1], level: 2 }).ranges(-5, -5, 0.3, 0.3)]; // [[0n, 3n]]
   */
  ranges(
    x1: Real,
    y1: Real,
    x2: Real,
    y2: Real,
    options: RunOptions = {},
  ): IterableIterator<NRange<bigint>> {
    const xs = [this.x.place(toFraction("x1", x1)), this.x.place(toFraction("x2", x2))];
    const ys = [this.y.place(toFraction("y1", y1)), this.y.place(toFraction("y2", y2))];
    // What lies past the last cell is cut off, and the path has nothing at −1.
    const [[left, right], [bottom, top]] = [xs, ys].map(([a, b]) =>
      min(a, b) === this.cells ? [-1n, -1n] : [min(a, b), min(max(a, b), this.cells - 1n)],
    );
    return this.path.rectToNRuns(left, bottom, right, top, options);
  }
}
