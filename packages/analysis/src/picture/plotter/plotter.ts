import {
  type Block,
  type Box,
  descend,
  type PlanePath,
  type Point,
  type Verdict,
} from "@planepath/core";
import {
  boxesMeet,
  boxHolds,
  boxSpan,
  checkAmount,
  complaint,
  turned,
} from "@planepath/core/internal";
import type { Placement } from "../../curve/tilings.js";
import { PICTURE_LIMITS } from "../choices.js";
import { type Color, checkColor } from "../colors.js";
import { boxAround } from "../corners.js";
import { fitSubject } from "../fit.js";
import { framePoints } from "../frame.js";
import { paint, ROUND_LINES, relative, SVG_START, titleElement } from "../paint/svg-text.js";
import { Projection } from "../projection.js";
import { STAMP_VERTICES, Stamps } from "../stamps.js";
import {
  type LayoutOptions,
  place,
  type Subject,
  subjectOf,
  unplaceBox,
  withinStretch,
} from "../subject.js";
import { MAX_SPAN, Pieces } from "./pieces.js";
import { penMoves } from "./strokes.js";

const MAX_SEGMENTS = 2n ** 24n;
const PAST_LIMIT =
  "a plotter file has a limit of 2^24 segments and 2^25 units a side; take a lower level or a window";
const A4: Point = [210, 297];

/** Of the page's shorter side, on each edge. Plotters cannot reach the very edge. */
const MARGIN = 0.06;

/** Parsers refuse one huge attribute, so after this many vertices the next stroke opens a new path. */
const PATH_VERTICES = 100000;

/** Options of {@link drawPlotter}. */
export interface PlotterOptions extends LayoutOptions {
  /** Width and height in millimetres. The default is A4, whichever way round fits better. */
  page?: readonly [width: number, height: number];
  /** The pen's width in millimetres, for previews. The default is 0.3. */
  penWidth?: number;
  /** The pen's colour. The default is black. */
  color?: Color;
  /** The drawing's name. */
  title?: string;
}

/** The blocks of one copy that lie wholly inside the frame, small enough to stamp or else as large as may be. */
function blocksInside(
  { root, from, to }: Subject,
  copy: Placement,
  frame: Box,
  stampSized: boolean,
): Iterable<Block> {
  const view = unplaceBox(copy, frame);
  return descend([root], (block): Verdict => {
    const verdict = boxesMeet(view, block) ? withinStretch(block, from, to) : "skip";
    if (verdict !== "take") return verdict;
    return boxHolds(view, block) && !(stampSized && block.last - block.first >= STAMP_VERTICES)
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
function collect(subject: Subject, frame: Box, onPoints: (count: number) => void): Float64Array {
  const stamps = new Stamps(subject.path, 1n);
  const pieces = new Pieces();
  for (const copy of subject.copies) {
    const [cos, sin] = turned([1n, 0n], copy.turn).map(Number);
    let [x0, y0, next] = [0, 0, -1n];
    for (const block of blocksInside(subject, copy, frame, true)) {
      const corner = place(copy, [block.xMin, block.yMin]);
      const [left, bottom] = [Number(corner[0] - frame.xMin), Number(corner[1] - frame.yMin)];
      const { offsets } = stamps.of(block);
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
  return pieces.finish();
}

/** The opening of the document, which puts the frame's whole-numbered coordinates on the page. */
function opening(subject: Subject, frame: Box, options: PlotterOptions): string {
  const { page, penWidth = 0.3, color = [0, 0, 0] } = options;
  if (page !== undefined && !Array.isArray(page))
    throw new TypeError(complaint("page", "[width, height]", page));
  // Fitted with no margin to any size, the drawing shows its proportions and where its corner goes.
  const shape = new Projection(fitSubject(subject, framePoints(subject), 10000, 0));
  const { width, height } = shape.viewport;
  const sides = page ?? (width > height ? A4.toReversed() : A4);
  const [across, down] = [sides[0], sides[1]].map((side) =>
    checkAmount("a side of the page", side, 1, 10000),
  );
  const margin = MARGIN * Math.min(across, down);
  const scale = Math.min((across - 2 * margin) / width, (down - 2 * margin) / height);
  const [eastX, eastY] = shape.east().map((value) => value * scale);
  const [left, top] = shape.pixel([frame.xMin, frame.yMin]);
  const matrix = [
    eastX,
    eastY,
    eastY,
    -eastX,
    across / 2 + (left - width / 2) * scale,
    down / 2 + (top - height / 2) * scale,
  ];
  const short = (value: number): number => Number(value.toPrecision(10));
  const pen = `${paint("stroke", checkColor("color", color))} stroke-width="${short(checkAmount("penWidth", penWidth, ...PICTURE_LIMITS.lineWidth) / (shape.unit * scale))}"`;
  return `${SVG_START} width="${across}mm" height="${down}mm" viewBox="0 0 ${across} ${down}">\n${titleElement(options.title)}<g transform="matrix(${matrix.map(short).join(" ")})" fill="none" ${pen} ${ROUND_LINES}>\n`;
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
  for (const [nextX, nextY, isDown, drawn] of penMoves(pieces, (done) =>
    onProgress?.(0.4 + 0.4 * done),
  )) {
    if (!isDown && vertices > PATH_VERTICES) [text, vertices] = [`${text}"/>\n`, 0];
    if (vertices++ === 0) text += '<path d="';
    text += isDown ? relative("l", nextX - x, nextY - y) : `M${nextX} ${nextY}`;
    [x, y] = [nextX, nextY];
    if (text.length > 65536) {
      onProgress?.(0.8 + 0.2 * drawn);
      yield text;
      text = "";
    }
  }
  yield `${text}${vertices > 0 ? '"/>\n' : ""}</g>\n</svg>\n`;
}

/**
 * An SVG for a pen plotter, in chunks: exact, with no segment twice, straight runs merged and strokes
 * chained for the fewest pen lifts. With a window it has the steps that begin and end inside.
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
