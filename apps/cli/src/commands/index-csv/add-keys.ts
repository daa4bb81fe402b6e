import { type Fraction, formatDecimal, type Integer, showValue } from "@planepath/core";
import type { Bytes } from "../../input/bytes.js";
import { ByteWriter } from "../../output/byte-writer.js";
import { count, note } from "../../output/messages.js";
import type { Report } from "../../output/progress.js";
import { quoted } from "../../output/quoted.js";
import { LOADABLE, ODD, PLAIN, type Spelling, type TypedField } from "../../table/field-readers.js";
import { columnsNamed } from "../../table/records/field-text.js";
import type { Layout } from "../../table/records/layout.js";
import { LF, type Row } from "../../table/records/row.js";
import { SkippedRows } from "../../table/skipped-rows.js";
import { type CsvOptions, Table } from "../../table/table.js";
import type { Keyer } from "../shared/keyer.js";
import { RowBatch } from "./row-batch.js";
import { exactKey, fastKey, roundedInCell } from "./row-keys.js";

export interface KeyJob extends CsvOptions {
  keyer: Keyer;
  /** The name of the new column. */
  column: string;
  keepGoing?: boolean;
  plainNumbers?: boolean;
}

function keyName(column: string, { names = [], quotes, delimiter }: Layout): string {
  if (columnsNamed(names, column).length > 0) {
    throw new Error(
      `the header already has a column ${showValue(column)}; give the key another name with --column`,
    );
  }
  if (quotes !== "none") return /^\w+$/.test(column) ? column : quoted(column);
  if (!column.includes(delimiter) && !/[\r\n]/.test(column)) return column;
  throw new Error(
    `with --quotes none, --column cannot hold the delimiter; got ${showValue(column)}`,
  );
}

/** Copies each row's own bytes, and puts its key behind them. */
class KeyWriter {
  private readonly out = new ByteWriter();
  private readonly batch: RowBatch;
  private readonly delimiter: number;
  private readonly keyName: string;
  /** The most irregular spelling of a field that needs no rewriting and no note. */
  private tolerated: Spelling;
  private readonly skipped = new SkippedRows();
  private emptyRows = 0;
  private firstOdd: string | undefined;
  private firstRewrittenTime: string | undefined;

  constructor(
    private readonly job: KeyJob,
    private readonly table: Table,
  ) {
    this.batch = new RowBatch(job.keyer, this.writeFastRow.bind(this));
    this.delimiter = table.layout.delimiter.charCodeAt(0);
    this.keyName = keyName(job.column, table.layout);
    this.tolerated = job.plainNumbers ? PLAIN : LOADABLE;
  }

  write(row: Row): void {
    const { table, batch } = this;
    const isHeader = table.isHeader(row);
    const isQuick = !isHeader && table.readFast(row, this.tolerated);
    if (isQuick && batch.add(row, table.fastValues)) return;
    batch.flush();
    const key = isQuick ? fastKey(this.job.keyer, table.fastValues) : undefined;
    if (key === 0 && table.isBlank(row)) this.emptyRows++;
    if (key !== undefined) this.writeFastRow(row.bytes, row.start, row.end, key);
    else if (isHeader) this.writeFields(row, this.keyName);
    else if (!table.isBlank(row)) this.writeSlowRow(row);
  }

  /** All that was written since the last call. */
  take(): Uint8Array {
    this.batch.flush();
    return this.out.take();
  }

  private writeFastRow(bytes: Buffer, start: number, end: number, key: Integer): void {
    const { out } = this;
    out.copy(bytes, start, end);
    out.byte(this.delimiter);
    if (typeof key === "number") out.integer(key);
    else out.text(String(key));
    out.byte(LF);
  }

  private writeSlowRow(row: Row): void {
    const { job, table } = this;
    try {
      const fields = table.read(row);
      const values = fields.map(({ value }) => value);
      const key = exactKey(job.keyer, table, row, values);
      const rounded = (axis: number): string => roundedInCell(job.keyer, values, axis);
      this.writeFields(row, String(key), this.rewritten(row, fields, rounded));
    } catch (error) {
      if (!job.keepGoing) throw error;
      this.skipped.add(table, row, error as Error);
      const fields = job.plainNumbers ? table.readSome(row) : [];
      const rounded = (axis: number): string => formatDecimal(fields[axis]?.value as Fraction, 10);
      // The key's own place stays empty, so that a surplus field is never loaded as a key.
      this.writeFields(row, table.surplusOf(row), this.rewritten(row, fields, rounded));
    }
  }

  /** The new text of the fields that `--plain-numbers` changes, by column. `rounded` gives a decimal that would never end. */
  private rewritten(
    row: Row,
    fields: Array<TypedField | undefined>,
    rounded: (axis: number) => string,
  ): Map<number, string> {
    const { keyer, plainNumbers } = this.job;
    const texts = new Map<number, string>();
    for (const [axis, field] of fields.entries()) {
      if (!field || field.spelling <= this.tolerated) continue;
      const at = this.table.layout.columns[axis];
      if (plainNumbers) {
        texts.set(at, field.plainText() ?? rounded(axis));
        if (keyer.columns[axis].type === "time" && Number.isFinite(field.value))
          this.firstRewrittenTime ??= texts.get(at);
      } else {
        const kinds = { time: "times", number: "numbers", text: "text" };
        const kind = field.value === undefined ? "missing values" : kinds[keyer.columns[axis].type];
        this.firstOdd = `${kind} such as ${showValue(row.written(at))} on line ${row.line}`;
        this.tolerated = ODD;
      }
    }
    return texts;
  }

  /** Pads a short row to the header's number of fields, so that the key lands in its own column. */
  private writeFields(row: Row, key: string, changed?: Map<number, string>): void {
    const { width, delimiter } = this.table.layout;
    const kept = Math.min(row.count, width);
    let from = row.start;
    for (const [at, text] of [...(changed ?? [])].sort(([a], [b]) => a - b)) {
      this.out.copy(row.bytes, from, row.startOf(at));
      this.out.text(text);
      from = row.ends[at];
    }
    this.out.copy(row.bytes, from, row.ends[kept - 1]);
    this.out.text(`${delimiter.repeat(width - kept + 1)}${key}\n`);
  }

  noteAll(): void {
    this.table.noteAll();
    const isFitted = this.job.keyer.columns[0].mayBeMissing;
    const remedy = isFitted ? "" : ", but `scheme --fit` gives keys to empty and outlying values";
    this.skipped.note("left the key empty in", `; ranges never find such rows${remedy}`);
    if (this.emptyRows > 0)
      note(`gave the key 0 to ${count(this.emptyRows, "row")} in which every cell is empty`);
    if (this.firstRewrittenTime)
      note(
        `rewrote times in the form ${this.firstRewrittenTime}; SQLite takes that for text, so there compare with date() or datetime()`,
      );
    if (this.firstOdd)
      note(
        `a database will not load ${this.firstOdd} as they are read here; --plain-numbers rewrites them`,
      );
  }
}

/** The CSV from the top of its table on, with a key added to each row that is not blank. */
export async function* addKeys(
  input: Bytes,
  job: KeyJob,
  report: Report,
): AsyncGenerator<Uint8Array, void> {
  try {
    const table = await Table.open(input, job.keyer.columns, job);
    const writer = new KeyWriter(job, table);
    for await (const line of table.scan((row) => writer.write(row))) {
      yield writer.take();
      report(line);
    }
    writer.noteAll();
  } finally {
    await input.return();
  }
}
