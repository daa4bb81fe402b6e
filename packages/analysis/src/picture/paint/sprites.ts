// A picture has few kinds of short segment, and every piece of the C curve with the same chord is the same
// shape. So the samples of each are worked out once, as a sprite, and then only copied.
import type { SpriteLayer } from "../scene/scene.js";
import { Coverage, type Sprite } from "./coverage.js";

/** The sprites of one picture: by the kind of layer, then by the chord, then by where in a pixel it starts. */
export type SpriteCache = Map<string, Map<number, Sprite[]>>;

/** The C curve from a point along a chord, after some doublings. Y points down, so (−dy, dx) is to the right. */
function coverPiece(into: Coverage, [x, y, dx, dy]: number[], level: number, radius: number): void {
  const [halfX, halfY] = [(dx - dy) / 2, (dy + dx) / 2];
  if (level > 0) {
    coverPiece(into, [x, y, halfX, halfY], level - 1, radius);
    coverPiece(into, [x + halfX, y + halfY, dx - halfX, dy - halfY], level - 1, radius);
  } else into.line(x, y, x + dx, y + dy, radius);
}

function makeSprite(scratch: Coverage, layer: SpriteLayer, [x, y, dx, dy]: number[]): Sprite {
  const { curveStep = Infinity, arms, longestChord, lineWidth } = layer;
  const level = Math.round(2 * Math.log2(Math.hypot(dx, dy) / curveStep));
  for (const chord of arms?.map((arm) => arm.map((part) => part * longestChord)) ?? [[dx, dy]])
    coverPiece(scratch, [x, y, ...chord], level, lineWidth / 2);
  return scratch.takeSprite();
}

export function coverSprites(coverage: Coverage, layer: SpriteLayer, cache: SpriteCache): void {
  const { points, lineWidth, curveStep, longestChord, arms } = layer;
  const kind = `${lineWidth} ${arms}`;
  const sprites = cache.get(kind) ?? new Map<number, Sprite[]>();
  cache.set(kind, sprites);
  // There is a sprite for each quarter of a pixel at which a piece can start; or each eighth, if they are cheap.
  const phaseBits = longestChord < 5 * (curveStep ?? Infinity) ? 3 : 2;
  const phases = 1 << phaseBits;
  // A line that lay midway between two rows of samples would always cover an even number of them.
  const offset = curveStep ? 0 : 0.25;
  // No part of a piece is further than this from its start.
  const reach = Math.ceil(1.5 * longestChord + lineWidth / 2 + 1);
  let scratch: Coverage | undefined;
  let lastChord = 2 ** 29;
  let byPhase: Sprite[] = [];
  for (let at = 2; at < points.length; at += 2) {
    const dx = arms ? 0 : points[at] - points[at - 2];
    const dy = arms ? 0 : points[at + 1] - points[at - 1];
    if (Number.isNaN(dx)) continue;
    if (dx * dx + dy * dy > 1.1 * longestChord * longestChord) {
      coverage.line(points[at - 2], points[at - 1], points[at], points[at + 1], lineWidth / 2);
      continue;
    }
    const x = nearest(points[at - 2] * phases - offset);
    const y = nearest(points[at - 1] * phases - offset);
    const top = (y >> phaseBits) - reach;
    if (top + 2 * reach < coverage.top || top > coverage.top + coverage.rows) continue;
    const chord = arms ? 0 : (nearest(dx * 8) << 11) + nearest(dy * 8);
    if (chord !== lastChord) {
      lastChord = chord;
      byPhase = sprites.get(chord) ?? new Array(phases * phases);
      sprites.set(chord, byPhase);
    }
    const phaseX = x & (phases - 1);
    const phaseY = y & (phases - 1);
    const phase = phaseX * phases + phaseY;
    if (!byPhase[phase]) {
      scratch ??= new Coverage(2 * reach + 1, 2 * reach + 1);
      const start = [phaseX, phaseY].map((each) => reach + (each + offset) / phases);
      byPhase[phase] = makeSprite(scratch, layer, [...start, dx, dy]);
    }
    coverage.addSprite(byPhase[phase], (x >> phaseBits) - reach, top);
  }
}

/** As `Math.round`, whose branch is mispredicted half of the time. */
function nearest(value: number): number {
  return Math.floor(value + 0.5) | 0;
}
