import type { CurveMeasures } from "@planepath/analysis";
import { type Fraction, formatDecimal, parseNumber } from "@planepath/core";
import type { GrayCodeOptions } from "@planepath/graycode";
import type { Command } from "commander";
import { choiceOption, naturalOption, readNatural, splitSize } from "../arguments.js";
import { examples } from "../help.js";
import { chosenFormat, type ListingFlags } from "../output/listing.js";
import { toJson, toTable } from "../output/report.js";
import { outputOption, writeOutput } from "../output/write.js";
import { createPath, withPath } from "../paths.js";

interface AnalyzeFlags extends GrayCodeOptions, ListingFlags {
  level: bigint;
  query?: string;
}

/** The same figures for a program and for a person. */
type Analysis = [data: object, table: string];

function named(figures: object): string {
  return Object.entries(figures)
    .map(([name, value]) => `${name} ${value}`)
    .join(", ");
}

function curveTable(all: CurveMeasures): string {
  const { extents, hull, points } = all;
  return toTable([
    ["Level", all.level],
    ["Segments", all.segments],
    ["  by direction", named(all.segmentsByDirection)],
    ["  doubled", all.doubledSegments],
    ["Distinct points", points.distinct],
    ["  visited once", points.single],
    ["  twice", points.double],
    ["  three times", points.triple],
    ["  four times", points.quadruple],
    ["Extents", `X ${extents.xMin} to ${extents.xMax}, Y ${extents.yMin} to ${extents.yMax}`],
    ["  from the chord", all.chordExtents ? named(all.chordExtents) : "(even levels only)"],
    ["Right boundary", all.rightBoundary],
    ["Left boundary", all.leftBoundary],
    ["Enclosed area", all.enclosedArea],
    ["Enclosed regions", all.regions],
    ["Hull area", formatDecimal(hull.area)],
    ["  perimeter", `${hull.perimeter.integer} + ${hull.perimeter.sqrt2}√2`],
    ["  vertices", hull.vertices.map((vertex) => `(${vertex})`).join(" ")],
    ["Line points", named(all.linePoints)],
  ]);
}

async function analyzeCurve({ level, query }: AnalyzeFlags): Promise<Analysis> {
  const { curveMeasures } = await import("@planepath/analysis");
  if (query !== undefined) throw new Error("ccurve takes no --query");
  const measures = curveMeasures(level);
  return [measures, curveTable(measures)];
}

async function analyzeGray(flags: AnalyzeFlags): Promise<Analysis> {
  const { grayClustering } = await import("@planepath/analysis");
  if (flags.query === undefined)
    throw new Error("analyze graycode needs --query WxH, as in --query 2x2");
  const [width, height] = splitSize(flags.query, "--query").map((side) =>
    readNatural(side, "each side of --query", 1n),
  );
  const { gray, interleaved } = grayClustering(flags.level, width, height, flags);
  const figures = (mean: Fraction): object => ({
    fraction: `${mean.numerator}/${mean.denominator}`,
    decimal: parseNumber(formatDecimal(mean, 6)),
  });
  const sentence = (mean: Fraction): string =>
    `${mean.numerator}/${mean.denominator} ≈ ${formatDecimal(mean, 6)}`;
  return [
    {
      level: flags.level,
      query: { width, height },
      meanRuns: { gray: figures(gray), interleaved: figures(interleaved) },
    },
    toTable([
      ["Level", flags.level],
      ["Query", `${width}x${height}`],
      ["Mean runs, Gray order", sentence(gray)],
      ["Mean runs, interleaved", sentence(interleaved)],
    ]),
  ];
}

export function addAnalyze(program: Command): void {
  withPath(program.command("analyze"), ["ccurve", "graycode"])
    .description("print exact measures of a level")
    .addOption(naturalOption("--level <K>", "the level").makeOptionMandatory())
    .option("--query <WxH>", "graycode: the size of query whose mean number of runs is wanted")
    .addOption(choiceOption("--format <FORMAT>", "by default a table", ["table", "json"]))
    .addOption(outputOption())
    .addHelpText(
      "after",
      examples("analyze ccurve --level 100", "analyze graycode --level 3 --query 2x2"),
    )
    .action(async (name: string, flags: AnalyzeFlags) => {
      // Refuses options that the path does not take.
      createPath(name, flags);
      const [data, table] = await (name === "ccurve" ? analyzeCurve : analyzeGray)(flags);
      return writeOutput(
        [chosenFormat(flags) === "json" ? `${toJson(data)}\n` : table],
        flags.output,
      );
    });
}
