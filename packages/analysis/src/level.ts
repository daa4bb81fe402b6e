import { checkBetween, type Integer } from "@planepath/core";

export const MAX_LEVEL = 10000;

export function checkLevel(level: Integer): number {
  return checkBetween("level", level, 0, MAX_LEVEL);
}

export function powerOfTwo(exponent: number): bigint {
  return 1n << BigInt(exponent);
}
