// The two ways to say which keys are meant: a scheme file, or flags for two axes.
import type { GrayCodeOptions } from "@planepath/graycode";
import { type Command, Option } from "commander";
import { type Corners, naturalOption, readCorners } from "../arguments.js";

export interface KeyFlags extends GrayCodeOptions {
  bounds?: Corners;
  level?: bigint;
  scheme?: string;
}

export function schemeOption(): Option {
  return new Option("--scheme <FILE>", "the key's definition, as `planepath scheme` saves it");
}

export function withKeyOptions(command: Command): Command {
  return command
    .addOption(
      schemeOption().conflicts(["bounds", "level", "radix", "grayType", "applyType", "x", "y"]),
    )
    .option("--bounds <X1,Y1,X2,Y2>", "coordinates are real numbers in this area", (text) =>
      readCorners(text, "--bounds"),
    )
    .addOption(
      naturalOption("--level <K>", "with --bounds: cut the area into radix^K columns and rows"),
    );
}

/** For an option that may be given several times. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
