import { CCurve } from "@planepath/ccurve";
import { checkBetween, type Integer, type Point } from "@planepath/core";
import { checkLevel, powerOfTwo } from "../level.js";
import { RECURRENCES, termAt } from "./recurrences.js";

/** How many points there are, by how often they are visited. */
export interface PointCounts {
  /** Visited at all. */
  distinct: bigint;
  /** Visited exactly once. */
  single: bigint;
  /** Visited exactly twice. */
  double: bigint;
  /** Visited exactly three times. */
  triple: bigint;
  /** Visited exactly four times. */
  quadruple: bigint;
}

/** A point that is visited more than once. */
export interface RepeatedPoint {
  /** Where it is. */
  point: Point<bigint>;
  /** Every N there, ascending. */
  ns: bigint[];
}

/**
 * How many points a level of the C curve visits once, twice, three and four times.
 *
 * @example
 * pointCounts(12); // { distinct: 3073n, single: 2135n, double: 853n, triple: 84n, quadruple: 1n }
 */
export function pointCounts(level: Integer): PointCounts {
  const k = checkLevel(level);
  const double = termAt(RECURRENCES.double, k);
  const triple = termAt(RECURRENCES.triple, k);
  const quadruple = termAt(RECURRENCES.quadruple, k);
  const single = powerOfTwo(k) + 1n - 2n * double - 3n * triple - 4n * quadruple;
  return { distinct: single + double + triple + quadruple, single, double, triple, quadruple };
}

/**
 * How many unit segments a level of the C curve travels in both directions.
 *
 * @example
 * doubledSegments(12); // 499n
 */
export function doubledSegments(level: Integer): bigint {
  return termAt(RECURRENCES.doubledSegments, checkLevel(level));
}

/** Euler's formula for a connected drawing: bounded faces = edges − vertices + 1. */
export function regionsFrom(level: number, doubled: bigint, distinct: bigint): bigint {
  return powerOfTwo(level) - doubled - distinct + 1n;
}

/**
 * How many regions a level of the C curve encloses.
 *
 * @example
 * enclosedRegions(12); // 525n
 */
export function enclosedRegions(level: Integer): bigint {
  return regionsFrom(checkLevel(level), doubledSegments(level), pointCounts(level).distinct);
}

/**
 * The earliest point of the C curve that is visited 2, 3 or 4 times in all.
 *
 * @example
 * firstRepeatedPoint(3); // { point: [18n, -7n], ns: [189n, 279n, 281n] }
 */
export function firstRepeatedPoint(visits: Integer): RepeatedPoint {
  const wanted = checkBetween("visits", visits, 2, 4);
  const curve = new CCurve();
  for (let n = 0n; ; n++) {
    const ns = curve.nToNList(n);
    if (ns.length === wanted) return { point: curve.nToXY(n), ns };
  }
}
