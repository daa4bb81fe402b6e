import { place } from "../../curve/placement.js";
import type { Projection } from "../projection.js";
import type { Subject } from "../subject.js";
import type { Pen } from "./scene.js";

/** Large enough to see, and no wider than most of a step. */
export function markSize({ unit, viewport }: Projection): number {
  const side = Math.max(viewport.width, viewport.height);
  return Math.max(unit < 1 ? 2 : 1.5, Math.min(0.7 * unit, Math.max(8, side / 50)));
}

/** A dot at each N that lies in the stretch, on every copy. */
export function paintMarks(
  pen: Pen,
  subject: Subject,
  projection: Projection,
  marks: readonly bigint[],
): void {
  const { width, height } = projection.viewport;
  const margin = markSize(projection);
  // One dot to a pixel keeps an SVG small, however many marks there are.
  const dotted = new Set<number>();
  for (const n of marks) {
    if (n < subject.from || n > subject.to) continue;
    const point = subject.path.nToXY(n);
    for (const copy of subject.copies) {
      const [x, y] = projection.pixel(place(copy, point));
      if (!(x > -margin && x < width + margin && y > -margin && y < height + margin)) continue;
      const pixel = Math.floor(y) * 2 * (width + 20) + Math.floor(x);
      if (!dotted.has(pixel)) pen.dot(x, y);
      dotted.add(pixel);
    }
  }
}
