import { parseInteger, showValue } from "@planepath/core";
import { fromGray, type GrayOptions, toGray } from "@planepath/graycode";
import type { Command } from "commander";
import { choiceArgument } from "../arguments.js";
import { examples } from "../help.js";
import { type Cell, type ListingFlags, withListing } from "../output/listing.js";
import { note } from "../output/messages.js";
import { withCodeOptions } from "../paths.js";
import { answerAll, eachWord } from "./answers.js";

interface GrayFlags extends GrayOptions, ListingFlags {
  digits?: boolean;
}

/** Past this radix the letters run out, and digits are decimal numbers with colons between. */
const LETTERED = 36;

function readDigits(text: string, radix: number): number[] {
  if (/^[-−]/.test(text))
    throw new RangeError(`a value must have no minus sign; got ${showValue(text)}`);
  const lettered = radix <= LETTERED;
  const parts = lettered ? text.replace(/(?<=.)_(?=.)/g, "").split("") : text.split(":");
  if (text === "") throw new RangeError("a value must have at least one digit");
  return parts.map((part) => {
    const digit = lettered
      ? Number.parseInt(part, LETTERED)
      : /^\d+$/.test(part)
        ? Number(part)
        : Number.NaN;
    if (digit < radix) return digit;
    throw new RangeError(`radix ${radix} has no digit ${showValue(part)}, in ${showValue(text)}`);
  });
}

function writeDigits(digits: number[], radix: number): string {
  return radix <= LETTERED
    ? digits.map((digit) => digit.toString(LETTERED)).join("")
    : digits.join(":");
}

function convert(text: string, recode: typeof toGray, flags: GrayFlags): [Cell[], Cell[]] {
  const { radix = 2 } = flags;
  if (flags.digits) return [[text], [writeDigits(recode(readDigits(text, radix), flags), radix)]];
  const value = parseInteger(text, "a value");
  // Recoding keeps the number of digits, so the result is less than the value times the radix.
  return [[value], [recode(value >= 0n && value < 2 ** 36 ? Number(value) : value, flags)]];
}

export function addGray(program: Command): void {
  withListing(withCodeOptions(program.command("gray")))
    .description("convert integers to Gray code, or back")
    .addArgument(choiceArgument("DIRECTION", "to Gray code, or from it", ["encode", "decode"]))
    .argument("[VALUE...]", "without any, read from standard input")
    .option(
      "--digits",
      "values in and out are digits in the radix: 0-9 and a-z, or 12:0:57 past radix 36",
    )
    .addHelpText("after", examples("gray encode 998 999", "gray decode --radix 3 --digits 0120"))
    .action(async (direction: string, values: string[], flags: GrayFlags) => {
      const encoding = direction === "encode";
      let padded: string | undefined;
      await answerAll(
        {
          columns: encoding ? [["integer"], ["gray"]] : [["gray"], ["integer"]],
          split: eachWord,
          answer([text]) {
            if (!flags.digits && flags.radix !== 10 && /^0\d+$/.test(text)) padded ??= text;
            return convert(text, encoding ? toGray : fromGray, flags);
          },
        },
        values.map((value) => [value]),
        flags,
      );
      if (padded)
        note(
          `read ${showValue(padded)} as a decimal number; for digits of the code, give --digits`,
        );
    });
}
