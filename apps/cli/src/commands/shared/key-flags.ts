// The two ways to say which keys are meant: a scheme file, or flags for two axes.

import { type GrayCodeOptions, GrayGrid } from "@planepath/graycode";
import { type Command, Option } from "commander";
import { note } from "../../output/messages.js";
import { type Corners, naturalOption, readCorners } from "./arguments.js";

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

export function createGrid(flags: KeyFlags): GrayGrid | undefined {
  const { bounds, level } = flags;
  if (bounds && level !== undefined) return new GrayGrid({ ...flags, bounds, level });
  if (bounds || level !== undefined) throw new Error("--bounds and --level go together");
  return undefined;
}

export function warnOfWideKeys(greatest: bigint): void {
  if (greatest < 2n ** 63n) return;
  const exact = [
    "NUMERIC in PostgreSQL",
    ...(greatest < 2n ** 127n ? ["HUGEINT in DuckDB"] : []),
    ...(greatest < 10n ** 65n ? ["DECIMAL(65) in MySQL"] : []),
  ];
  note(
    `warning: keys outgrow a signed 64-bit column, and SQLite rounds them in any numeric column; use a lower level, or ${exact.join(", ")}`,
  );
}
