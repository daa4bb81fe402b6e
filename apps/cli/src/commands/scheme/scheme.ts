import { checkChoice, showValue } from "@planepath/core";
import type { GrayCodeOptions } from "@planepath/graycode";
import { KeyScheme, type SchemeAxis } from "@planepath/graycode";
import type { Command } from "commander";
import { writeOutput } from "../../output/write.js";
import { collect, naturalOption } from "../shared/arguments.js";
import { examples } from "../shared/help.js";
import { warnOfWideKeys } from "../shared/key-flags.js";
import { outputOption } from "../shared/output-flags.js";
import { withOrderOptions } from "../shared/paths.js";
import { splitSetting } from "../shared/scheme-file.js";

interface SchemeFlags extends GrayCodeOptions {
  axis: string[];
  wrap?: string[];
  level?: bigint;
  output?: string;
}

function readAxis(text: string, wrapped: string[]): SchemeAxis {
  const [name, [min, max]] = splitSetting(text, "--axis");
  if (!min || !max)
    throw new Error(`--axis needs both bounds, as NAME=MIN..MAX; got ${showValue(text)}`);
  const isTime = [min, max].some((bound) => /^\d{4}-\d\d|^\d{8}T|\d[./]\d+[./]\d/i.test(bound));
  return { name, type: isTime ? "time" : "number", min, max, wrap: wrapped.includes(name) };
}

async function writeScheme({ axis, wrap = [], output, ...options }: SchemeFlags): Promise<void> {
  const axes = axis.map((text) => readAxis(text, wrap));
  for (const name of wrap)
    checkChoice(
      "--wrap",
      name,
      axes.map((each) => each.name),
    );
  const scheme = new KeyScheme({ ...options, axes });
  await writeOutput([`${JSON.stringify(scheme, undefined, 2)}\n`], output);
  warnOfWideKeys(scheme.maxKey);
}

export function addCommand(program: Command): void {
  withOrderOptions(program.command("scheme"), 3)
    .description("save the definition of a key on several axes, as JSON")
    .requiredOption("--axis <NAME=MIN..MAX>", "one for each axis; dates make a time axis", collect)
    .option("--wrap <NAME>", "an axis that is a circle, as longitude is", collect)
    .addOption(
      naturalOption("--level <K>", "radix^K cells an axis; by default, keys stay under 2^53"),
    )
    .addOption(outputOption())
    .addHelpText(
      "after",
      examples(
        "scheme --axis lon=-180..180 --axis lat=-90..90 --axis when=2020-01-01..2030-01-01 --wrap lon -o key.json",
      ),
    )
    .action(writeScheme);
}
