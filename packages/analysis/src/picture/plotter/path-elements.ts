// What one pen draws: the steps inside the frame, as the text of SVG paths.
import { type Block, type Box, descend, type Verdict } from "@planepath/core";
import { boxesMeet, boxHolds, boxSpan, turned } from "@planepath/core/internal";
import { type Placement, place, unplaceBox } from "../../curve/placement.js";
import { relative } from "../paint/svg-text.js";
import { type Subject, withinStretch } from "../subject.js";
import { CACHED_VERTICES, VertexCache } from "../vertex-cache.js";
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
export function countSegments(subject: Subject, frame: Box): number {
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
export function* pathElements(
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
