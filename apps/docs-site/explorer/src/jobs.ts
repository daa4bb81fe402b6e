// The work that can take long. It runs in workers, so the page never freezes.
import { curveMeasures, grayClustering } from "@planepath/analysis";
import {
  type Color,
  drawScene,
  drawSvg,
  type PictureOptions,
  type Pixels,
  rasterize,
  type Viewport,
} from "@planepath/analysis/picture";
import { formatDecimal, type NRange } from "@planepath/core";
import { messageOf } from "./fields.js";
import { pathOf, pictureOptions, type State } from "./state.js";

/** A rectangle can have more runs than any page could list. */
const LISTED_RUNS = 200;

export interface Shot {
  state: State;
  viewport: Viewport;
  background: Color;
  scale: number;
}

type Figure = [name: string, value: string];

/** The boundary alone has a limit of its own, past which the picture is still worth having. */
function sparingBoundary<T>(
  { state, viewport, background }: Shot,
  draw: (options: PictureOptions) => T,
): [picture: T, warning: string] {
  const options = pictureOptions(state, viewport, background);
  try {
    return [draw(options), ""];
  } catch (error) {
    if (!state.overlays.includes("boundary")) throw error;
    return [
      draw({ ...options, overlays: state.overlays.filter((name) => name !== "boundary") }),
      messageOf(error),
    ];
  }
}

function curveFigures({ level }: State): Figure[] {
  const { segments, points, extents, hull, ...all } = curveMeasures(level);
  return [
    ["Segments", `${segments}`],
    ["Doubled", `${all.doubledSegments}`],
    ["Distinct points", `${points.distinct}`],
    ["Visited once", `${points.single}`],
    ["Twice", `${points.double}`],
    ["Three times", `${points.triple}`],
    ["Four times", `${points.quadruple}`],
    ["X", `${extents.xMin} to ${extents.xMax}`],
    ["Y", `${extents.yMin} to ${extents.yMax}`],
    ["Right boundary", `${all.rightBoundary}`],
    ["Left boundary", `${all.leftBoundary}`],
    ["Regions", `${all.regions}`],
    ["Enclosed area", `${all.enclosedArea}`],
    ["Hull area", formatDecimal(hull.area)],
    ["Hull perimeter", `${hull.perimeter.integer} + ${hull.perimeter.sqrt2}√2`],
  ];
}

function clusteringFigures({ level, parameters }: State): Figure[] {
  try {
    const { gray, interleaved } = grayClustering(level, 2, 2, parameters);
    const [ours, plain] = [gray, interleaved].map(
      (mean) => `${mean.numerator}/${mean.denominator} ≈ ${formatDecimal(mean, 4)}`,
    );
    return [
      ["Mean runs, 2×2", ours],
      ["If interleaved", plain],
    ];
  } catch (error) {
    return [["Mean runs, 2×2", messageOf(error)]];
  }
}

export const JOBS = {
  pixels: (shot: Shot): [Pixels, string] =>
    sparingBoundary(shot, (options) => rasterize(drawScene(pathOf(shot.state), options), shot)),

  svg: (shot: Shot): [string, string] =>
    sparingBoundary(shot, (options) => drawSvg(pathOf(shot.state), options)),

  figures(state: State): Figure[] {
    if (state.path === "ccurve") return curveFigures(state);
    const path = pathOf(state);
    const [first, last] = path.levelToNRange(BigInt(state.level));
    const { xMin, xMax, yMin, yMax } = path.rootBlock(last);
    const extents: Figure[] = [
      ["N", `${first} to ${last}`],
      ["X", `${xMin} to ${xMax}`],
      ["Y", `${yMin} to ${yMax}`],
    ];
    return state.path === "graycode" && state.level > 0
      ? [...extents, ...clusteringFigures(state)]
      : extents;
  },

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
