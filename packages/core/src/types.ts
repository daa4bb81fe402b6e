/** A whole number of either kind. A `number` must be a safe integer. */
export type Integer = number | bigint;

/** The kind of result that an argument of type `T` gives: `number` or `bigint`. */
export type Like<T extends Integer> = T extends bigint ? bigint : number;

/** A place or a step in the plane, Y upward. Also the Gaussian integer x + iy. */
export type Point<T = number> = [x: T, y: T];

/** Every N from `lo` to `hi`, both included. */
export type NRange<T = number> = [lo: T, hi: T];

/** Quarter turns anticlockwise: as a direction, 0 is east, 1 north, 2 west and 3 south. */
export type Quarter = 0 | 1 | 2 | 3;

/** How a path goes on from a point, as seen along the step that reached it. */
export type Turn = "left" | "right" | "straight" | "reverse";

/** An exact rational number. It need not be in lowest terms. */
export interface Fraction {
  /** Carries the sign. */
  readonly numerator: bigint;
  /** At least 1. */
  readonly denominator: bigint;
}

/** An upright rectangle, edges included. */
export interface Box {
  /** The left edge. */
  readonly xMin: bigint;
  /** The right edge. */
  readonly xMax: bigint;
  /** The bottom edge. */
  readonly yMin: bigint;
  /** The top edge. */
  readonly yMax: bigint;
}
