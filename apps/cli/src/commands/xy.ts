import { type PlanePath, showValue } from "@planepath/core";
import type { GrayCodeOptions } from "@planepath/graycode";
import type { Command } from "commander";
import type { ListingFlags } from "../output/listing.js";
import { type Answer, answerAll, eachWord } from "./shared/answers.js";
import { readValue } from "./shared/arguments.js";
import { withListing } from "./shared/output-flags.js";
import { createPath, withPath } from "./shared/paths.js";

function locate(path: PlanePath, text: string): Answer {
  const n = readValue(text, "N");
  if ((typeof n === "object" ? n.numerator : n) < 0)
    throw new RangeError(`N must be at least 0; got ${showValue(text)}`);
  return [[n], typeof n === "object" ? path.fractionToXY(n) : path.nToXY(n)];
}

export const EXAMPLES: string[] = ["xy ccurve 123 1.5 2^100", "xy graycode --radix 3 < ns.txt"];

export function addCommand(program: Command): void {
  withListing(withPath(program.command("xy")))
    .description("print X Y for each N")
    .argument("[N...]", "positions on the path; without any, read from standard input")
    .action((name: string, values: string[], flags: GrayCodeOptions & ListingFlags) => {
      const path = createPath(name, flags);
      return answerAll(
        {
          columns: [["n"], ["x", "y"]],
          split: eachWord,
          answer: ([text]) => locate(path, text),
          answerShort: (ns) => (ns[0] >= 0 ? path.nToXY(ns[0]) : undefined),
        },
        values.map((value) => [value]),
        flags,
      );
    });
}
