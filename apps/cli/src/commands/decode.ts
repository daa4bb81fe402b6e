import { parseInteger } from "@planepath/core";
import { parseTime } from "@planepath/graycode";
import type { Command } from "commander";
import { asText, chosenFormat, type Field, type ListingFlags } from "../output/listing.js";
import { answerAll, eachWord } from "./shared/answers.js";
import { schemeOption } from "./shared/key-flags.js";
import { withListing } from "./shared/output-flags.js";
import { readScheme } from "./shared/schemes/file.js";

interface DecodeFlags extends ListingFlags {
  scheme: string;
}

async function decode(keys: string[], flags: DecodeFlags): Promise<void> {
  const scheme = await readScheme(flags.scheme);
  const format = chosenFormat(flags) ?? "csv";
  // Cuts come from users' data, so a spreadsheet must not run one as a formula.
  const shown = (field: Field): Field =>
    typeof field === "string" && format.endsWith("sv") && parseTime(field) === undefined
      ? asText(field)
      : field;
  await answerAll(
    {
      columns: [["n"], scheme.decoded],
      isAnswerAlone: true,
      split: eachWord,
      answer: ([key]) => [[], scheme.decode(parseInteger(key, "a key")).map(shown)],
    },
    keys.map((key) => [key]),
    { ...flags, format },
  );
}

export const EXAMPLES: string[] = ["decode --scheme key.json 1234567"];

export function addCommand(program: Command): void {
  withListing(program.command("decode"))
    .description(
      "print the middle of each key's cell, or the cuts round a fitted one; by default as CSV",
    )
    .argument("[KEY...]", "without any, read from standard input")
    .addOption(schemeOption().makeOptionMandatory())
    .action(decode);
}
