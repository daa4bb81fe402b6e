import {
  type Block,
  type Box,
  checkInteger,
  type Integer,
  type LevelGrowth,
  type PathTraits,
  PlanePath,
  type Point,
  type Quarter,
  type Turn,
} from "@planepath/core";
import { tune } from "@planepath/core/internal";
import { blocksOver, rootBlock } from "./blocks.js";
import { direction, nextTurn, type QuarterTurn, stepOf, turn } from "./direction.js";
import { find, findAll, findAllBig, locate, locateBig, SHORTCUTS } from "./tuned/index.js";

const TURN_NAMES: readonly Turn[] = ["straight", "left", "reverse", "right"];

/**
 * The Lévy C curve on the integer grid. Level k + 1 is level k followed by a copy turned left, and
 * level k runs from N = 0 to N = 2^k. A point is visited at most four times.
 *
 * @example
 * const curve = new CCurve();
 * curve.nToXY(123); // [11, -8]
 * curve.xyToNList(-2, 3); // [7, 9]
 */
export class CCurve extends PlanePath {
  override readonly traits: PathTraits = {
    name: "ccurve",
    xMinimum: undefined,
    yMinimum: undefined,
    xNegativeAtN: 6,
    yNegativeAtN: 22,
    dxMinimum: -1,
    dxMaximum: 1,
    dyMinimum: -1,
    dyMaximum: 1,
    turns: ["left", "right", "straight", "reverse"],
    maxVisits: 4,
    parameters: [],
  };

  protected override readonly growth: LevelGrowth = { factor: 2, shortBy: 0 };

  constructor() {
    super();
    tune(this, CCurve.prototype, SHORTCUTS);
  }

  /**
   * The direction of the step from N to N+1, in quarter turns anticlockwise from east.
   *
   * @example
   * new CCurve().direction(11); // 3
   */
  direction(n: Integer): Quarter {
    return direction(n);
  }

  /**
   * The turn at N ≥ 1, in quarter turns to the left.
   *
   * @example
   * [1, 2, 4, 8].map((n) => new CCurve().turn(n)); // [1, 0, -1, 2]
   */
  turn(n: Integer): QuarterTurn {
    return turn(n);
  }

  /**
   * The turn at N+1, in quarter turns to the left.
   *
   * @example
   * new CCurve().nextTurn(11); // -1
   */
  nextTurn(n: Integer): QuarterTurn {
    return nextTurn(n);
  }

  override nToTurn(n: Integer): Turn {
    return TURN_NAMES[turn(n) & 3];
  }

  override rootBlock(n: bigint): Block {
    checkInteger("n", n, 0);
    return rootBlock(BigInt(n));
  }

  protected override locate(n: number): Point {
    return locate(n);
  }

  protected override locateBig(n: bigint): Point<bigint> {
    return locateBig(n);
  }

  protected override find(x: number, y: number): number | undefined {
    return find(x, y);
  }

  protected override findAll(x: number, y: number): number[] {
    return findAll(x, y);
  }

  protected override findAllBig(x: bigint, y: bigint): bigint[] {
    return findAllBig(x, y);
  }

  protected override blocksOver(box: Box): Block[] {
    return blocksOver(box);
  }

  protected override step(n: Integer): Point<Integer> {
    const step = stepOf(direction(n));
    return typeof n === "bigint" ? [BigInt(step[0]), BigInt(step[1])] : step;
  }
}
