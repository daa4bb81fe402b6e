import type { TilingName } from "@planepath/analysis";
import {
  type Coloring,
  type LayoutOptions,
  type Overlay,
  PICTURE_LIMITS,
  type StepStyle,
  visitsAt,
} from "@planepath/analysis/picture";
import type { Fraction, PlanePath, Point } from "@planepath/core";
import { PATHS, type Parameters } from "./paths.js";

export const MAX_LEVEL: number = PICTURE_LIMITS.level;

export type Rectangle = [x1: bigint, y1: bigint, x2: bigint, y2: bigint];

/** Where the view is, in terms that do not depend on the size of the screen. */
export interface View {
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
  /** Whether the C curve is turned so that its chord is level. */
  chord?: true;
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

export function layoutOf({ level, tiling, chord }: State): LayoutOptions {
  return { level, tiling, levelChord: chord };
}

export function isDrawn(state: State, point: Point<bigint>): boolean {
  return visitsAt(pathOf(state), layoutOf(state), ...point).length > 0;
}
