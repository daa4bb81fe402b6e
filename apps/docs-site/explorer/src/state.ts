import type { TilingName } from "@planepath/analysis";
import {
  type Color,
  type Coloring,
  fitViewport,
  type Overlay,
  PICTURE_LIMITS,
  type PictureOptions,
  type StepStyle,
  type Viewport,
} from "@planepath/analysis/picture";
import type { Fraction, PlanePath, Point } from "@planepath/core";
import { PATHS, type Parameters } from "./paths.js";

export const MAX_LEVEL: number = PICTURE_LIMITS.level;

export type Rectangle = [x1: bigint, y1: bigint, x2: bigint, y2: bigint];
export type Size = [width: number, height: number];

/** Where the view is, in terms that do not depend on the size of the screen. */
interface View {
  centre: Readonly<Point<Fraction>>;
  /** The picture's shorter side is 2^span units long. */
  span: number;
}

/** Everything that a link holds. */
export interface State {
  path: string;
  parameters: Parameters;
  level: number;
  /** Without it, the whole level is shown. */
  view?: View;
  style: StepStyle;
  color: Coloring;
  overlays: Overlay[];
  tiling?: TilingName;
  query?: Rectangle;
  mark?: Point<bigint>;
}

export function initialState(path: string = "ccurve"): State {
  return {
    path,
    parameters: {},
    level: PATHS[path].level,
    style: "lines",
    color: "n",
    overlays: [],
  };
}

export function pathOf({ path, parameters }: State): PlanePath {
  return PATHS[path].create(parameters);
}

export function wholeViewport(state: State, size: Size): Viewport {
  return fitViewport(pathOf(state), { level: state.level, tiling: state.tiling, size });
}

export function viewportOf({ centre, span }: View, [width, height]: Size): Viewport {
  return { centre, zoom: Math.log2(Math.min(width, height)) - span, turn: 0, width, height };
}

export function centreOn(point: Point<bigint>): View["centre"] {
  return point.map((numerator) => ({ numerator, denominator: 1n })) as Point<Fraction>;
}

export function viewOf({ centre, zoom, width, height }: Viewport): View {
  return { centre, span: Math.log2(Math.min(width, height)) - zoom };
}

export function pictureOptions(
  state: State,
  viewport: Viewport,
  background: Color,
): PictureOptions {
  const { level, style, color, overlays, tiling, query } = state;
  return {
    level,
    viewport,
    style,
    colorBy: query ? "none" : color,
    overlays,
    tiling,
    query,
    background,
    labels: "auto",
  };
}
