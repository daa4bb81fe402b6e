import type { Integer, PlanePath, Point } from "@planepath/core";
import { show } from "@planepath/core/internal";
import type { GrayCodeOptions } from "@planepath/graycode";
import type { Command } from "commander";
import { readCoordinate } from "../arguments.js";
import { examples } from "../help.js";
import { type ListingFlags, withListing } from "../output/listing.js";
import { createPath, withPath } from "../paths.js";
import { answerAll } from "./answers.js";

/** Below this every N of every path is a safe integer. */
const SMALL = 2 ** 16;

function splitPair(line: string): string[][] {
  const words = line.split(/\s+/, 4).flatMap((word) => word.split(/[,;]/, 4).filter(Boolean));
  if (words.length !== 2) throw new Error(`a point is two numbers, X and Y; got ${show(line)}`);
  return [words];
}

function readPoint([x, y]: string[]): Point<Integer> {
  const point: Point<Integer> = [readCoordinate(x, "X"), readCoordinate(y, "Y")];
  const isSmall = point.every((value) => typeof value === "number" && Math.abs(value) < SMALL);
  return isSmall ? point : [BigInt(point[0]), BigInt(point[1])];
}

function visits(path: PlanePath, words: string[]): [Point<Integer>, [Integer[]]] {
  const point = readPoint(words);
  return [point, [path.xyToNList(point[0], point[1])]];
}

export function addN(program: Command): void {
  withListing(withPath(program.command("n")))
    .description("print every N at a point; exit 1 if it is not visited")
    .argument("[X]", "without X and Y, read a point from each line of standard input")
    .argument("[Y]")
    .addHelpText("after", examples("n ccurve -32 55", "n graycode < points.txt"))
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
          },
          given,
          flags,
        );
        if (given.some((words) => !path.xyIsVisited(...readPoint(words)))) process.exitCode = 1;
      },
    );
}
