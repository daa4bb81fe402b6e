import type { PlanePath, Point } from "@planepath/core";

/** Steps under one leaf of the tree. */
const LEAF = 16;

/** A region to search, as `[xMin, yMin, xMax, yMax]`. It may shrink while the search goes on. */
export type Region = [number, number, number, number];

/** The steps of a stretch, as seen from its first point, in a tree of bounding boxes. */
export class StepIndex {
  readonly origin: Point<bigint>;
  readonly steps: number;
  private readonly coordinates: Float64Array;
  private readonly boxes: Float64Array;

  constructor(path: PlanePath, first: bigint, last: bigint) {
    this.origin = path.nToXY(first);
    this.steps = Number(last - first);
    this.coordinates = new Float64Array(2 * (this.steps + 1));
    let at = 0;
    for (const point of path.points(first, last)) {
      for (const axis of [0, 1]) this.coordinates[at++] = Number(point[axis] - this.origin[axis]);
    }
    this.boxes = new Float64Array(16 * Math.ceil(this.steps / LEAF) + 8);
    if (!this.measure(1, 0, this.steps).every(Number.isSafeInteger)) {
      throw new RangeError(
        "a traced stretch must stay within the limit of 2^53 units from its start",
      );
    }
  }

  point(index: number): Point<bigint> {
    return [BigInt(this.coordinates[2 * index]), BigInt(this.coordinates[2 * index + 1])];
  }

  /** The lowest point, and the leftmost of those. */
  lowest(): Point<bigint> {
    const { coordinates } = this;
    let best = 0;
    for (let at = 2; at < coordinates.length; at += 2) {
      if ((coordinates[at + 1] - coordinates[best + 1] || coordinates[at] - coordinates[best]) < 0)
        best = at;
    }
    return this.point(best / 2);
  }

  /** Visits the two ends of every step whose bounding box meets the region. */
  search(region: Region, visit: (a: Point<bigint>, b: Point<bigint>) => void): void {
    const meets = (box: ArrayLike<number>, at: number): boolean =>
      box[at] <= region[2] &&
      box[at + 1] <= region[3] &&
      box[at + 2] >= region[0] &&
      box[at + 3] >= region[1];
    const descend = (node: number, from: number, to: number): void => {
      if (!meets(this.boxes, 4 * node)) return;
      if (to - from > LEAF) {
        descend(2 * node, from, (from + to) >> 1);
        descend(2 * node + 1, (from + to) >> 1, to);
        return;
      }
      for (let step = from; step < to; step++) {
        if (meets(this.boxOfPoints(step, step + 1), 0))
          visit(this.point(step), this.point(step + 1));
      }
    };
    descend(1, 0, this.steps);
  }

  private boxOfPoints(from: number, to: number): Region {
    const box: Region = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = 2 * from; at < 2 * to + 2; at++) {
      box[at & 1] = Math.min(box[at & 1], this.coordinates[at]);
      box[2 + (at & 1)] = Math.max(box[2 + (at & 1)], this.coordinates[at]);
    }
    return box;
  }

  private measure(node: number, from: number, to: number): number[] {
    let box: number[];
    if (to - from <= LEAF) {
      box = this.boxOfPoints(from, to);
    } else {
      const late = this.measure(2 * node + 1, (from + to) >> 1, to);
      box = this.measure(2 * node, from, (from + to) >> 1).map((edge, at) =>
        (at < 2 ? Math.min : Math.max)(edge, late[at]),
      );
    }
    this.boxes.set(box, 4 * node);
    return box;
  }
}
