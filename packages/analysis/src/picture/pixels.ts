import type { PlanePath } from "@planepath/core";
import { type Pixels, type RasterOptions, rasterize } from "./paint/raster.js";
import { composeScene } from "./scene/compose.js";
import type { PictureOptions } from "./scene/options.js";
import type { Scene } from "./scene/scene.js";

/**
 * The scene that {@link drawPixels} paints, for its legend or for {@link rasterizeBands}. Its layers
 * abbreviate the C curve, so no other painter can draw them.
 *
 * @example
 * rasterize(drawPixelScene(new CCurve(), { level: 200, size: [90, 60] }), { scale: 2 }).width; // 180
 */
export function drawPixelScene(path: PlanePath, options: PictureOptions): Scene {
  return composeScene(path, options, { usesSprites: true });
}

/**
 * A picture as RGBA pixels, for a canvas or a PNG. To the eye it is `rasterize(drawScene(path, options))`, but where the
 * steps are short it comes many times sooner. With a `scale`, `size` and `viewport` stay in CSS pixels.
 *
 * @example
 * drawPixels(new CCurve(), { level: 200, size: [90, 60] }).data.length; // 4 * 90 * 60
 * drawPixels(new CCurve(), { level: 40, size: [400, 200], scale: 1.5 }).width; // 600
 */
export function drawPixels(
  path: PlanePath,
  options: PictureOptions & Pick<RasterOptions, "scale">,
): Pixels {
  return rasterize(drawPixelScene(path, options), { scale: options.scale });
}
