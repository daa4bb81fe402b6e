import { GrayGrid } from "@planepath/graycode";
import type { KeyFlags } from "../commands/key-options.js";
import { note } from "../output/messages.js";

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
