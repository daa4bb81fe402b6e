import type { PlanePath } from "@planepath/core";
import { type Pixels, rasterize } from "./paint/raster.js";
import { composeScene } from "./scene/compose.js";
import type { PictureOptions } from "./scene/options.js";
import type { Scene } from "./scene/scene.js";

/**
 * The scene that {@link drawPixels} paints, for its legend, a `scale`, or {@link rasterizeBands}. Its layers
 * abbreviate the C curve, so no other painter can draw them.
 *
 * @example
 * rasterize(drawPixelScene(new CCurve(), { level: 200, size: [90, 60] }), { scale: 2 }).width; // 180
 */
export function drawPixelScene(path: PlanePath, options: PictureOptions): Scene {
  return composeScene(path, options, { usesSprites: true });
}

/**
 * A picture as pixels. To the eye it is `rasterize(drawScene(path, options))`, but where the C curve's
 * steps are short it comes many times sooner.
 *
 * @example
 * drawPixels(new CCurve(), { level: 200, size: [90, 60] }).data.length; // 4 * 90 * 60
 */
export function drawPixels(path: PlanePath, options: PictureOptions): Pixels {
  return rasterize(drawPixelScene(path, options));
}
