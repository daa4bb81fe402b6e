import type { PlanePath } from "@planepath/core";
import { DISTINCT, MARK } from "../colors.js";
import { fitSubject } from "../fit.js";
import { framePoints } from "../frame.js";
import { Projection } from "../projection.js";
import { isSolid, type Subject, subjectOf } from "../subject.js";
import { checkViewport } from "../viewport.js";
import { paintAreas, paintRunAreas } from "./areas.js";
import { chooseSprites, chooseTracer } from "./detail.js";
import { type LabelLayout, layOutLabels, paintPlates } from "./labels.js";
import { markSize, paintMarks } from "./marks.js";
import { type Look, lookOf, type PictureOptions } from "./options.js";
import { paintOverlays, paintQueryFrame } from "./overlays.js";
import { coloringOf, faded, paletteOf } from "./palette.js";
import { Canvas, type LegendEntry, type Scene } from "./scene.js";
import { affordsArcs } from "./step-painter.js";
import { paintRunSteps, paintSteps, suitableWidth } from "./steps.js";
import type { Tracer } from "./tracer.js";
import { paintJunctions, showsVisits } from "./visits.js";

/** What is decided before anything is painted. */
interface Plan {
  subject: Subject;
  look: Look;
  projection: Projection;
  /** The picture's longer side. */
  side: number;
  /** Without one, the path is too dense for lines and is painted as areas. */
  tracer: Tracer | undefined;
  lineWidth: number;
  hasArcs: boolean;
}

/** The limits of the painter that will get the scene. */
interface PainterLimits {
  /** About how many steps it may get. By default, as many as the pixels can show. */
  maxSteps?: number;
  /** Whether it can paint a segment as a whole piece of the C curve. */
  usesSprites?: boolean;
}

function planScene(path: PlanePath, options: PictureOptions, { maxSteps }: PainterLimits): Plan {
  const subject = subjectOf(path, options);
  const look = lookOf(options);
  const viewport =
    options.viewport ??
    fitSubject(subject, framePoints(subject, look.overlays.includes("box")), options.size);
  checkViewport(viewport);
  const { width, height } = viewport;
  const side = Math.max(width, height);
  const projection = new Projection(viewport);
  const budget = maxSteps ?? Math.min(2 ** 23, Math.max(2 ** 20, (width * height) / 2)) * 1.1;
  const tracer = chooseTracer(subject, projection, look, budget);
  const lineWidth = look.lineWidth ?? suitableWidth(tracer?.stepLength ?? 1, side, look.colorBy);
  const hasArcs = tracer !== undefined && affordsArcs(tracer, budget);
  return { subject, look, projection, side, tracer, lineWidth, hasArcs };
}

function placeLabels(canvas: Canvas, { subject, look, projection, lineWidth }: Plan): LabelLayout {
  const layout =
    look.labels && layOutLabels(subject, projection, look, lineWidth, () => canvas.finish());
  if (look.labels === true && !layout) {
    throw new RangeError(
      "labels need 24 pixels to a step and at most 20000 points; take a lower level, a window or a larger size",
    );
  }
  return layout || { labels: [], labelSize: 0, points: [], crowded: [] };
}

function paintPath(canvas: Canvas, plan: Plan, { usesSprites }: PainterLimits): LegendEntry {
  const { subject, look, projection, tracer, lineWidth, hasArcs } = plan;
  const { style, query } = look;
  const coloring = coloringOf(look, subject.copies.length, !tracer);
  const colors = paletteOf(look, coloring, subject.copies.length);
  if (!tracer) paintAreas(canvas, subject, projection, colors, coloring, usesSprites);
  if (query && isSolid(subject.root)) {
    const tints = tracer ? DISTINCT.map((color) => faded(look, color, 0.74)) : DISTINCT;
    paintRunAreas(canvas, subject, projection, query, tints, tracer);
  }
  if (tracer) {
    const [chords, sprites] = usesSprites
      ? chooseSprites(tracer, style, lineWidth, coloring)
      : [tracer];
    const brush = { style, lineWidth, colors, hasArcs, sprites };
    if (sprites?.curveStep && showsVisits(tracer, coloring))
      paintJunctions(canvas, tracer, chords, brush);
    else paintSteps(canvas, chords, brush, coloring);
  }
  return { shows: coloring, colors };
}

function paintQuery(
  canvas: Canvas,
  { look, projection, side, tracer, lineWidth, hasArcs }: Plan,
): LegendEntry[] {
  const { style, query, ink } = look;
  if (!query) return [];
  if (tracer)
    paintRunSteps(
      canvas,
      tracer,
      { style, lineWidth: 1.25 * lineWidth, colors: DISTINCT, hasArcs },
      query,
    );
  paintQueryFrame(canvas.pen(ink, Math.max(1.5, side / 512)), projection, query);
  return [{ shows: "query", colors: DISTINCT }];
}

function paintDots(canvas: Canvas, plan: Plan, layout: LabelLayout): LegendEntry[] {
  const { subject, look, projection, lineWidth } = plan;
  paintPlates(canvas, layout, look.background);
  const full = look.labelInk ?? look.ink;
  const ink = look.query || look.marks ? faded(look, full, 0.6) : full;
  const dots = canvas.pen(ink, Math.min(1.9 * lineWidth, 0.3 * projection.unit));
  for (const [x, y] of layout.points) dots.dot(x, y);
  if (!look.marks) return [];
  paintMarks(canvas.pen(MARK, markSize(projection)), subject, projection, look.marks);
  return [{ shows: "marks", colors: [MARK] }];
}

export function composeScene(
  path: PlanePath,
  options: PictureOptions,
  limits: PainterLimits = {},
): Scene {
  const plan = planScene(path, options, limits);
  const { subject, look, projection, side, lineWidth } = plan;
  const canvas = new Canvas();
  const ofPath = paintPath(canvas, plan, limits);
  const ofQuery = paintQuery(canvas, plan);
  const ofOverlays = paintOverlays(canvas, subject, projection, look, {
    lineWidth: Math.max(1.5, side / 400, 1.15 * lineWidth),
    isNeutral: ofPath.colors.length > 1,
  });
  const layout = placeLabels(canvas, plan);
  const ofDots = paintDots(canvas, plan, layout);
  return {
    width: projection.viewport.width,
    height: projection.viewport.height,
    background: look.background,
    layers: canvas.finish(),
    labels: layout.labels,
    labelSize: layout.labelSize,
    labelColor: look.labelInk ?? faded(look, look.ink, 0.12),
    legend: [ofPath, ...ofQuery, ...ofOverlays, ...ofDots],
  };
}

/**
 * A picture as plain lines and polygons. Blocks outside the picture are skipped, and those under a pixel drawn
 * as one step, so the cost follows the picture and not the level.
 *
 * @example
 * const { layers } = drawScene(new CCurve(), { from: 1, to: 3, size: 100 });
 * layers[0].points.length; // 6
 */
export function drawScene(path: PlanePath, options: PictureOptions): Scene {
  return composeScene(path, options);
}
