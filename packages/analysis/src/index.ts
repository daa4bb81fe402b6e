/**
 * Exact measures of the C curve at any level, on any stretch and in any rectangle, measures of any path by walking it,
 * and the clustering of Gray order.
 *
 * @module analysis
 */
export { type Clustering, grayClustering } from "./clustering.js";
export {
  type BoundaryRun,
  enclosedArea,
  leftBoundary,
  rightBoundary,
  rightBoundaryRuns,
} from "./curve/boundary.js";
export { generatingFunction, measureByLevel, measureNames } from "./curve/by-level.js";
export { type CurveHull, convexHull } from "./curve/convex-hull.js";
export {
  doubledSegments,
  enclosedRegions,
  firstRepeatedPoint,
  pointCounts,
  type RepeatedPoint,
} from "./curve/counts.js";
export { boundaryDimension } from "./curve/dimension.js";
export { type DirectionCounts, segmentsByDirection } from "./curve/directions.js";
export { boundingBox, type ChordExtents, chordExtents } from "./curve/extents.js";
export { type LinePoints, linePoints } from "./curve/line-points.js";
export { type CurveMeasures, curveMeasures } from "./curve/measures.js";
export type { Placement } from "./curve/placement.js";
export type { GeneratingFunction } from "./curve/rational.js";
export { type RectCounts, rectCounts } from "./curve/rect-counts.js";
export { type StretchBoundary, stretchBoundary } from "./curve/stretch-boundary.js";
export { type StretchMeasures, stretchMeasures } from "./curve/stretch-measures.js";
export type { PointCounts } from "./curve/tally.js";
export { type TilingName, tiling } from "./curve/tilings.js";
export type { Hull } from "./hull.js";
export { type TracedBoundary, walkBoundary } from "./walk/boundary.js";
export { type VisitCounts, walkBoundingBox, walkHull, walkVisits } from "./walk/measures.js";
