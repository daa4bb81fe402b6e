import { type GrayCodeOptions, GrayGrid } from "@planepath/graycode";
import type { Command } from "commander";
import { type Corners, naturalOption, readCorners } from "./arguments.js";
import { note } from "./output/messages.js";

export interface GridFlags extends GrayCodeOptions {
  bounds?: Corners;
  level?: bigint;
}

export function withGrid(command: Command): Command {
  return command
    .option("--bounds <X1,Y1,X2,Y2>", "coordinates are real numbers in this area", (text) =>
      readCorners(text, "--bounds"),
    )
    .addOption(
      naturalOption("--level <K>", "with --bounds: cut the area into radix^K columns and rows"),
    );
}

export function createGrid(flags: GridFlags): GrayGrid | undefined {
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
