import { checkInteger, checkOptions, narrow } from "../checks.js";
import type { Integer, Like, NRange } from "../types.js";
import { cappedRuns, checkCap } from "./capped-runs.js";
import { exactRuns } from "./runs.js";
import type { Judge, Stretch } from "./walk.js";

/** Options of {@link PlanePath.rectToNRuns}. */
export interface RunOptions {
  /** Give at most this many ranges, by joining runs across the smallest gaps that a short search finds. */
  maxRuns?: Integer;
}

export function narrowRange<T extends Integer>([lo, hi]: NRange<bigint>, like: T): NRange<Like<T>> {
  return [narrow("N", lo, like), narrow("N", hi, like)];
}

function* narrowRanges<T extends Integer>(
  ranges: Iterable<NRange<bigint>>,
  like: T,
): Generator<NRange<Like<T>>, void> {
  for (const range of ranges) yield narrowRange(range, like);
}

/** The runs of a region, exact or capped, in the kind of `like`. The options are checked at once. */
export function queryRuns<Part extends Stretch, T extends Integer>(
  roots: readonly Part[],
  judge: Judge<Part>,
  options: RunOptions,
  like: T,
): IterableIterator<NRange<Like<T>>> {
  checkOptions(options, ["maxRuns"]);
  const { maxRuns } = options;
  if (maxRuns === undefined) return narrowRanges(exactRuns(roots, judge as Judge), like);
  checkInteger("maxRuns", maxRuns, 1);
  checkCap(roots, judge as Judge, Number(maxRuns));
  return narrowRanges(cappedRuns(roots, judge as Judge, Number(maxRuns)), like);
}
