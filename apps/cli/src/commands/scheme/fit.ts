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
import { naming } from "../shared/keyer.js";

/** As many as `FittedScheme.fit` would keep. */
const SAMPLE_ROWS = 2 ** 15;
/** No cut is longer. */
const KEPT_LENGTH = 257;

export interface FitJob extends Habits {
  axes: Array<{ name: string; type?: FittedType }>;
  groups?: number;
  keepGoing?: boolean;
}

/** The wanted cells of some rows, column by column, and the line of each row. */
interface Sample {
  texts: string[][];
  lines: number[];
}

class Sampler {
  readonly sample: Sample;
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
    this.sample = { texts: job.axes.map(() => []), lines: [] };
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
    this.random = (Math.imul(this.random, 1664525) + 1013904223) | 0;
    const place =
      this.count < SAMPLE_ROWS
        ? this.count
        : Math.floor(((this.random >>> 0) / 2 ** 32) * (this.count + 1));
    this.count++;
    if (place >= SAMPLE_ROWS) return;
    const { texts, lines } = this.sample;
    table.layout.columns.forEach((at, axis) => {
      texts[axis][place] = shortened(row.untrimmed(at));
    });
    lines[place] = row.line;
  }
}

/** A copy, since a slice would keep the whole text in memory. */
function shortened(text: string): string {
  return text.length > KEPT_LENGTH ? String(Buffer.from(text.slice(0, KEPT_LENGTH + 1))) : text;
}

function* typedRows(
  { texts, lines }: Sample,
  columns: Column[],
  types: CellType[],
): Generator<object, void> {
  const onCell = <T>(axis: number, row: number, work: (text: string) => T): T => {
    const [{ name, type }, text] = [columns[axis], texts[axis][row]];
    try {
      return work(type === "text" ? text : text.trim());
    } catch (error) {
      throw new Error(
        `line ${lines[row]}, column ${showValue(name)}: ${showValue(text)} ${(error as Error).message}`,
      );
    }
  };
  for (const [axis, type] of types.entries())
    for (const row of lines.keys()) onCell(axis, row, (text) => type.learn?.(text));
  const rowOf = naming(columns);
  for (const row of lines.keys())
    yield rowOf(
      types.map((type, axis) => onCell(axis, row, (text) => asDouble(type.read(text).value))),
    );
}

/** The scheme, and the names of the columns that are text only for their leading zeros. */
export async function fitTable(
  input: Bytes,
  job: FitJob,
  report: Report,
): Promise<[scheme: FittedScheme, codes: string[]]> {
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
    const scheme = FittedScheme.fit(rows, { axes, groups });
    table.noteAll(columns);
    sampler.skipped.note("left out");
    return [scheme, axes.filter((_, place) => guesses[place]?.hasCodes).map(({ name }) => name)];
  } finally {
    await input.return();
  }
}
