import type { NRange, Verdict } from "@planepath/core";

/** The wanted coordinates of each axis, as ranges that neither touch nor overlap. An axis left out is free. */
export type Region = ReadonlyArray<[axis: number, ranges: NRange<bigint>[]]>;

/** The least and the greatest coordinate of a block on one axis. */
export interface Extent {
  readonly min: bigint;
  readonly max: bigint;
}

/** Whether a search for the points of a region takes a block, skips it or splits it. */
export function against(region: Region, { sides }: { sides: readonly Extent[] }): Verdict {
  let verdict: Verdict = "take";
  for (const [axis, ranges] of region) {
    const { min, max } = sides[axis];
    const met = ranges.find((range) => range[0] <= max && min <= range[1]);
    if (!met) return "skip";
    if (min < met[0] || max > met[1]) verdict = "split";
  }
  return verdict;
}
