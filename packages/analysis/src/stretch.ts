import {
  checkInteger,
  type Integer,
  type NRange,
  type PlanePath,
  showValue,
} from "@planepath/core";
import { checkSameKind, mustBe } from "@planepath/core/internal";
import { powerOfTwo } from "./level.js";

export function checkPath(path: PlanePath): void {
  if (typeof path?.nToXY !== "function") throw new TypeError(mustBe("path", "a PlanePath", path));
}

function checkEnds(from: Integer, to: Integer): NRange<bigint> {
  checkInteger("from", from, 0);
  checkInteger("to", to, 0);
  if (to < from) throw new RangeError(mustBe("to", `at least from, ${showValue(from)}`, to));
  return [BigInt(from), BigInt(to)];
}

export function checkStretch(path: PlanePath, from: Integer, to: Integer): NRange<bigint> {
  checkPath(path);
  const ends = checkEnds(from, to);
  checkSameKind("to", to, "from", from);
  return ends;
}

/** For a stretch of the C curve that has to lie within a level. */
export function checkCurveStretch(from: Integer, to: Integer, level: number): NRange<bigint> {
  const ends = checkEnds(from, to);
  if (to > powerOfTwo(level))
    throw new RangeError(mustBe("to", `within the limit of 2^${level}`, to));
  return ends;
}
