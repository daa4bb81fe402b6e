// The work that can take long. It runs in workers, so the page never freezes.
import {
  type Color,
  drawPixelScene,
  drawPlotter,
  drawSvg,
  type LegendEntry,
  type PictureOptions,
  type Pixels,
  type PlotterOptions,
  pixelToCell,
  plotterUnit,
  rasterize,
  type Viewport,
} from "@planepath/analysis/picture";
import type { NRange } from "@planepath/core";
import { messageOf } from "./fields.js";
import { countsOf, figuresOf } from "./figures.js";
import { layoutOf, pathOf, type Rectangle, type State } from "./state.js";

/** A rectangle can have more runs than any page could list. */
const LISTED_RUNS = 200;

/** In millimetres. */
const PEN = 0.3;

export interface Shot {
  state: State;
  viewport: Viewport;
  background: Color;
  scale: number;
}

export interface Painting {
  pixels: Pixels;
  legend: readonly LegendEntry[];
  isEmpty: boolean;
  warning: string;
}

/** The boundary alone has a limit of its own, past which the picture is still worth having. */
function sparingBoundary<T>(
  { state, viewport, background }: Shot,
  draw: (options: PictureOptions) => T,
): [picture: T, warning: string] {
  const { style, color, overlays, query } = state;
  const colorBy = query ? "none" : color;
  const options: PictureOptions = {
    ...layoutOf(state),
    viewport,
    style,
    colorBy,
    overlays,
    query,
    background,
    labels: "auto",
  };
  try {
    return [draw(options), ""];
  } catch (error) {
    if (!overlays.includes("boundary")) throw error;
    return [
      draw({ ...options, overlays: overlays.filter((name) => name !== "boundary") }),
      messageOf(error),
    ];
  }
}

function paint(shot: Shot, more: PictureOptions = {}): Painting {
  const [scene, warning] = sparingBoundary(shot, (options) =>
    drawPixelScene(pathOf(shot.state), { ...options, ...more }),
  );
  const pixels = rasterize(scene, shot);
  const words = new Uint32Array(pixels.data.buffer);
  const isEmpty =
    shot.background.every((part, at) => part === pixels.data[at]) &&
    words.every((word) => word === words[0]);
  return { pixels, legend: scene.legend ?? [], isEmpty, warning };
}

/** The upright rectangle that holds all that is in sight. */
function windowOf(viewport: Viewport): Rectangle {
  const corners = [0, viewport.width].flatMap((x) =>
    [0, viewport.height].map((y) => pixelToCell(viewport, x, y)),
  );
  const [xs, ys] = [0, 1].map((axis) =>
    corners.map((corner) => corner[axis]).sort((a, b) => Number(a - b)),
  );
  return [xs[0], ys[0], xs[3], ys[3]];
}

function plotterOptions({ state, viewport }: Shot): PlotterOptions {
  return { ...layoutOf(state), window: state.view && windowOf(viewport), penWidth: PEN };
}

export const JOBS = {
  pixels: paint,

  thumbnails: (shots: Shot[]): Pixels[] =>
    shots.map((shot) => paint(shot, { labels: false }).pixels),

  svg: (shot: Shot): [string, string] =>
    sparingBoundary(shot, (options) => drawSvg(pathOf(shot.state), options)),

  /** It fails if the view is past a plotter file's limits, which are checked before anything is drawn. */
  checkPlotter: (shot: Shot): boolean =>
    Boolean(drawPlotter(pathOf(shot.state), plotterOptions(shot))),

  plotter(shot: Shot): [string, string] {
    const [path, options] = [pathOf(shot.state), plotterOptions(shot)];
    const merges = plotterUnit(path, options) <= PEN;
    return [
      [...drawPlotter(path, options)].join(""),
      merges
        ? `On A4, a ${PEN} mm pen will merge these lines. Zoom in, or take a lower level.`
        : "",
    ];
  },

  measures: figuresOf,
  counts: countsOf,

  runs(state: State): { runs: NRange<bigint>[]; hasMore: boolean } {
    const runs: NRange<bigint>[] = [];
    for (const run of state.query ? pathOf(state).rectToNRuns(...state.query) : []) {
      if (runs.length === LISTED_RUNS) return { runs, hasMore: true };
      runs.push(run);
    }
    return { runs, hasMore: false };
  },
};

export type Jobs = typeof JOBS;
