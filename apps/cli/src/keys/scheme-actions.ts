import { checkChoice, parseInteger, showValue } from "@planepath/core";
import { KeyScheme, type SchemeAxis } from "@planepath/graycode";
import { answerAll, eachWord } from "../commands/answers.js";
import type { DecodeFlags, SchemeFlags, SqlFlags } from "../commands/scheme.js";
import { chosenFormat } from "../output/listing.js";
import { writeOutput } from "../output/write.js";
import { warnOfWideKeys } from "./grid.js";
import { readScheme, splitSetting } from "./scheme-file.js";

function readAxis(text: string, wrapped: string[]): SchemeAxis {
  const [name, [min, max]] = splitSetting(text, "--axis");
  if (!min || !max)
    throw new Error(`--axis needs both bounds, as NAME=MIN..MAX; got ${showValue(text)}`);
  const isTime = [min, max].some((bound) => /^\d{4}-\d\d|^\d{8}T|\d[./]\d+[./]\d/i.test(bound));
  return { name, type: isTime ? "time" : "number", min, max, wrap: wrapped.includes(name) };
}

export async function writeScheme({
  axis,
  wrap = [],
  output,
  ...options
}: SchemeFlags): Promise<void> {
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

export async function decode(keys: string[], flags: DecodeFlags): Promise<void> {
  const scheme = await readScheme(flags.scheme);
  const { axes } = scheme.toJSON();
  const middleOf = (key: string): Array<number | string> => {
    const middle = scheme.decode(parseInteger(key, "a key"));
    return axes.map(({ name, type }) =>
      type === "time" ? new Date(middle[name]).toISOString() : middle[name],
    );
  };
  await answerAll(
    {
      columns: [["n"], axes.map(({ name }) => name)],
      isAnswerAlone: true,
      split: eachWord,
      answer: ([key]) => [[], middleOf(key)],
    },
    keys.map((key) => [key]),
    { ...flags, format: chosenFormat(flags) ?? "csv" },
  );
}

export async function writeSql({ scheme, dialect, output }: SqlFlags): Promise<void> {
  await writeOutput([`${(await readScheme(scheme)).toSql(dialect)}\n`], output);
}
