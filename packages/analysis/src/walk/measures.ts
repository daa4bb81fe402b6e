import type { Box, Integer, PlanePath, Point } from "@planepath/core";
import { boxBetween, boxUnion } from "@planepath/core/internal";
import { areaOf, type Hull, hullOf } from "../hull.js";
import { checkStretch } from "../stretch.js";

/** How often a stretch of a path comes back to its points and its steps. */
export interface VisitCounts {
  /** How many points it visits at all. */
  distinct: bigint;
  /** How many points it visits exactly once, twice, and so on up to the path's `maxVisits`. */
  byVisits: bigint[];
  /** How many of its steps join the same two points as an earlier one. */
  repeatedSteps: bigint;
}

/** How many points are collected before they are merged into the hull. */
const HULL_BATCH = 4096;

/**
 * The bounding box of any stretch of any path, by walking it.
 *
 * @example
 * walkBoundingBox(new GrayCode(), 4, 9); // { xMin: 2n, xMax: 3n, yMin: 0n, yMax: 3n }
 */
export function walkBoundingBox<T extends Integer>(path: PlanePath, from: T, to: T): Box {
  const [first, last] = checkStretch(path, from, to);
  let box = boxBetween(path.nToXY(first), path.nToXY(last));
  for (const point of path.points(first, last)) box = boxUnion(box, boxBetween(point, point));
  return box;
}

/**
 * The convex hull of any stretch of any path, by walking it.
 *
 * @example
 * walkHull(new CCurve(), 0, 2).vertices; // [[0n, 0n], [1n, 0n], [1n, 1n]]
 */
export function walkHull<T extends Integer>(path: PlanePath, from: T, to: T): Hull {
  let kept: Point<bigint>[] = [];
  let waiting = 0;
  for (const point of path.points(...checkStretch(path, from, to))) {
    kept.push(point);
    if (++waiting % HULL_BATCH === 0) kept = hullOf(kept);
  }
  const vertices = hullOf(kept);
  return { vertices, area: areaOf(vertices) };
}

/**
 * The visit counts of any stretch of any path, by walking it in constant memory.
 *
 * @example
 * walkVisits(new CCurve(), 0, 64); // { distinct: 57n, byVisits: [49n, 8n, 0n, 0n], repeatedSteps: 5n }
 */
export function walkVisits<T extends Integer>(path: PlanePath, from: T, to: T): VisitCounts {
  const [first, last] = checkStretch(path, from, to);
  const counts = {
    distinct: 0n,
    byVisits: new Array<bigint>(path.traits.maxVisits).fill(0n),
    repeatedSteps: 0n,
  };
  for (let n = first; n <= last; n++) {
    const here = path.nToXY(n);
    const visits = path.xyToNList(...here).filter((other) => other >= first && other <= last);
    if (visits[0] === n) {
      counts.distinct++;
      counts.byVisits[visits.length - 1]++;
    }
    if (n < last) {
      const steps = path.xyxyToNList(...here, ...path.nToXY(n + 1n), { either: true });
      if (steps.some((other) => other >= first && other < n)) counts.repeatedSteps++;
    }
  }
  return counts;
}
