import { checkBetween, checkChoice, parseInteger, showValue } from "@planepath/core";
import {
  FittedScheme,
  type FittedType,
  type GrayCodeOptions,
  KeyScheme,
  type SchemeAxis,
} from "@planepath/graycode";
import { type Command, Option } from "commander";
import { readUtf8 } from "../../input/text.js";
import { findDestination } from "../../output/destination.js";
import { count, note } from "../../output/messages.js";
import { withProgress } from "../../output/progress.js";
import { writeOutput } from "../../output/write.js";
import { collect, naturalOption, splitSetting } from "../shared/arguments.js";
import { warnOfWideKeys } from "../shared/key-flags.js";
import { outputOption } from "../shared/output-flags.js";
import { withOrderOptions } from "../shared/paths.js";
import { MAX_SCHEME_LENGTH } from "../shared/schemes/file.js";
import { withTableFlags } from "../shared/table-flags.js";
import { type FitJob, fitTable } from "./fit.js";

interface SchemeFlags extends GrayCodeOptions, Omit<FitJob, "axes"> {
  axis: string[];
  wrap?: string[];
  level?: bigint;
  fit?: string;
  encoding?: string;
  output?: string;
}

const BOUNDED_FLAGS = ["wrap", "level", "radix", "grayType", "applyType"];

function readBoundedAxis(text: string, wrapped: string[]): SchemeAxis {
  const [name, ends] = splitSetting(text, "--axis");
  const [min, max] = ends.map((end) => end.trim());
  if (!min || !max)
    throw new Error(`--axis needs both bounds, as NAME=MIN..MAX; got ${showValue(text)}`);
  const isTime = [min, max].some((bound) => /^\d{4}-[W\d]\d|^\d{8}T|\d[./]\d+[./]\d/i.test(bound));
  return { name, type: isTime ? "time" : "number", min, max, wrap: wrapped.includes(name) };
}

function boundedScheme({ axis, wrap = [], output, ...options }: SchemeFlags): KeyScheme {
  const axes = axis.map((text) => readBoundedAxis(text, wrap));
  const names = axes.map(({ name }) => name);
  for (const name of wrap) checkChoice("--wrap", name, names);
  return new KeyScheme({ ...options, axes });
}

function readFittedAxis(text: string): FitJob["axes"][number] {
  if (/=.*\.\./.test(text))
    throw new Error(`with --fit, --axis is a name and has no bounds; got ${showValue(text)}`);
  const [, name = text, type] = /^(.*):\s*(number|time|text)\s*$/is.exec(text) ?? [];
  return { name: name.trim(), type: type?.toLowerCase() as FittedType | undefined };
}

function writeScheme(scheme: KeyScheme | FittedScheme, output: string | undefined): Promise<void> {
  const text = `${JSON.stringify(scheme, undefined, 2)}\n`;
  if (text.length > MAX_SCHEME_LENGTH)
    throw new RangeError("the scheme is past the limit of 1 MiB; give fewer --groups");
  return writeOutput([text], output);
}

async function writeFitted(file: string, flags: SchemeFlags): Promise<void> {
  const axes = flags.axis.map(readFittedAxis);
  // The axes and the output are checked before a long file is read.
  FittedScheme.fit([Object.fromEntries(axes.map(({ name }) => [name, null]))], { axes });
  findDestination(flags.output);
  const [scheme, notes] = await withProgress({ output: file, counting: "lines" }, (report) =>
    fitTable(readUtf8(file, flags.encoding), { ...flags, axes }, report),
  );
  await writeScheme(scheme, flags.output);
  const parts = scheme
    .toJSON()
    .axes.map(
      ({ name, type, cuts }) =>
        `${showValue(name)} as ${type} in ${count(cuts.length + 1, "cell")}`,
    );
  for (const line of [`fitted ${parts.join(", ")}`, ...notes]) note(line);
}

async function saveScheme(flags: SchemeFlags, command: Command): Promise<void> {
  if (flags.fit !== undefined) return writeFitted(flags.fit, flags);
  const allowed = ["axis", "output", ...BOUNDED_FLAGS];
  const misplaced = command.options.find(
    (option) => option.attributeName() in flags && !allowed.includes(option.attributeName()),
  );
  if (misplaced) throw new Error(`${misplaced.long} goes with --fit`);
  const scheme = boundedScheme(flags);
  await writeScheme(scheme, flags.output);
  warnOfWideKeys(scheme.maxKey);
}

export const EXAMPLES: string[] = [
  "scheme --fit flights.csv --axis origin --axis delay --axis date -o key.json",
  "scheme --axis lon=-180..180 --axis lat=-90..90 --axis when=2020-01-01..2030-01-01 --wrap lon -o key.json",
];

export function addCommand(program: Command): void {
  const command = withOrderOptions(program.command("scheme"), 3)
    .description("save the definition of a key on several axes, as JSON")
    .requiredOption(
      "--axis <NAME=MIN..MAX>",
      "one for each axis; dates make a time axis. With --fit: NAME, NAME:number, NAME:time or NAME:text",
      collect,
    )
    .option("--wrap <NAME>", "an axis that is a circle, as longitude is", collect)
    .addOption(
      naturalOption("--level <K>", "radix^K cells an axis; by default, keys stay under 2^53"),
    )
    .addOption(
      new Option(
        "--fit <FILE>",
        "cut the axes where the rows of this CSV are, and forecast the gain; - for standard input",
      ).conflicts(BOUNDED_FLAGS),
    )
    .option(
      "--groups <B>",
      "with --fit: the row groups or pages that the whole table will have (default: the rows over 8192, and at least 64)",
      (text) => checkBetween("--groups", parseInteger(text, "--groups"), 1, 2 ** 24),
    )
    .option("--keep-going", "with --fit: leave out bad rows, and count them");
  withTableFlags(command).addOption(outputOption()).action(saveScheme);
}
