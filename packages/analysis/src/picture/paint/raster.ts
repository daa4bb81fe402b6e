import { checkBetween } from "@planepath/core";
import { checkObject, complaint } from "@planepath/core/internal";
import { PICTURE_LIMITS } from "../choices.js";
import { opacityOf } from "../colors.js";
import type { Layer, Scene } from "../scene/scene.js";
import { Coverage } from "./coverage.js";
import { labelLayer } from "./font.js";

/** Samples take twice the memory of pixels, so a large picture is painted a band at a time. */
const BAND_PIXELS = 2 ** 22;

/** A painted picture, in the form that `ImageData` and PNG encoders take. */
export interface Pixels {
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** Red, green, blue and opacity of each pixel, row by row from the top. */
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** Options of {@link rasterize}. */
export interface RasterOptions {
  /** Pixels for each of the scene's, a whole number from 1 to 4, for dense screens. The default is 1. */
  scale?: number;
  /** Is told the part that is done, from 0 to 1. */
  onProgress?: (done: number) => void;
}

function enlarged(layer: Layer, scale: number): Layer {
  if (scale === 1) return layer;
  const { color, lineWidth, points } = layer;
  return {
    color,
    lineWidth: lineWidth && lineWidth * scale,
    points: points.map((value) => value * scale),
  };
}

function cover(coverage: Coverage, { points, lineWidth }: Layer): void {
  for (let start = 0, at = 2; at < points.length; at += 2) {
    if (Number.isNaN(points[at])) {
      if (lineWidth === undefined) coverage.polygon(points, start, at);
      start = at + 2;
    } else if (lineWidth !== undefined && at > start) {
      coverage.line(points[at - 2], points[at - 1], points[at], points[at + 1], lineWidth / 2);
    }
  }
}

/**
 * Paints a scene, antialiased.
 *
 * @example
 * const { data } = rasterize(drawScene(new CCurve(), { level: 4, size: 64 }));
 * [...data.subarray(0, 4)]; // [255, 255, 255, 255]
 */
export function rasterize(scene: Scene, options: RasterOptions = {}): Pixels {
  if (!Array.isArray(scene?.layers)) throw new TypeError(complaint("scene", "a Scene", scene));
  checkObject("options", options);
  const { onProgress } = options;
  const scale = checkBetween("scale", options.scale ?? 1, 1, 4);
  const width = checkBetween("width", scene.width * scale, 1, PICTURE_LIMITS.side);
  const height = checkBetween("height", scene.height * scale, 1, PICTURE_LIMITS.side);
  const [red, green, blue] = scene.background;
  const blank = Uint8ClampedArray.of(red, green, blue, 255 * opacityOf(scene.background));
  const data = new Uint8ClampedArray(4 * width * height);
  new Uint32Array(data.buffer).fill(new Uint32Array(blank.buffer)[0]);

  const layers = [...scene.layers, labelLayer(scene)].map((layer) => enlarged(layer, scale));
  const bandRows = Math.min(height, Math.ceil(BAND_PIXELS / width));
  const coverage = new Coverage(width, bandRows);
  for (let top = 0; top < height; top += bandRows) {
    coverage.top = top;
    coverage.rows = Math.min(bandRows, height - top);
    for (const [index, layer] of layers.entries()) {
      cover(coverage, layer);
      coverage.paint(data, layer.color);
      onProgress?.((top + (coverage.rows * (index + 1)) / layers.length) / height);
    }
  }
  return { width, height, data };
}
