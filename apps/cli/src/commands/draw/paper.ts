// A picture for paper is the one that a screen shows, enlarged to fill the page inside its margin.
import {
  drawPixelScene,
  fitViewport,
  PICTURE_LIMITS,
  type PictureOptions,
  type Pixels,
  plotterUnit,
} from "@planepath/analysis/picture";
import type { PlanePath, Point } from "@planepath/core";

/** What a CSS pixel is on paper. Widths, labels and the finest detail are chosen in these. */
const SCREEN_DPI = 96;
const INCH = 25.4;

export interface Paper {
  /** The page's size in the PNG's pixels. */
  pixels: Point;
  /** The PNG's pixels for each of the picture's. */
  scale: number;
  options: PictureOptions;
}

function pagePixels(page: Point, dpi: number): Point {
  const pixelsAt = (density: number): Point =>
    page.map((side) => Math.max(1, Math.round((side / INCH) * density))) as Point;
  let most = dpi;
  while (Math.max(...pixelsAt(most)) > PICTURE_LIMITS.side) most--;
  if (most < dpi)
    throw new RangeError(
      `at ${dpi} dpi this page is ${pixelsAt(dpi).join(" by ")} pixels, past the limit of ${PICTURE_LIMITS.side} on a side; the most that fits is --dpi ${most}`,
    );
  return pixelsAt(dpi);
}

/** The default line's width, at the default size. */
function widthOnScreen(path: PlanePath, options: PictureOptions): number {
  const { level, from, to, window, tiling, levelChord, colorBy } = options;
  const plain = drawPixelScene(path, { level, from, to, window, tiling, levelChord, colorBy });
  return Math.max(...plain.layers.map((layer) => layer.lineWidth ?? 0)) || 1;
}

export function onPaper(
  path: PlanePath,
  options: PictureOptions & { page: Point; margin?: number },
  dpi: number,
): Paper {
  const { page, margin } = options;
  const screen = fitViewport(path, options);
  // Where a unit is too small for a number, a window of the picture's shape is measured in its place.
  const isTiny = screen.zoom < -1000;
  const shape = isTiny
    ? { level: 0, window: [1, 1, screen.width, screen.height] as const }
    : options;
  const scale = Math.min(4, Math.max(1, dpi / SCREEN_DPI));
  const unit = (plotterUnit(path, { ...shape, page, margin }) * dpi) / INCH / scale;
  const growth = unit / (isTiny ? 1 : 2 ** screen.zoom);
  const pixels = pagePixels(page, dpi);
  const [width, height] = [screen.width, screen.height].map((side, axis) =>
    Math.max(1, Math.min(Math.round(side * growth), Math.floor(pixels[axis] / scale))),
  );
  const viewport = { ...screen, width, height, zoom: screen.zoom + Math.log2(growth) };

  // Lines widen as their steps lengthen, which keeps the screen's share of ink. Steps under a pixel get finer detail instead.
  const widening = Math.min(growth, Math.max(1, 2 ** viewport.zoom));
  const wanted =
    options.lineWidth === undefined
      ? widthOnScreen(path, options) * widening
      : options.lineWidth / scale;
  const [least, most] = PICTURE_LIMITS.lineWidth;
  const lineWidth = Math.max(least, Math.min(most, wanted));
  return { pixels, scale, options: { ...options, viewport, lineWidth } };
}

/** The rows of a page that has a picture in its middle. `blank` is one row of the bare page. */
export function* centred(
  bands: Iterable<Pixels>,
  pictureHeight: number,
  blank: Pixels,
  pageHeight: number,
): Generator<Pixels, void> {
  const spare = pageHeight - pictureHeight;
  yield* Array(spare >> 1).fill(blank);
  for (const { width, height, data } of bands) {
    for (let at = 0; at < height; at++) {
      const row = blank.data.slice();
      row.set(
        data.subarray(4 * width * at, 4 * width * (at + 1)),
        4 * ((blank.width - width) >> 1),
      );
      yield { ...blank, data: row };
    }
  }
  yield* Array(spare - (spare >> 1)).fill(blank);
}
