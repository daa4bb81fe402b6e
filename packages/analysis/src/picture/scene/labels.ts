import { descend, type Point } from "@planepath/core";
import { boxesMeet } from "@planepath/core/internal";
import { type Color, opacityOf } from "../colors.js";
import type { Projection } from "../projection.js";
import { type Subject, withinStretch } from "../subject.js";
import type { Canvas, Label } from "./scene.js";

/** The width of a digit, as a part of the font size. */
export const DIGIT_WIDTH = 0.58;

const SMALLEST_FONT = 8;
const SHORTEST_STEP = 24;
const MOST_POINTS = 20000;

export interface Lettering {
  labels: Label[];
  labelSize: number;
  /** The labelled points, in pixels. */
  points: Point[];
}

/** The N at each point in sight, unless there are too many. */
function visiblePoints(
  { root, from, to }: Subject,
  projection: Projection,
): Array<[x: bigint, y: bigint, ns: string[]]> | undefined {
  const view = projection.visibleBox(0);
  const points = new Map<string, [bigint, bigint, string[]]>();
  const singles = descend([root], (block) =>
    boxesMeet(view, block) && withinStretch(block, from, to) !== "skip" ? "split" : "skip",
  );
  for (const { first, xMin, yMin } of singles) {
    const key = `${xMin - view.xMin},${yMin - view.yMin}`;
    points.set(key, [xMin, yMin, [...(points.get(key)?.[2] ?? []), String(first)]]);
    if (points.size > MOST_POINTS) return undefined;
  }
  return [...points.values()];
}

/**
 * A label above and to the right of each point, or `undefined` where there is no room. Visits that
 * do not fit side by side are stacked, and an N that is still too long keeps its last digits.
 */
export function layOutLabels(
  subject: Subject,
  projection: Projection,
  lineWidth: number,
): Lettering | undefined {
  const { unit, viewport } = projection;
  const points = unit >= SHORTEST_STEP ? visiblePoints(subject, projection) : undefined;
  if (!points) return undefined;
  const gap = lineWidth / 2 + Math.min(0.06 * unit, 6);
  const room = Math.max(unit - 2 * gap, unit / 2) / DIGIT_WIDTH;
  const longest = Math.max(1, ...points.map(([, , ns]) => Math.max(...ns.map((n) => n.length))));
  const largest = Math.min(
    0.26 * unit,
    Math.max(14, Math.max(viewport.width, viewport.height) / 56),
  );
  const labelSize = Math.max(
    SMALLEST_FONT,
    room / longest >= SMALLEST_FONT ? Math.min(largest, room / longest) : Math.min(largest, 12),
  );
  const characters = Math.floor(room / labelSize + 1e-9);
  const labels = points.flatMap(([x, y, ns]) => {
    const [left, bottom] = projection.pixel([x, y]);
    const lines = ns.join().length <= characters ? [ns.join()] : ns;
    return lines.map((text, line) => ({
      text: text.length > characters ? `…${text.slice(1 - Math.max(2, characters))}` : text,
      x: left + gap,
      y: bottom - gap - (lines.length - 1 - line) * 0.9 * labelSize,
    }));
  });
  return { labels, labelSize, points: points.map(([x, y]) => projection.pixel([x, y])) };
}

/** Nearly hides what lies behind each label. */
export function paintPlates(canvas: Canvas, { labels, labelSize }: Lettering, paper: Color): void {
  const pen = canvas.pen([paper[0], paper[1], paper[2], 0.8 * opacityOf(paper)], 0.9 * labelSize);
  for (const { text, x, y } of labels) {
    const [middle, inset] = [y - 0.36 * labelSize, 0.28 * labelSize];
    pen.line(x + inset, middle, x + text.length * DIGIT_WIDTH * labelSize - inset, middle);
  }
}
