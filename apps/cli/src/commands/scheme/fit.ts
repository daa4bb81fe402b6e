// `scheme --fit`: every row is checked, and a sample of them is kept as text until the types are known.

import { showValue } from "@planepath/core";
import { FittedScheme, type FittedType } from "@planepath/graycode";
import type { Bytes } from "../../input/bytes.js";
import type { Report } from "../../output/progress.js";
import type { CellType } from "../../table/cell-types.js";
import { asDouble, cellTypes, ODD } from "../../table/cell-types.js";
import type { Column } from "../../table/columns.js";
import { openColumn } from "../../table/columns.js";
import { DecimalStyle } from "../../table/decimals.js";
import type { Row } from "../../table/row.js";
import { SkippedRows } from "../../table/skipped-rows.js";
import type { Habits } from "../../table/table.js";
import { Table } from "../../table/table.js";
import { TypeGuess } from "../../table/type-guess.js";

/** As many as `FittedScheme.fit` would keep. */
const SAMPLE_ROWS = 2 ** 15;
/** No cut is longer. */
const KEPT_LENGTH = 257;

export interface FitJob extends Habits {
  axes: Array<{ name: string; type?: FittedType }>;
  groups?: number;
  keepGoing?: boolean;
}

/** The wanted cells of a row, and its line. */
type SampledRow = [texts: string[], line: number];

class Sampler {
  readonly sample: SampledRow[] = [];
  readonly skipped = new SkippedRows();
  count = 0;
  private readonly table: Table;
  private readonly job: FitJob;
  private readonly typed: number[];
  private readonly guesses: Array<[TypeGuess, (row: Row) => string]>;
  private random = 1;

  constructor(table: Table, job: FitJob, guesses: Array<TypeGuess | undefined>) {
    this.table = table;
    this.job = job;
    this.typed = [...job.axes.keys()].filter((place) => table.layout.wanted[place].type !== "text");
    this.guesses = guesses.flatMap((guess, place) =>
      guess ? [[guess, (row: Row) => table.describe(row, place)]] : [],
    );
  }

  add(row: Row): void {
    const { table } = this;
    if (table.isHeader(row) || table.isBlank(row)) return;
    try {
      if (!table.glance(row, ODD, this.typed)) table.read(row);
    } catch (error) {
      if (!this.job.keepGoing) throw error;
      this.skipped.add(table, row, error as Error);
      return;
    }
    for (const [guess, describe] of this.guesses) guess.add(row, describe);
    this.random = (this.random * 48271) % 2147483647;
    const place = this.count < SAMPLE_ROWS ? this.count : this.random % (this.count + 1);
    this.count++;
    if (place >= SAMPLE_ROWS) return;
    this.sample[place] = [table.layout.columns.map((at) => shortened(row.untrimmed(at))), row.line];
  }
}

/** A copy, since a slice would keep the whole text in memory. */
function shortened(text: string): string {
  return text.length > KEPT_LENGTH ? String(Buffer.from(text.slice(0, KEPT_LENGTH + 1))) : text;
}

function typedRows(sample: SampledRow[], columns: Column[], types: CellType[]): object[] {
  const eachCell = <T>(work: (text: string, type: CellType) => T): T[][] =>
    sample.map(([texts, line]) =>
      columns.map(({ name, type }, place) => {
        try {
          return work(type === "text" ? texts[place] : texts[place].trim(), types[place]);
        } catch (error) {
          throw new Error(
            `line ${line}, column ${showValue(name)}: ${showValue(texts[place])} ${(error as Error).message}`,
          );
        }
      }),
    );
  eachCell((text, type) => type.learn?.(text));
  return eachCell((text, type) => asDouble(type.read(text).value)).map((values) =>
    Object.fromEntries(columns.map(({ name }, place) => [name, values[place]])),
  );
}

export async function fitTable(input: Bytes, job: FitJob, report: Report): Promise<FittedScheme> {
  try {
    const table = await Table.open(
      input,
      job.axes.map(({ name, type = "text" }) => openColumn(name, type)),
      job,
    );
    const readersOf = (columns: Column[]): Promise<CellType[]> =>
      cellTypes(columns, new DecimalStyle(job.decimal, table.layout.delimiter), job.dates);
    const guesses = await Promise.all(
      job.axes.map(async ({ name, type }, place) =>
        type
          ? undefined
          : new TypeGuess(
              table.layout.columns[place],
              await readersOf([openColumn(name, "number"), openColumn(name, "time")]),
            ),
      ),
    );
    const sampler = new Sampler(table, job, guesses);
    for await (const line of table.scan((row) => sampler.add(row))) report(line);

    const axes = job.axes.map(({ name, type }, place) => ({
      name,
      type: type ?? (guesses[place] as TypeGuess).type(name),
    }));
    const columns = axes.map(({ name, type }) => openColumn(name, type));
    const rows = typedRows(sampler.sample, columns, await readersOf(columns));
    // The library's default, which it cannot work out from a sample.
    const { groups = Math.max(64, Math.ceil(sampler.count / 8192)) } = job;
    table.noteAll();
    sampler.skipped.note("left out");
    return FittedScheme.fit(rows, { axes, groups });
  } finally {
    await input.return();
  }
}
