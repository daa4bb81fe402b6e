import { checkInteger, type Integer, type NRange } from "@planepath/core";
import { checkSameKind, complaint, show } from "@planepath/core/internal";

export function checkStretch(from: Integer, to: Integer): NRange<bigint> {
  checkInteger("from", from, 0);
  checkInteger("to", to, 0);
  checkSameKind("to", to, "from", from);
  if (to < from) throw new RangeError(complaint("to", `at least from, ${show(from)}`, to));
  return [BigInt(from), BigInt(to)];
}
