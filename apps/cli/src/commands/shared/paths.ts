import { CCurve } from "@planepath/ccurve";
import {
  checkBetween,
  type NRange,
  type PlanePath,
  parseInteger,
  showValue,
} from "@planepath/core";
import { GrayCode, type GrayCodeOptions } from "@planepath/graycode";
import type { Command } from "commander";
import { choiceArgument, choiceOption, naturalOption } from "./arguments.js";

const PATHS: Record<string, (options: GrayCodeOptions) => PlanePath> = {
  ccurve: () => new CCurve(),
  graycode: (options) => new GrayCode(options),
};

const GRAY = Object.fromEntries(new GrayCode().traits.parameters.map((each) => [each.name, each]));
const PARAMETER_FLAGS = { radix: "--radix", applyType: "--apply-type", grayType: "--gray-type" };

export interface StretchFlags {
  level?: bigint;
  from?: bigint;
  to?: bigint;
}

export function readRadix(text: string, name: string): number {
  const { minimum = 0, maximum = 0 } = GRAY.radix;
  return checkBetween(name, parseInteger(text, name), minimum, maximum);
}

export function withCodeOptions(command: Command, usualRadix: number = 2): Command {
  const { minimum, maximum } = GRAY.radix;
  const { choices = [] } = GRAY.grayType;
  return command
    .option("--radix <R>", `Gray radix, ${minimum} to ${maximum} (default ${usualRadix})`, (text) =>
      readRadix(text, "--radix"),
    )
    .addOption(choiceOption("--gray-type <TYPE>", "Gray code, by default reflected", choices));
}

export function withOrderOptions(command: Command, usualRadix?: number): Command {
  const { choices = [] } = GRAY.applyType;
  return withCodeOptions(command, usualRadix).addOption(
    choiceOption("--apply-type <TYPE>", "where Gray codes apply, by default TsF", choices),
  );
}

/** Adds the PATH argument, and the options that paths take. */
export function withPath(command: Command, names: string[] = Object.keys(PATHS)): Command {
  return withOrderOptions(command.addArgument(choiceArgument("PATH", "the path", names)));
}

export function createPath(name: string, flags: GrayCodeOptions): PlanePath {
  const path = PATHS[name](flags);
  for (const [key, flag] of Object.entries(PARAMETER_FLAGS)) {
    if (key in flags && !path.traits.parameters.some((parameter) => parameter.name === key)) {
      throw new Error(`${name} takes no ${flag}`);
    }
  }
  return path;
}

export function withStretch(command: Command): Command {
  return command
    .addOption(naturalOption("--level <K>", "all of a level").conflicts(["from", "to"]))
    .addOption(naturalOption("--from <A>", "the first N (default 0)"))
    .addOption(naturalOption("--to <B>", "the last N"));
}

export function readStretch(
  path: PlanePath,
  { level, from = 0n, to }: StretchFlags,
): NRange<bigint> {
  if (level !== undefined) return path.levelToNRange(level);
  if (to === undefined) throw new Error("give --level K, or --from A --to B");
  if (to < from)
    throw new RangeError(`--to must be at least --from, ${showValue(from)}; got ${showValue(to)}`);
  return [from, to];
}
