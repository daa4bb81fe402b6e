import {
  checkInteger,
  type Integer,
  type NRange,
  type PlanePath,
  showValue,
} from "@planepath/core";
import { checkSameKind, mustBe } from "@planepath/core/internal";

export function checkPath(path: PlanePath): void {
  if (typeof path?.nToXY !== "function") throw new TypeError(mustBe("path", "a PlanePath", path));
}

export function checkStretch(path: PlanePath, from: Integer, to: Integer): NRange<bigint> {
  checkPath(path);
  checkInteger("from", from, 0);
  checkInteger("to", to, 0);
  checkSameKind("to", to, "from", from);
  if (to < from) throw new RangeError(mustBe("to", `at least from, ${showValue(from)}`, to));
  return [BigInt(from), BigInt(to)];
}
