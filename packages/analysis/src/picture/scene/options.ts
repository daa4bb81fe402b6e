import { checkChoice } from "@planepath/core";
import { checkAmount, checkSwitch, complaint } from "@planepath/core/internal";
import { PICTURE_CHOICES, PICTURE_LIMITS } from "../choices.js";
import { type Color, checkColor, inkOn, WHITE } from "../colors.js";
import type { FitOptions } from "../fit.js";
import type { Corners } from "../subject.js";
import type { Viewport } from "../viewport.js";

/** How a step is drawn. A triangle is the quarter of a unit square on the step's right. */
export type StepStyle = "lines" | "arrows" | "triangles";

/** What the colours tell: nothing, the position along N, a step's direction, or a point's visits. */
export type Coloring = "none" | "n" | "direction" | "visits";

/** The convex hull, the right boundary, or the bounding box. */
export type Overlay = "hull" | "boundary" | "box";

/** What a picture shows, and how. */
export interface PictureOptions extends FitOptions {
  /** Exactly what to show, in place of `size`, `window` and `levelChord`. */
  viewport?: Viewport;
  /** The default is `"lines"`. */
  style?: StepStyle;
  /** The default is one colour for each copy, or `"n"` where a path is too dense to show its lines. */
  colorBy?: Coloring;
  /** One colour, the stops of a gradient, or a colour for each direction, visit count or copy. */
  colors?: readonly Color[];
  /** The default is white. */
  background?: Color;
  /** In pixels. The default suits the length of a step. */
  lineWidth?: number;
  /** Write N at each point. Where there is no room, `true` is an error and `"auto"` leaves them out. */
  labels?: boolean | "auto";
  /** What to draw over the path. */
  overlays?: readonly Overlay[];
  /** A rectangle to outline, with each run of N inside it in its own colour. */
  query?: Corners;
}

export interface Look {
  style: StepStyle;
  colorBy: Coloring | undefined;
  colors: readonly Color[] | undefined;
  background: Color;
  ink: Color;
  lineWidth: number | undefined;
  overlays: Overlay[];
}

export function lookOf(options: PictureOptions): Look {
  const {
    style = "lines",
    colorBy,
    colors,
    background = WHITE,
    lineWidth,
    overlays = [],
  } = options;
  if (colors !== undefined && !Array.isArray(colors))
    throw new TypeError(complaint("colors", "a list", colors));
  if (colors?.length === 0) throw new RangeError("colors must have at least one colour; got none");
  if (options.labels !== "auto") checkSwitch("labels", options.labels);
  if (!Array.isArray(overlays)) throw new TypeError(complaint("overlays", "a list", overlays));
  return {
    style: checkChoice("style", style, PICTURE_CHOICES.style),
    colorBy:
      colorBy === undefined ? undefined : checkChoice("colorBy", colorBy, PICTURE_CHOICES.colorBy),
    colors: colors?.map((color) => checkColor("each of colors", color)),
    background: checkColor("background", background),
    ink: inkOn(background),
    lineWidth:
      lineWidth === undefined
        ? undefined
        : checkAmount("lineWidth", lineWidth, ...PICTURE_LIMITS.lineWidth),
    overlays: overlays.map((overlay) =>
      checkChoice("each of overlays", overlay, PICTURE_CHOICES.overlays),
    ),
  };
}
