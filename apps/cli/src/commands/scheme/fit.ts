// `scheme --fit`: every row is read as `index` reads it, and a sample is kept as text until the types are known.

import { showValue } from "@planepath/core";
import { FittedScheme, type FittedType, RowSample } from "@planepath/graycode";
import type { Bytes } from "../../input/bytes.js";
import type { Report } from "../../output/progress.js";
import { openColumn } from "../../table/columns.js";
import { asDouble, type FieldValue, ODD } from "../../table/field-readers.js";
import type { Row } from "../../table/records/row.js";
import { SkippedRows } from "../../table/skipped-rows.js";
import { type CsvOptions, Table } from "../../table/table.js";
import { TypeGuess } from "../../table/type-guess.js";
import { rowMaker } from "../shared/keyer.js";
import { forecastNotes } from "./forecast.js";

/** A cut is never longer than this, so the sample needs no more of a field. */
const KEPT_LENGTH = 257;

export interface FitJob extends CsvOptions {
  axes: Array<{ name: string; type?: FittedType }>;
  groups?: number;
  keepGoing?: boolean;
}

/** A row's wanted fields. */
interface SampledRow {
  line: number;
  texts: string[];
}

/** Copies the start of a text. A slice would keep the whole text in memory. */
function shortened(text: string): string {
  return text.length > KEPT_LENGTH ? String(Buffer.from(text.slice(0, KEPT_LENGTH + 1))) : text;
}

/** The sampled rows, with their fields parsed. They can be iterated more than once. */
function typedRows(sample: SampledRow[], { layout, readers }: Table): Iterable<object> {
  const columns = layout.wanted.map(({ name, type }, axis) => {
    const known = new Map<string, FieldValue>();
    return sample.map(({ line, texts }) => {
      const text = texts[axis];
      if (type === "text") return text;
      try {
        if (!known.has(text)) known.set(text, asDouble(readers[axis].read(text.trim()).value));
        return known.get(text);
      } catch (error) {
        const where = `line ${line}, column ${showValue(name)}`;
        throw new Error(`${where}: ${showValue(text)} ${(error as Error).message}`);
      }
    });
  });
  const rowOf = rowMaker(layout.wanted);
  return {
    *[Symbol.iterator]() {
      for (const row of sample.keys()) yield rowOf(columns.map((column) => column[row]));
    },
  };
}

/** The scheme, and what to tell the user once it is saved. */
export async function fitTable(
  input: Bytes,
  job: FitJob,
  report: Report,
): Promise<[scheme: FittedScheme, notes: string[]]> {
  try {
    const columns = job.axes.map(({ name, type = "text" }) => openColumn(name, type));
    const table = await Table.open(input, columns, job);
    const typed = [...columns.keys()].filter((place) => columns[place].type !== "text");
    const bare = [...columns.keys()].filter((place) => !job.axes[place].type);
    const guesses = await Promise.all(bare.map((place) => TypeGuess.of(table, place, job)));
    const skipped = new SkippedRows();
    const sample = new RowSample(
      (row: Row, kept: SampledRow = { line: 0, texts: columns.map(() => "") }) => {
        kept.line = row.line;
        for (let axis = 0; axis < columns.length; axis++)
          kept.texts[axis] = shortened(row.untrimmed(table.layout.columns[axis]));
        return kept;
      },
    );
    const visit = (row: Row): void => {
      if (table.isHeader(row) || table.isBlank(row)) return;
      try {
        if (!table.readFast(row, ODD, typed)) table.read(row);
      } catch (error) {
        if (!job.keepGoing) throw error;
        skipped.add(table, row, error as Error);
        return;
      }
      for (const guess of guesses) guess.add(row);
      sample.add(row);
    };
    for await (const line of table.scan(visit)) report(line);
    for (const guess of guesses) await guess.settle();

    const kept = sample.rows();
    const rows = typedRows(kept, table);
    const axes = table.layout.wanted.map(({ name, type }) => ({ name, type }));
    const { groups = sample.groups } = job;
    const scheme = FittedScheme.fit(rows, { axes, groups });
    table.noteAll();
    skipped.note("left out");
    const some = kept.filter((_, at) => at % Math.ceil(kept.length / 1000) === 0);
    const doubts = guesses.flatMap(
      (guess, at) => guess.doubt(some.map(({ texts }) => texts[bare[at]])) ?? [],
    );
    const forecast = scheme.forecast(rows, { groups });
    const rowCount = job.groups === undefined ? sample.count : undefined;
    return [scheme, [...doubts, ...forecastNotes(forecast, groups, rowCount)]];
  } finally {
    await input.return();
  }
}
