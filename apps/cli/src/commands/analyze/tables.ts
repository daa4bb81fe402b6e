import type { CurveMeasures, StretchMeasures } from "@planepath/analysis";
import { formatDecimal } from "@planepath/core";
import { toTable } from "../../output/report.js";

function named(figures: object): string {
  return Object.entries(figures)
    .map(([name, value]) => `${name} ${value}`)
    .join(", ");
}

/** The measures of a level, or the fewer of a stretch. */
export function curveTable(
  all: StretchMeasures | CurveMeasures,
  heading: Array<[string, unknown]>,
): string {
  const { extents, hull, points } = all;
  const level = "level" in all ? all : undefined;
  const perimeter = level?.hull.perimeter;
  const rows: Array<[string, unknown]> = [
    ...heading,
    ["Segments", all.segments],
    ["  by direction", named(all.segmentsByDirection)],
    ["  doubled", all.doubledSegments],
    ["Distinct points", points.distinct],
    ["  visited once", points.single],
    ["  twice", points.double],
    ["  three times", points.triple],
    ["  four times", points.quadruple],
    ["Extents", `X ${extents.xMin} to ${extents.xMax}, Y ${extents.yMin} to ${extents.yMax}`],
    [
      "  from the chord",
      level && (level.chordExtents ? named(level.chordExtents) : "(even levels only)"),
    ],
    ["Right boundary", level?.rightBoundary],
    ["Left boundary", level?.leftBoundary],
    ["Enclosed area", level?.enclosedArea],
    ["Enclosed regions", all.regions],
    ["Hull area", formatDecimal(hull.area)],
    ["  perimeter", perimeter && `${perimeter.integer} + ${perimeter.sqrt2}√2`],
    ["  vertices", hull.vertices.map((vertex) => `(${vertex})`).join(" ")],
    ["Line points", level && named(level.linePoints)],
  ];
  return toTable(rows.filter(([, value]) => value !== undefined));
}
