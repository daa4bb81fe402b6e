import { type Block, type Box, descend, type PlanePath, type Verdict } from "@planepath/core";
import { boxesMeet, boxHolds, boxSpan, checkAmount, turned } from "@planepath/core/internal";
import type { Placement } from "../../curve/tilings.js";
import { PICTURE_LIMITS } from "../choices.js";
import { type Color, checkColor } from "../colors.js";
import { boxAround } from "../corners.js";
import { framePoints } from "../frame.js";
import { paint, ROUND_LINES, relative, SVG_START, titleElement } from "../paint/svg-text.js";
import {
  type LayoutOptions,
  place,
  type Subject,
  subjectOf,
  unplaceBox,
  withinStretch,
} from "../subject.js";
import { CACHED_VERTICES, VertexCache } from "../vertex-cache.js";
import { sheetFor } from "./page.js";
import type { Records } from "./partition.js";
import { MAX_SPAN, Pieces } from "./pieces.js";
import { penMoves } from "./route.js";

const MAX_SEGMENTS = 2n ** 24n;
const PAST_LIMIT =
  "a plotter file has a limit of 2^24 segments and 2^25 units a side; take a lower level or a window";

/** Parsers refuse a huge attribute. After this many vertices the next stroke opens a new path; after twice as many, the stroke is split. */
const PATH_VERTICES = 20000;

/** Options of {@link drawPlotter}. */
export interface PlotterOptions extends LayoutOptions {
  /** Width and height in millimetres. The default is A4, whichever way round fits better. */
  page?: readonly [width: number, height: number];
  /** The blank border in millimetres. The default is 6% of the page's shorter side. */
  margin?: number;
  /** The pen's width in millimetres, for previews. The default is 0.3. */
  penWidth?: number;
  /** The pen's colour. The default is black. */
  color?: Color;
  /** The drawing's name. */
  title?: string;
}

/** The blocks of one copy that lie wholly inside the frame: small enough for the vertex cache, or else as large as possible. */
function blocksInside(
  { root, from, to }: Subject,
  copy: Placement,
  frame: Box,
  cacheSized: boolean,
): Iterable<Block> {
  const view = unplaceBox(copy, frame);
  return descend([root], (block): Verdict => {
    const verdict = boxesMeet(view, block) ? withinStretch(block, from, to) : "skip";
    if (verdict !== "take") return verdict;
    return boxHolds(view, block) && !(cacheSized && block.last - block.first >= CACHED_VERTICES)
      ? "take"
      : "split";
  });
}

/** How many segments there are, within the limits. */
function countSegments(subject: Subject, frame: Box): number {
  if (boxSpan(frame) > MAX_SPAN) throw new RangeError(PAST_LIMIT);
  let segments = 0n;
  for (const copy of subject.copies) {
    let next = -1n;
    for (const { first, last } of blocksInside(subject, copy, frame, false)) {
      segments += last - first + (first === next ? 1n : 0n);
      next = last + 1n;
      if (segments > MAX_SEGMENTS) throw new RangeError(PAST_LIMIT);
    }
  }
  return Number(segments);
}

/** The steps with both ends inside the frame, counted from its lower left corner. */
function collect(subject: Subject, frame: Box, onPoints: (count: number) => void): Records {
  const vertexCache = new VertexCache(subject.path, 1n);
  const pieces = new Pieces();
  for (const copy of subject.copies) {
    const [cos, sin] = turned([1n, 0n], copy.turn).map(Number);
    let [x0, y0, next] = [0, 0, -1n];
    for (const block of blocksInside(subject, copy, frame, true)) {
      const corner = place(copy, [block.xMin, block.yMin]);
      const [left, bottom] = [Number(corner[0] - frame.xMin), Number(corner[1] - frame.yMin)];
      const { offsets } = vertexCache.of(block);
      for (let at = 0; at < offsets.length; at += 2) {
        const x1 = left + offsets[at] * cos - offsets[at + 1] * sin;
        const y1 = bottom + offsets[at] * sin + offsets[at + 1] * cos;
        if (at > 0 || block.first === next) pieces.add(x0, y0, x1, y1);
        x0 = x1;
        y0 = y1;
      }
      next = block.last + 1n;
      onPoints(offsets.length / 2);
    }
  }
  return pieces.finish(Number(boxSpan(frame)));
}

/** The opening of the document, which puts the frame's whole-numbered coordinates on the page. */
function opening(subject: Subject, frame: Box, options: PlotterOptions): string {
  const { penWidth = 0.3, color = [0, 0, 0] } = options;
  const { across, down, unit, matrix } = sheetFor(subject, options);
  const short = (value: number): number => Number(value.toPrecision(10));
  const pen = `${paint("stroke", checkColor("color", color))} stroke-width="${short(checkAmount("penWidth", penWidth, ...PICTURE_LIMITS.lineWidth) / unit)}"`;
  return `${SVG_START} width="${across}mm" height="${down}mm" viewBox="0 0 ${across} ${down}">\n${titleElement(options.title)}<g transform="matrix(${matrix([frame.xMin, frame.yMin]).map(short).join(" ")})" fill="none" ${pen} ${ROUND_LINES}>\n`;
}

function* document(
  head: string,
  subject: Subject,
  frame: Box,
  segments: number,
  onProgress?: (done: number) => void,
): Generator<string, void> {
  let collected = 0;
  const pieces = collect(subject, frame, (count) => {
    collected += count;
    onProgress?.(Math.min(1, collected / segments) / 4);
  });

  onProgress?.(0.4);
  let text = head;
  let [x, y, vertices] = [0, 0, 0];
  for (const [nextX, nextY, isDown, drawn] of penMoves(pieces)) {
    if (vertices > (isDown ? 2 : 1) * PATH_VERTICES) [text, vertices] = [`${text}"/>\n`, 0];
    if (vertices++ === 0) text += isDown ? `<path d="M${x} ${y}` : '<path d="';
    text += isDown ? relative("l", nextX - x, nextY - y) : `M${nextX} ${nextY}`;
    [x, y] = [nextX, nextY];
    if (text.length > 65536) {
      onProgress?.(0.4 + 0.6 * drawn);
      yield text;
      text = "";
    }
  }
  yield `${text}${vertices > 0 ? '"/>\n' : ""}</g>\n</svg>\n`;
}

/**
 * An SVG for a pen plotter, in chunks: exact, with no segment twice, straight runs merged, and strokes
 * chained for few pen lifts and ordered for short moves between them. With a window it has the steps that begin and end inside.
 *
 * @param onProgress - Is told the part that is done, from 0 to 1.
 * @throws RangeError past the limit of 2^24 segments, or of 2^25 units a side.
 * @example
 * [...drawPlotter(new CCurve(), { from: 1, to: 3 })].join("").includes('d="M0 0v2"'); // true
 */
export function drawPlotter(
  path: PlanePath,
  options: PlotterOptions,
  onProgress?: (done: number) => void,
): IterableIterator<string> {
  const subject = subjectOf(path, options);
  const frame = boxAround(framePoints(subject));
  const segments = countSegments(subject, frame);
  return document(opening(subject, frame, options), subject, frame, segments, onProgress);
}

/**
 * The length in millimetres that {@link drawPlotter} gives one unit of the path. With a pen as wide as
 * this, neighbouring lines merge.
 *
 * @example
 * plotterUnit(new CCurve(), { level: 20 }).toFixed(2); // "0.13"
 */
export function plotterUnit(path: PlanePath, options: PlotterOptions): number {
  return sheetFor(subjectOf(path, options), options).unit;
}
