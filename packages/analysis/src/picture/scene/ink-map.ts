import type { Point } from "@planepath/core";
import type { Layer } from "./scene.js";

/** Which small squares of a picture have ink in them. */
export class InkMap {
  private readonly columns: number;
  private readonly rows: number;
  /** A bit for each square. */
  private readonly bits: Uint8Array;

  constructor(
    { width, height }: { width: number; height: number },
    private readonly side: number,
  ) {
    this.columns = Math.ceil(width / side);
    this.rows = Math.ceil(height / side);
    this.bits = new Uint8Array(Math.ceil((this.columns * this.rows) / 8));
  }

  /** The first and last column and row that a box touches, within the picture. */
  private squares([x, y]: Point, width: number, height: number): number[] {
    const [left, right, top, bottom] = [x, x + width, y, y + height].map((edge) =>
      Math.floor(edge / this.side),
    );
    return [
      Math.max(0, left),
      Math.min(this.columns - 1, right),
      Math.max(0, top),
      Math.min(this.rows - 1, bottom),
    ];
  }

  addBox(corner: Point, width: number, height: number): void {
    const [left, right, top, bottom] = this.squares(corner, width, height);
    for (let row = top; row <= bottom; row++)
      for (let at = row * this.columns + left; at <= row * this.columns + right; at++)
        this.bits[at >> 3] |= 1 << (at & 7);
  }

  private addLine(x0: number, y0: number, x1: number, y1: number, lineWidth: number): void {
    const dabs = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / Math.max(this.side, lineWidth)) || 1;
    for (let dab = 0; dab <= dabs; dab++) {
      const [x, y] = [x0 + ((x1 - x0) * dab) / dabs, y0 + ((y1 - y0) * dab) / dabs];
      this.addBox([x - lineWidth / 2, y - lineWidth / 2], lineWidth, lineWidth);
    }
  }

  /** Adds a layer's lines, and with `hasArrows` the edges of its triangles. Other shapes are tints, which text can lie on. */
  addLayer({ points, lineWidth }: Layer, hasArrows: boolean): void {
    if (lineWidth === undefined && !(hasArrows && Number.isNaN(points[6]))) return;
    for (let at = 0, start = 0; at < points.length; at += 2) {
      const isLast = Number.isNaN(points[at + 2]);
      const next = isLast ? (lineWidth === undefined ? start : at) : at + 2;
      this.addLine(points[at], points[at + 1], points[next], points[next + 1], lineWidth ?? 0);
      if (!isLast) continue;
      at += 2;
      start = at + 2;
    }
  }

  /** How many squares of a box have ink, counted no further than `most`. What lies past the picture's edge counts too. */
  within(corner: Point, width: number, height: number, most: number): number {
    const [left, right, top, bottom] = this.squares(corner, width, height);
    const isCut =
      Math.min(...corner) < 0 ||
      corner[0] + width > this.columns * this.side ||
      corner[1] + height > this.rows * this.side;
    let count = Number(isCut);
    for (let row = top; row <= bottom && count < most; row++)
      for (let at = row * this.columns + left; at <= row * this.columns + right; at++)
        count += (this.bits[at >> 3] >> (at & 7)) & 1;
    return count;
  }
}
