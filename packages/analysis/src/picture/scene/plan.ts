import type { PlanePath } from "@planepath/core";
import type { Coloring } from "../choices.js";
import type { Color } from "../colors.js";
import { fitSubject } from "../fit.js";
import { framePoints } from "../frame.js";
import { Projection } from "../projection.js";
import { type Subject, subjectOf } from "../subject.js";
import { checkViewport } from "../viewport.js";
import { chooseTracer } from "./detail.js";
import { type Look, lookOf, type PictureOptions } from "./options.js";
import { coloringOf, paletteOf } from "./palette.js";
import { affordsArcs } from "./step-painter.js";
import { suitableWidth } from "./steps.js";
import type { Tracer } from "./tracer.js";

/** What is decided before anything is painted. */
export interface Plan {
  subject: Subject;
  look: Look;
  projection: Projection;
  /** The picture's longer side. */
  side: number;
  /** Without one, the path is too dense for lines and is painted as areas. */
  tracer: Tracer | undefined;
  lineWidth: number;
  hasArcs: boolean;
  coloring: Coloring;
  palette: readonly Color[];
}

export function planScene(path: PlanePath, options: PictureOptions, maxSteps?: number): Plan {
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
  const coloring = coloringOf(look, subject.copies.length, !tracer);
  const palette = paletteOf(look, coloring, subject.copies.length);
  return { subject, look, projection, side, tracer, lineWidth, hasArcs, coloring, palette };
}
