import { checkBetween, checkReal, MAX_BITS, mustBe, safe } from "../checks.js";
import { bigLength } from "../numbers/bits.js";
import type { Integer } from "../types.js";

/** How a path's levels grow: level k runs from N = 0 to N = `factor`^k − `shortBy`. */
export interface LevelGrowth {
  /** How many times larger each level is than the one before. */
  readonly factor: number;
  /** 0 where levels count segments, 1 where they count points. */
  readonly shortBy: 0 | 1;
}

export function levelEnd({ factor, shortBy }: LevelGrowth, level: Integer): Integer {
  const most = Math.floor((MAX_BITS - 1 + shortBy) / Math.log2(factor));
  checkReal("level", level);
  if (level > most) {
    throw new RangeError(mustBe("level", `at most ${most}, for the limit of 2^20 bits`, level));
  }
  const count = checkBetween("level", level, 0, most);
  if (typeof level === "bigint") return BigInt(factor) ** level - BigInt(shortBy);
  let size = 1;
  for (let done = 0; done < count; done++) size *= factor;
  return safe(`the end of level ${level}`, size - shortBy);
}

export function levelOf({ factor, shortBy }: LevelGrowth, n: Integer): Integer {
  checkN("n", n);
  if (typeof n === "number") {
    let level = 0;
    for (let size = 1; size - shortBy < n; size *= factor) level++;
    return level;
  }
  let level = BigInt(Math.max(0, Math.floor(bigLength(n) / Math.log2(factor)) - 2));
  const step = BigInt(factor);
  for (let size = step ** level; size - BigInt(shortBy) < n; size *= step) level++;
  return level;
}

/** Accepts an N, which may be fractional. */
export function checkN(name: string, n: unknown): asserts n is Integer {
  checkReal(name, n);
  if (n < 0) throw new RangeError(mustBe(name, "at least 0, not negative", n));
}
