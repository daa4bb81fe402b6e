import { type PlanePath, type Point, parseNumber, roundFraction, showValue } from "@planepath/core";
import type { GrayCodeOptions } from "@planepath/graycode";
import type { Command } from "commander";
import type { ListingFlags } from "../output/listing.js";
import { type Answer, answerAll } from "./shared/answers.js";
import { withListing } from "./shared/output-flags.js";
import { createPath, withPath } from "./shared/paths.js";

type NFlags = GrayCodeOptions & ListingFlags;

function splitPair(line: string): string[][] {
  const words = line.split(/\s+/, 4).flatMap((word) => word.split(/[,;]/, 4).filter(Boolean));
  if (words.length !== 2)
    throw new Error(`a point is two numbers, X and Y; got ${showValue(line)}`);
  return [words];
}

function readPoint([x, y]: string[]): Point<bigint> {
  return [roundFraction(parseNumber(x, "X")), roundFraction(parseNumber(y, "Y"))];
}

function visits(path: PlanePath, words: string[]): Answer {
  const point = readPoint(words);
  return [point, [path.xyToNList(...point)]];
}

async function writeVisits(name: string, words: string[], flags: NFlags): Promise<void> {
  const path = createPath(name, flags);
  const given = words.length > 0 ? splitPair(words.join(" ")) : [];
  // Numbers are much the quicker, where every N is sure to be a safe integer.
  const limit = 2 ** 26 / (flags.radix ?? 2);
  const shortVisits = (x: number, y: number): [number[]] | undefined =>
    Math.max(Math.abs(x), Math.abs(y)) < limit ? [path.xyToNList(x, y)] : undefined;
  await answerAll(
    {
      columns: [["x", "y"], ["n"]],
      split: splitPair,
      answer: (pair) => visits(path, pair),
      answerShort: (point) => shortVisits(point[0], point[1]),
    },
    given,
    flags,
  );
  if (given.some((pair) => !path.xyIsVisited(...readPoint(pair)))) process.exitCode = 1;
}

export const EXAMPLES: string[] = ["n ccurve -32 55", "n graycode < points.txt"];

export function addCommand(program: Command): void {
  const command = withListing(withPath(program.command("n")))
    .description("print every N at a point; exit 1 if it is not visited")
    .argument("[X]", "without X and Y, read a point from each line of standard input")
    .argument("[Y]");
  command.action((name: string) => writeVisits(name, command.args.slice(1), command.opts()));
}
