import { type PlanePath, type Point, parseNumber, roundFraction, showValue } from "@planepath/core";
import type { GrayCodeOptions } from "@planepath/graycode";
import type { Command } from "commander";
import type { ListingFlags } from "../output/listing.js";
import { answerAll } from "./shared/answers.js";
import { withListing } from "./shared/output-flags.js";
import { createPath, withPath } from "./shared/paths.js";

/** Numbers are much the quicker, where every N is sure to be a safe integer. */
function shortVisits(
  path: PlanePath,
  radix: number | undefined,
  x: number,
  y: number,
): [number[]] | undefined {
  const isSmall = Math.max(Math.abs(x), Math.abs(y)) < 2 ** 26 / (radix ?? 2);
  return isSmall ? [path.xyToNList(x, y)] : undefined;
}

function splitPair(line: string): string[][] {
  const words = line.split(/\s+/, 4).flatMap((word) => word.split(/[,;]/, 4).filter(Boolean));
  if (words.length !== 2)
    throw new Error(`a point is two numbers, X and Y; got ${showValue(line)}`);
  return [words];
}

function readPoint([x, y]: string[]): Point<bigint> {
  return [roundFraction(parseNumber(x, "X")), roundFraction(parseNumber(y, "Y"))];
}

function visits(path: PlanePath, words: string[]): [Point<bigint>, [bigint[]]] {
  const point = readPoint(words);
  return [point, [path.xyToNList(...point)]];
}

export const EXAMPLES: string[] = ["n ccurve -32 55", "n graycode < points.txt"];

export function addCommand(program: Command): void {
  withListing(withPath(program.command("n")))
    .description("print every N at a point; exit 1 if it is not visited")
    .argument("[X]", "without X and Y, read a point from each line of standard input")
    .argument("[Y]")
    .action(
      async (
        name: string,
        x: string | undefined,
        y: string | undefined,
        flags: GrayCodeOptions & ListingFlags,
      ) => {
        const path = createPath(name, flags);
        const given = x === undefined ? [] : splitPair(y === undefined ? x : `${x} ${y}`);
        await answerAll(
          {
            columns: [["x", "y"], ["n"]],
            split: splitPair,
            answer: (words) => visits(path, words),
            answerShort: (point) => shortVisits(path, flags.radix, point[0], point[1]),
          },
          given,
          flags,
        );
        if (given.some((words) => !path.xyIsVisited(...readPoint(words)))) process.exitCode = 1;
      },
    );
}
