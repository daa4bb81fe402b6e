import { type Command, Option } from "commander";
import { FORMATS } from "../../output/listing.js";
import { choiceOption } from "./arguments.js";

export function outputOption(
  description: string = "write to a file, which appears whole or not at all",
): Option {
  return new Option("-o, --output <FILE>", description);
}

export function withListing(command: Command, otherFormats: string[] = []): Command {
  return command
    .addOption(
      choiceOption("--format <FORMAT>", "a table with named columns", [
        ...FORMATS,
        ...otherFormats,
      ]),
    )
    .addOption(outputOption());
}
