import type { PlanePath } from "@planepath/core";
import {
  type Color,
  DISTINCT,
  distinctColors,
  GRADIENT,
  mix,
  sampleGradient,
  VISITS,
} from "../colors.js";
import { fitSubject } from "../fit.js";
import { framePoints } from "../frame.js";
import { Projection } from "../projection.js";
import { checkCorners, isSolid, type Subject, subjectOf } from "../subject.js";
import { checkViewport } from "../viewport.js";
import { paintAreas, paintRunAreas } from "./areas.js";
import { chooseTracer } from "./grain.js";
import { layOutLabels } from "./labels.js";
import { type Coloring, type Look, lookOf, type PictureOptions } from "./options.js";
import { paintOverlays, paintQueryFrame } from "./overlays.js";
import { Canvas, type Scene } from "./scene.js";
import { paintRunSteps, paintSteps, suitableWidth } from "./steps.js";

/** Enough that no eye sees where one ends. A power of two, so that they end where blocks do. */
const GRADIENT_BANDS = 256;

function coloringOf(look: Look, subject: Subject, isDense: boolean, hasQuery: boolean): Coloring {
  // Areas have no direction, and one of the four colours would seem to give them one.
  if (isDense && look.colorBy === "direction") return "n";
  if (look.colorBy) return look.colorBy;
  if (subject.copies.length > 1) return "none";
  const isGradient = look.colors ? look.colors.length > 1 : isDense && !hasQuery;
  return isGradient ? "n" : "none";
}

function paletteOf({ colors, ink }: Look, coloring: Coloring, copies: number): readonly Color[] {
  if (coloring === "n") return sampleGradient(colors ?? GRADIENT, GRADIENT_BANDS);
  if (coloring === "none")
    return colors?.slice(0, copies) ?? (copies > 1 ? distinctColors(copies) : [ink]);
  return colors ?? (coloring === "visits" ? VISITS : DISTINCT.slice(0, 4));
}

/** A scene with at most about `maxSteps` steps; by default, as many as its pixels can show. */
export function composeScene(path: PlanePath, options: PictureOptions, maxSteps?: number): Scene {
  const subject = subjectOf(path, options);
  const look = lookOf(options);
  const query = options.query === undefined ? undefined : checkCorners("query", options.query);
  const viewport =
    options.viewport ??
    fitSubject(subject, framePoints(subject, look.overlays.includes("box")), options.size);
  checkViewport(viewport);
  const { width, height } = viewport;
  const side = Math.max(width, height);
  const projection = new Projection(viewport);
  const budget = maxSteps ?? Math.min(2 ** 23, Math.max(2 ** 20, (width * height) / 2)) * 1.1;
  const tracer = chooseTracer(subject, projection, look.lineWidth, budget);
  const lineWidth = look.lineWidth ?? suitableWidth(Math.max(0.7, tracer?.stepLength ?? 1), side);

  const lettering = options.labels
    ? layOutLabels(subject, projection, (look.style === "arrows" ? 2.6 : 1) * lineWidth)
    : undefined;
  if (options.labels === true && !lettering) {
    throw new RangeError(
      "labels need 24 pixels to a step and at most 20000 points; take a lower level, a window or a larger size",
    );
  }

  const canvas = new Canvas();
  const coloring = coloringOf(look, subject, !tracer, query !== undefined);
  // The path steps back behind the runs of a query.
  const fade = (color: Color, part: number): Color =>
    mix(color, [look.background[0], look.background[1], look.background[2]], part);
  const colors = paletteOf(look, coloring, subject.copies.length).map((color) =>
    query ? fade(color, 0.72) : color,
  );
  if (!tracer) paintAreas(canvas, subject, projection, coloring === "n" ? colors : [colors[0]]);
  if (query && isSolid(subject.root)) {
    paintRunAreas(
      canvas,
      subject,
      projection,
      query,
      tracer ? DISTINCT.map((color) => fade(color, 0.74)) : DISTINCT,
    );
  }
  if (tracer) paintSteps(canvas, tracer, { style: look.style, lineWidth, colors }, coloring);
  if (tracer && query)
    paintRunSteps(
      canvas,
      tracer,
      { style: look.style, lineWidth: 1.25 * lineWidth, colors: DISTINCT },
      query,
    );

  const overlayWidth = Math.max(1.5, side / 400, 1.15 * lineWidth);
  if (query) paintQueryFrame(canvas.pen(look.ink, Math.max(1.5, side / 512)), projection, query);
  paintOverlays(canvas, subject, projection, look.overlays, overlayWidth);
  const { labels = [], labelSize = 0 } = lettering ?? {};
  return {
    width,
    height,
    background: look.background,
    layers: canvas.finish(),
    labels,
    labelSize,
    labelColor: fade(look.ink, 0.12),
  };
}

/**
 * A picture as plain geometry. Blocks outside the picture are skipped, and those under a pixel drawn
 * as one step, so the cost follows the picture and not the level.
 *
 * @example
 * const { layers } = drawScene(new CCurve(), { from: 1, to: 3, size: 100 });
 * layers[0].points.length; // 6
 */
export function drawScene(path: PlanePath, options: PictureOptions): Scene {
  return composeScene(path, options);
}
