import { parseInteger } from "@planepath/core";
import type { Command } from "commander";
import type { ListingFlags } from "../output/listing.js";
import { chosenFormat } from "../output/listing.js";
import { answerAll, eachWord } from "./shared/answers.js";
import { examples } from "./shared/help.js";
import { schemeOption } from "./shared/key-flags.js";
import { withListing } from "./shared/output-flags.js";
import { readScheme } from "./shared/scheme-file.js";

interface DecodeFlags extends ListingFlags {
  scheme: string;
}

async function decode(keys: string[], flags: DecodeFlags): Promise<void> {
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

export function addCommand(program: Command): void {
  withListing(program.command("decode"))
    .description("print the middle of each key's cell, by default as CSV")
    .argument("[KEY...]", "without any, read from standard input")
    .addOption(schemeOption().makeOptionMandatory())
    .addHelpText("after", examples("decode --scheme key.json 1234567"))
    .action(decode);
}
