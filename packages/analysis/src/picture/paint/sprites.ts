// Every piece of the C curve with the same chord is the same shape. So its samples are worked out once,
// as a sprite, and then only copied.
import type { CurveLayer } from "../scene/scene.js";
import { Coverage, type Sprite } from "./coverage.js";

/** The C curve from a point along a chord, after some doublings. Y points down, so (−dy, dx) is to the right. */
function coverPiece(into: Coverage, [x, y, dx, dy]: number[], level: number, radius: number): void {
  const [halfX, halfY] = [(dx - dy) / 2, (dy + dx) / 2];
  if (level > 0) {
    coverPiece(into, [x, y, halfX, halfY], level - 1, radius);
    coverPiece(into, [x + halfX, y + halfY, dx - halfX, dy - halfY], level - 1, radius);
  } else into.line(x, y, x + dx, y + dy, radius);
}

/** Covers a layer's pieces. `sprites` keeps those that were made, for the other layers of one picture. */
export function coverCurve(
  coverage: Coverage,
  layer: CurveLayer,
  sprites: Map<number, Sprite>,
): void {
  const { points, lineWidth, curveStep, longestChord } = layer;
  // There is a sprite for each quarter of a pixel at which a piece can start; or each eighth, if they are cheap.
  const phases = longestChord < 5 * curveStep ? 8 : 4;
  // No part of a piece is further than this from its start.
  const reach = Math.ceil(1.5 * longestChord + lineWidth / 2 + 1);
  let scratch: Coverage | undefined;
  for (let at = 2; at < points.length; at += 2) {
    const x = Math.round(points[at - 2] * phases);
    const y = Math.round(points[at - 1] * phases);
    const dx = points[at] - points[at - 2];
    const dy = points[at + 1] - points[at - 1];
    const top = Math.floor(y / phases) - reach;
    const isInBand = top + 2 * reach >= coverage.top && top <= coverage.top + coverage.rows;
    if (Number.isNaN(dx) || !isInBand) continue;
    const [phaseX, phaseY] = [x & (phases - 1), y & (phases - 1)];
    const key = ((Math.round(dx * 8) * 4096 + Math.round(dy * 8)) * 8 + phaseX) * 8 + phaseY;
    if (!sprites.has(key)) {
      const level = Math.round(2 * Math.log2(Math.hypot(dx, dy) / curveStep));
      const chord = [reach + phaseX / phases, reach + phaseY / phases, dx, dy];
      scratch ??= new Coverage(2 * reach + 1, 2 * reach + 1);
      coverPiece(scratch, chord, level, lineWidth / 2);
      sprites.set(key, scratch.takeSprite());
    }
    coverage.addSprite(sprites.get(key) as Sprite, Math.floor(x / phases) - reach, top);
  }
}
