import {
  type Block,
  type Box,
  checkInteger,
  type Integer,
  type LevelGrowth,
  type PathTraits,
  PlanePath,
  type Point,
  type Turn,
  trailingOnes,
} from "@planepath/core";
import { tune } from "@planepath/core/internal";
import type { GrayType } from "../codes/options.js";
import { converterFor } from "../tuned/index.js";
import type { Converter } from "./converter.js";
import { cubesOver, rootBlock } from "./cubes.js";
import { canonicalOptions } from "./equivalence.js";
import { type ApplyType, checkPathOptions, formOf, type GrayCodeOptions } from "./options.js";
import { traitsOf } from "./traits.js";

/**
 * A path that visits every point with X ≥ 0 and Y ≥ 0 once, by splitting the digits of N between X
 * and Y with Gray codes before or after. Level k fills a square of side radix^k. The default is
 * Faloutsos' order; an odd radix alone turns it into Peano's curve.
 *
 * @example
 * new GrayCode().nToXY(123); // [12, 1]
 * new GrayCode({ radix: 3, applyType: "FsT", grayType: "modular" }).xyToN(1n, 1n); // 3n
 */
export class GrayCode extends PlanePath {
  /** The radix of the Gray code and of the split. */
  readonly radix: number;
  /** Where Gray codes are applied. */
  readonly applyType: ApplyType;
  /** Which Gray code. */
  readonly grayType: GrayType;
  override readonly traits: PathTraits;
  protected override readonly growth: LevelGrowth;
  private readonly converter: Converter;
  private readonly isDefault: boolean;

  /** @throws RangeError for a radix outside 2 to 65,536, or an unknown type. */
  constructor(options: GrayCodeOptions = {}) {
    super();
    const checked = checkPathOptions(options);
    this.radix = checked.radix;
    this.applyType = checked.applyType;
    this.grayType = checked.grayType;
    this.traits = traitsOf(checked);
    this.growth = { factor: this.radix ** 2, shortBy: 1 };
    const canonical = canonicalOptions(checked);
    this.isDefault = this.radix === 2 && canonical.applyType === "TsF";
    this.converter = converterFor(formOf(canonical));
    tune(this, GrayCode.prototype, this.converter.shortcuts);
  }

  override nToTurn(n: Integer): Turn {
    if (!this.isDefault) return super.nToTurn(n);
    checkInteger("n", n, 1);
    // N = 2m − 1 and 2m turn alike: left if m ends in an even number of 0 bits, as m − 1 does in 1 bits.
    const mLessOne = typeof n === "bigint" ? (n - 1n) >> 1n : Math.floor((n - 1) / 2);
    return trailingOnes(mLessOne) % 2 === 0 ? "left" : "reverse";
  }

  override rootBlock(n: bigint): Block {
    checkInteger("n", n, 0);
    return rootBlock(this.converter.form, BigInt(n));
  }

  protected override locate(n: number): Point {
    return this.converter.locate(n);
  }

  protected override locateBig(n: bigint): Point<bigint> {
    return this.converter.locateBig(n);
  }

  protected override find(x: number, y: number): number | undefined {
    return x < 0 || y < 0 ? undefined : this.converter.find(x, y);
  }

  protected override findAllBig(x: bigint, y: bigint): bigint[] {
    return x < 0n || y < 0n ? [] : [this.converter.findBig(x, y)];
  }

  protected override blocksOver(box: Box): Block[] {
    return cubesOver(this.converter.form, [
      [box.xMin, box.xMax],
      [box.yMin, box.yMax],
    ]);
  }
}
