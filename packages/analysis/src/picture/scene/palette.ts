// Which colouring a picture gets, and in what colours.

import type { Coloring } from "../choices.js";
import {
  type Color,
  DIRECTIONS,
  distinctColors,
  GRADIENT,
  mix,
  sampleGradient,
  VISITS,
} from "../colors.js";
import type { Look } from "./options.js";

/** Enough bands of colour to look smooth. It is a power of two, so that the bands end where blocks do. */
const GRADIENT_BANDS = 256;

export function coloringOf(look: Look, copies: number, isDense: boolean): Coloring {
  // Areas have no direction, and one of the four colours would seem to give them one.
  if (isDense && look.colorBy === "direction") return "n";
  if (look.colorBy) return look.colorBy;
  if (copies > 1) return "none";
  const isGradient = look.colors ? look.colors.length > 1 : isDense && !look.query && !look.marks;
  return isGradient ? "n" : "none";
}

export function faded({ background }: Look, color: Color, part: number): Color {
  return mix(color, [background[0], background[1], background[2]], part);
}

function fullColors({ colors, ink }: Look, coloring: Coloring, copies: number): readonly Color[] {
  if (coloring === "n" || coloring === "view")
    return sampleGradient(colors ?? GRADIENT, GRADIENT_BANDS);
  if (coloring === "none")
    return colors?.slice(0, copies) ?? (copies > 1 ? distinctColors(copies) : [ink]);
  return colors ?? (coloring === "visits" ? VISITS : DIRECTIONS);
}

/** The path is drawn paler when marks or the runs of a query are drawn over it. */
export function paletteOf(look: Look, coloring: Coloring, copies: number): readonly Color[] {
  const colors = fullColors(look, coloring, copies);
  return look.query || look.marks ? colors.map((color) => faded(look, color, 0.72)) : colors;
}
