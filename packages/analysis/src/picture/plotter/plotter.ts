import { type Block, type Box, descend, type PlanePath, type Verdict } from "@planepath/core";
import { boxesMeet, boxHolds, boxSpan, turned } from "@planepath/core/internal";
import { boxAround } from "../../corners.js";
import { type Placement, place, unplaceBox } from "../../curve/placement.js";
import { framePoints } from "../frame.js";
import { relative } from "../paint/svg-text.js";
import { type Subject, subjectOf, withinStretch } from "../subject.js";
import { CACHED_VERTICES, VertexCache } from "../vertex-cache.js";
import { openings, type PenLayer, type PlotterOptions } from "./layers.js";
import { sheetFor } from "./page.js";
import type { Records } from "./partition.js";
import { MAX_SPAN, Pieces } from "./pieces.js";
import { penMoves } from "./route.js";

const MAX_SEGMENTS = 2n ** 24n;
const PAST_LIMIT =
  "a plotter file has a limit of 2^24 segments and 2^25 units a side; take a lower level or a window";

/** Parsers refuse a huge attribute. After this many vertices the next stroke opens a new path; after twice as many, the stroke is split. */
const PATH_VERTICES = 20000;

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

/** The `path` elements that draw a subject. `onProgress` is told the part of this that is done. */
function* pathElements(
  subject: Subject,
  frame: Box,
  onProgress: (done: number) => void,
): Generator<string, void> {
  const segments = Math.max(1, countSegments(subject, frame));
  let collected = 0;
  const pieces = collect(subject, frame, (count) => {
    collected += count;
    onProgress(Math.min(1, collected / segments) / 4);
  });

  onProgress(0.4);
  let text = "";
  let [x, y, vertices] = [0, 0, 0];
  for (const [nextX, nextY, isDown, drawn] of penMoves(pieces)) {
    if (vertices > (isDown ? 2 : 1) * PATH_VERTICES) [text, vertices] = [`${text}"/>\n`, 0];
    if (vertices++ === 0) text += isDown ? `<path d="M${x} ${y}` : '<path d="';
    text += isDown ? relative("l", nextX - x, nextY - y) : `M${nextX} ${nextY}`;
    [x, y] = [nextX, nextY];
    if (text.length > 65536) {
      onProgress(0.4 + 0.6 * drawn);
      yield text;
      text = "";
    }
  }
  if (vertices > 0) yield `${text}"/>\n`;
}

/** The layers are worked out one after another, so several need no more memory than one. */
function* document(
  head: string,
  layers: PenLayer[],
  frame: Box,
  onProgress?: (done: number) => void,
): Generator<string, void> {
  yield head;
  for (const [at, { opening, subject }] of layers.entries()) {
    yield opening;
    yield* pathElements(subject, frame, (done) => onProgress?.((at + done) / layers.length));
    yield "</g>\n";
  }
  yield "</svg>\n";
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
  countSegments(subject, frame);
  return document(...openings(subject, frame, options), frame, onProgress);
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
