import {
  checkBetween,
  checkInteger,
  type Integer,
  type Like,
  type NRange,
  type RunOptions,
} from "@planepath/core";
import {
  bigLength,
  checkReal,
  checkSameKind,
  max,
  min,
  mustBe,
  queryRuns,
  safe,
} from "@planepath/core/internal";
import type { GrayType } from "../codes/options.js";
import { spaceConverterFor } from "../tuned/index.js";
import type { Converter } from "./converter.js";
import { cubesOver, levelOver } from "./cubes.js";
import {
  type ApplyType,
  checkPathOptions,
  formOf,
  type GrayCodeOptions,
  MAX_DIMENSIONS,
} from "./options.js";
import { against, type Region } from "./region.js";

/** The descent holds a block for each bit of N below its top, each as long as N. */
const MAX_BIT_PRODUCT = 2 ** 28;

/** Each digit of N takes some bytes while it is worked out. */
const MAX_N_BITS = 2 ** 23;

/** Which Gray order, in how many dimensions. */
export interface GraySpaceOptions extends GrayCodeOptions {
  /** From 1 to 64. */
  dimensions: Integer;
}

/**
 * Gray order in any number of dimensions. The digits of N go to the axes in turn, the lowest to
 * the first, so two dimensions give {@link GrayCode}. It follows the same rules for `number` and `bigint`.
 *
 * @example
 * const space = new GraySpace({ dimensions: 3, radix: 3 });
 * [2, 3, 4].map((n) => space.nToPoint(n)); // [[2, 0, 0], [2, 1, 0], [1, 1, 0]]
 */
export class GraySpace {
  /** How many coordinates a point has. */
  readonly dimensions: number;
  /** The radix of the Gray code and of the split. */
  readonly radix: number;
  /** Where Gray codes are applied. */
  readonly applyType: ApplyType;
  /** Which Gray code. */
  readonly grayType: GrayType;
  private readonly converter: Converter;

  /** @throws RangeError for dimensions outside 1 to 64, a radix outside 2 to 65,536, or an unknown type. */
  constructor(options: GraySpaceOptions) {
    const checked = checkPathOptions(options);
    this.dimensions = checkBetween("dimensions", options.dimensions, 1, MAX_DIMENSIONS);
    this.radix = checked.radix;
    this.applyType = checked.applyType;
    this.grayType = checked.grayType;
    this.converter = spaceConverterFor(formOf(checked, this.dimensions));
  }

  /**
   * The point at a whole N.
   *
   * @example
   * new GraySpace({ dimensions: 3 }).nToPoint(100); // [7, 2, 1]
   */
  nToPoint<T extends Integer>(n: T): Like<T>[] {
    checkInteger("n", n, 0);
    if (typeof n === "bigint") return this.converter.bigPointOf(n) as Like<T>[];
    const point = this.converter.pointOf(n as number);
    safe("the coordinate", point[0]);
    return point as Like<T>[];
  }

  /**
   * The N of a point, or `undefined` if a coordinate is negative. A fractional coordinate goes to
   * the nearest integer, halves upward.
   *
   * @example
   * new GraySpace({ dimensions: 3 }).pointToN([7n, 2n, 1n]); // 100n
   */
  pointToN<T extends Integer>(point: ArrayLike<T>): Like<T> | undefined {
    const whole = this.latticePoint("point", point);
    if (whole.some((value) => value < 0)) return undefined;
    if (typeof whole[0] === "number")
      return safe("N", this.converter.indexOf(whole as number[])) as Like<T>;
    const greatest = (whole as bigint[]).reduce(max);
    if (greatest > 0xffffffffffffffffn && this.dimensions * bigLength(greatest) > MAX_N_BITS)
      throw new RangeError(
        "the bits of the largest coordinate times the dimensions must be within the limit of 2^23",
      );
    return this.converter.bigIndexOf(whole as bigint[]) as Like<T>;
  }

  /**
   * The maximal runs of N in a box, lazily and ascending. The corners are included, and may come in
   * any order. For a partial match, give the free axes their whole range. See
   * {@link @planepath/core!PlanePath.rectToNRuns} for `maxRuns`.
   *
   * @example
   * const bits = new GraySpace({ dimensions: 4 });
   * [...bits.boxToNRuns([1, 0, 0, 0], [1, 1, 1, 1])]; // [[1, 2], [5, 6], [9, 10], [13, 14]]
   */
  boxToNRuns<T extends Integer>(
    corner: ArrayLike<T>,
    opposite: ArrayLike<T>,
    options: RunOptions = {},
  ): IterableIterator<NRange<Like<T>>> {
    const first = this.latticePoint("corner", corner).map(BigInt);
    const second = this.latticePoint("opposite", opposite).map(BigInt);
    checkSameKind("opposite[0]", opposite[0], "corner[0]", corner[0]);
    const box = first.map(
      (a, axis): NRange<bigint> => [min(a, second[axis]), max(a, second[axis])],
    );
    this.checkSize(box);
    const roots = cubesOver(this.converter.form, box);
    // Testing blocks takes most of the time, and an axis that is wanted whole needs no test.
    const region: Region = box
      .map((range, axis): Region[number] => [axis, [range]])
      .filter((wanted) => roots.some((root) => against([wanted], root) !== "take"));
    return queryRuns(roots, (block) => against(region, block), options, corner[0]);
  }

  private latticePoint(name: string, point: ArrayLike<Integer>): Integer[] {
    if (!Array.isArray(point) && !ArrayBuffer.isView(point))
      throw new TypeError(mustBe(name, "an array", point));
    if (point.length !== this.dimensions)
      throw new RangeError(mustBe(`${name}.length`, `${this.dimensions}`, point.length));
    const whole: Integer[] = [];
    while (whole.length < point.length) {
      const value = point[whole.length];
      // Building a coordinate's name for an error takes longer than converting it, so that is done only when needed.
      if (!(Number.isSafeInteger(value) && typeof point[0] === "number")) {
        checkReal(`${name}[${whole.length}]`, value);
        checkSameKind(`${name}[${whole.length}]`, value, `${name}[0]`, point[0]);
      }
      whole.push(typeof value === "number" ? Math.round(value) + 0 : value);
    }
    return whole;
  }

  private checkSize(box: NRange<bigint>[]): void {
    const { dimensions, radix } = this;
    const farBits = dimensions * Math.max(...box.map(([, hi]) => bigLength(hi)));
    const depthBits =
      dimensions *
      Math.min(farBits / dimensions, Math.ceil(levelOver(radix, box) * Math.log2(radix)));
    if (depthBits * farBits > MAX_BIT_PRODUCT) {
      throw new RangeError(
        `the bits of N that vary in a box (${depthBits}) times all its bits (${farBits}) must be within the limit of 2^28`,
      );
    }
  }
}
