import { longerAxis, splitAtMedian } from "./partition.js";

/** The ends of the strokes that are still to be drawn, in a k-d tree. Stroke k has the ends 2k and 2k + 1. */
export class NearestEnds {
  /** X, Y and the end's number. The root of any range is in its middle. */
  private readonly records: Int32Array;
  private readonly axes: Uint8Array;
  /** For each root, how many ends are left in its range. */
  private readonly left: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly isDrawn: Uint8Array;
  private best = -1;
  private least = 0;

  constructor(count: number, coordinate: (end: number, axis: number) => number) {
    this.records = new Int32Array(3 * count).map((_, at) =>
      at % 3 === 2 ? (at - 2) / 3 : coordinate(Math.floor(at / 3), at % 3),
    );
    this.axes = new Uint8Array(count);
    this.left = new Int32Array(count);
    this.placeOf = new Int32Array(count);
    this.isDrawn = new Uint8Array(count / 2);
    this.build(0, count);
  }

  private build(low: number, high: number): void {
    if (low >= high) return;
    const axis = longerAxis(this.records, 3, low, high);
    const root = splitAtMedian(this.records, 3, low, high, axis);
    this.axes[root] = axis;
    this.left[root] = high - low;
    this.placeOf[this.records[3 * root + 2]] = root;
    this.build(low, root);
    this.build(root + 1, high);
  }

  private search(low: number, high: number, x: number, y: number): void {
    const root = (low + high) >> 1;
    if (low >= high || this.left[root] === 0) return;
    const { records } = this;
    const dx = x - records[3 * root];
    const dy = y - records[3 * root + 1];
    const end = records[3 * root + 2];
    if (dx * dx + dy * dy < this.least && !this.isDrawn[end >> 1]) {
      this.least = dx * dx + dy * dy;
      this.best = end;
    }
    const beyond = this.axes[root] === 0 ? dx : dy;
    this.search(beyond < 0 ? low : root + 1, beyond < 0 ? root : high, x, y);
    if (beyond * beyond < this.least)
      this.search(beyond < 0 ? root + 1 : low, beyond < 0 ? high : root, x, y);
  }

  private remove(end: number): void {
    for (let [low, high, root] = [0, this.left.length, -1]; root !== this.placeOf[end]; ) {
      root = (low + high) >> 1;
      this.left[root]--;
      if (this.placeOf[end] < root) high = root;
      else low = root + 1;
    }
  }

  /** The end nearest to a point, whose stroke then counts as drawn. */
  take(x: number, y: number): number {
    this.least = Infinity;
    this.search(0, this.left.length, x, y);
    this.isDrawn[this.best >> 1] = 1;
    this.remove(this.best);
    this.remove(this.best ^ 1);
    return this.best;
  }
}
