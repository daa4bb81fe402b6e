import type { SqlDialect } from "@planepath/graycode";
import type { Command } from "commander";
import { note } from "../output/messages.js";
import { writeOutput } from "../output/write.js";
import { choiceOption } from "./shared/arguments.js";
import { schemeOption } from "./shared/key-flags.js";
import { outputOption } from "./shared/output-flags.js";
import { readScheme } from "./shared/schemes/file.js";

interface SqlFlags {
  scheme: string;
  dialect: SqlDialect;
  output?: string;
}

async function writeSql({ scheme: file, dialect, output }: SqlFlags): Promise<void> {
  const scheme = await readScheme(file);
  await writeOutput([`${scheme.toSql(dialect)}\n`], output);
  if (dialect === "sqlite" && scheme.columns.some(({ type }) => type === "time"))
    note(
      "in SQLite, a number on a time axis counts milliseconds since 1970; multiply seconds by 1000",
    );
}

export const EXAMPLES: string[] = ["sql --scheme key.json --dialect duckdb"];

export function addCommand(program: Command): void {
  const dialects: SqlDialect[] = ["sqlite", "postgres", "duckdb", "clickhouse"];
  program
    .command("sql")
    .description("print the key as an SQL expression, for ORDER BY or a generated column")
    .addOption(schemeOption().makeOptionMandatory())
    .addOption(choiceOption("--dialect <NAME>", "the database", dialects).makeOptionMandatory())
    .addOption(outputOption())
    .action(writeSql);
}
