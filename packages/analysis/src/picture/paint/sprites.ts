// Every piece of the C curve with the same chord is the same shape. So its samples are worked out once,
// as a sprite, and then only copied.
import type { CurveLayer } from "../scene/scene.js";
import { Coverage, type Sprite } from "./coverage.js";

/** A sprite is made for each quarter of a pixel at which a piece can start. */
const PHASE_BITS = 2;
const PHASES = 1 << PHASE_BITS;

/** The C curve along a chord, after some doublings. Y points down, so (−dy, dx) is to the right. */
function coverPiece(
  into: Coverage,
  x: number,
  y: number,
  dx: number,
  dy: number,
  level: number,
  radius: number,
): void {
  if (level <= 0) return into.line(x, y, x + dx, y + dy, radius);
  const [firstX, firstY] = [(dx - dy) / 2, (dy + dx) / 2];
  coverPiece(into, x, y, firstX, firstY, level - 1, radius);
  coverPiece(into, x + firstX, y + firstY, dx - firstX, dy - firstY, level - 1, radius);
}

/** Covers a layer's pieces. `sprites` keeps those that were made, for other layers of the same pen width. */
export function coverCurve(
  coverage: Coverage,
  layer: CurveLayer,
  sprites: Map<number, Sprite>,
): void {
  const { points, lineWidth, curveStep, longestChord } = layer;
  // No part of a piece is further than this from its start.
  const reach = Math.ceil(1.5 * longestChord + lineWidth / 2 + 1);
  let scratch: Coverage | undefined;
  for (let at = 2; at < points.length; at += 2) {
    const y = Math.round(points[at - 1] * PHASES);
    const top = (y >> PHASE_BITS) - reach;
    const dx = points[at] - points[at - 2];
    if (Number.isNaN(dx) || top + 2 * reach < coverage.top || top > coverage.top + coverage.rows)
      continue;
    const x = Math.round(points[at - 2] * PHASES);
    const dy = points[at + 1] - points[at - 1];
    const [phaseX, phaseY] = [x & (PHASES - 1), y & (PHASES - 1)];
    const key =
      ((Math.round(dx * 8) * 4096 + Math.round(dy * 8)) * PHASES + phaseX) * PHASES + phaseY;
    let sprite = sprites.get(key);
    if (!sprite) {
      const level = Math.round(2 * Math.log2(Math.hypot(dx, dy) / curveStep));
      scratch ??= new Coverage(2 * reach + 1, 2 * reach + 1);
      coverPiece(
        scratch,
        reach + phaseX / PHASES,
        reach + phaseY / PHASES,
        dx,
        dy,
        level,
        lineWidth / 2,
      );
      sprite = scratch.takeSprite();
      sprites.set(key, sprite);
    }
    coverage.addSprite(sprite, (x >> PHASE_BITS) - reach, top);
  }
}
