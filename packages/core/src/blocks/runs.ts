// The N in a region. The region is given as a `judge`, which takes the blocks inside it and skips those outside.
import type { NRange } from "../types.js";
import { BlockWalk, type Judge, type Stretch } from "./walk.js";

/** The maximal runs of N in the region, ascending. */
export function* exactRuns(
  roots: readonly Stretch[],
  judge: Judge,
): Generator<NRange<bigint>, void> {
  const walk = new BlockWalk(roots, judge, true);
  let run: NRange<bigint> | undefined;
  for (let block = walk.next(); block; block = walk.next()) {
    if (run && run[1] + 1n === block.first) {
      run[1] = block.last;
    } else {
      if (run) yield run;
      run = [block.first, block.last];
    }
  }
  if (run) yield run;
}

export function firstInside(roots: readonly Stretch[], judge: Judge): bigint | undefined {
  return new BlockWalk(roots, judge, true).next()?.first;
}

export function lastInside(roots: readonly Stretch[], judge: Judge): bigint | undefined {
  return new BlockWalk(roots, judge, false).next()?.last;
}
