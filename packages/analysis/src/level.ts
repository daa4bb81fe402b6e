import { checkBetween, type Integer } from "@planepath/core";

export function checkLevel(level: Integer): number {
  return checkBetween("level", level, 0, 10000);
}

export function powerOfTwo(exponent: number): bigint {
  return 1n << BigInt(exponent);
}
