// What each pen draws, and the markup that puts its layer on the page.
import { type Box, checkBetween } from "@planepath/core";
import { checkAmount, mustBe } from "@planepath/core/internal";
import { PICTURE_LIMITS } from "../choices.js";
import { type Color, checkColor } from "../colors.js";
import { paint, ROUND_LINES, SVG_START, titleElement } from "../paint/svg-text.js";
import type { LayoutOptions, Subject } from "../subject.js";
import { sheetFor } from "./page.js";

const MAX_PENS = 16;
const INKSCAPE = ' xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"';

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
  /** In place of `color`: up to 16 pens, each with a layer. They take a tiling's copies in turn, or else equal stretches of N. */
  pens?: readonly Color[];
  /** The drawing's name. */
  title?: string;
}

export interface PenLayer {
  /** The start tag of its group, which puts the frame's whole-numbered coordinates on the page. */
  opening: string;
  subject: Subject;
}

function pensOf({ color, pens }: PlotterOptions): Color[] {
  if (pens === undefined) return [checkColor("color", color === undefined ? [0, 0, 0] : color)];
  if (color !== undefined) throw new TypeError("options may have color or pens, but not both");
  if (!Array.isArray(pens)) throw new TypeError(mustBe("pens", "a list of colours", pens));
  checkBetween("the number of pens", pens.length, 1, MAX_PENS);
  return Array.from(pens, (pen) => checkColor("each of pens", pen));
}

function shareOf(subject: Subject, pen: number, pens: number): Subject {
  const { from, to, copies, tiling } = subject;
  if (tiling) return { ...subject, copies: copies.filter((_, at) => at % pens === pen) };
  const cut = (at: number): bigint => from + ((to - from) * BigInt(at)) / BigInt(pens);
  return { ...subject, from: cut(pen), to: cut(pen + 1) };
}

/** The start of the document, and a layer for each pen. */
export function openings(
  subject: Subject,
  frame: Box,
  options: PlotterOptions,
): [head: string, layers: PenLayer[]] {
  const { penWidth = 0.3 } = options;
  const { across, down, unit, matrix } = sheetFor(subject, options);
  const pens = pensOf(options);
  const short = (value: number): number => Number(value.toPrecision(10));
  const width = short(checkAmount("penWidth", penWidth, ...PICTURE_LIMITS.lineWidth) / unit);
  const transform = `transform="matrix(${matrix([frame.xMin, frame.yMin]).map(short).join(" ")})"`;
  const layers = pens.map((color, at) => {
    // Inkscape, AxiDraw and vpype all know a layer by these.
    const name = pens.length > 1 ? `inkscape:groupmode="layer" inkscape:label="${at + 1}" ` : "";
    const opening = `<g ${name}${transform} fill="none" ${paint("stroke", color)} stroke-width="${width}" ${ROUND_LINES}>\n`;
    return { opening, subject: shareOf(subject, at, pens.length) };
  });
  const size = `width="${across}mm" height="${down}mm" viewBox="0 0 ${across} ${down}"`;
  return [
    `${SVG_START}${pens.length > 1 ? INKSCAPE : ""} ${size}>\n${titleElement(options.title)}`,
    layers,
  ];
}
