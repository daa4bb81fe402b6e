import { showValue } from "@planepath/core";
import type { Bytes } from "../../input/bytes.js";
import { ByteWriter } from "../../output/byte-writer.js";
import { count, note } from "../../output/messages.js";
import type { Report } from "../../output/progress.js";
import { quoted } from "../../output/quoted.js";
import { AmbiguityError } from "../../table/ambiguity.js";
import { columnsNamed, missingNames } from "../../table/cells.js";
import type { Coordinate } from "../../table/coordinates.js";
import { type GivenHabits, type Habits, learnHabits } from "../../table/habits.js";
import type { Layout } from "../../table/layout.js";
import { RecordCutter } from "../../table/records.js";
import { LF, type Row } from "../../table/row.js";
import type { Keyer } from "./keyers.js";
import { RowKeys } from "./row-keys.js";

export interface KeyJob extends GivenHabits {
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
  readonly out = new ByteWriter();
  private readonly job: KeyJob;
  private readonly layout: Layout;
  private readonly keys: RowKeys;
  private readonly delimiter: number;
  private readonly keyName: string;
  private skipped = 0;
  private firstFault = "";
  private firstNotPlain: string | undefined;

  constructor(job: KeyJob, habits: Habits) {
    this.job = job;
    this.layout = habits.layout;
    this.keys = new RowKeys(job.keyer, habits);
    this.delimiter = this.layout.delimiter.charCodeAt(0);
    this.keyName = keyName(job.column, this.layout);
  }

  write(row: Row): void {
    const { out, layout } = this;
    const isHeader = row.line === layout.line && layout.names !== undefined;
    const key = row.count === layout.width && !isHeader ? this.keys.quickKey(row) : undefined;
    if (key !== undefined) {
      out.copy(row.bytes, row.start, row.end);
      out.byte(this.delimiter);
      if (typeof key === "number") out.integer(key);
      else out.text(String(key));
      out.byte(LF);
    } else if (isHeader) this.writeCells(row, this.keyName);
    else this.writeWithCare(row);
  }

  private writeWithCare(row: Row): void {
    const { width, delimiter } = this.layout;
    const beyond = row.count > width ? row.text(row.ends[width - 1]) : "";
    const isEmpty = beyond.replaceAll(`${delimiter}""`, "").replaceAll(delimiter, "").trim() === "";
    const surplus = isEmpty ? "" : beyond;
    if (!surplus && !row.values().some(Boolean)) return;
    try {
      if (surplus) {
        throw new Error(
          `line ${row.line} has ${row.count} cells but the ${this.layout.names ? "header" : "first row"} has ${width}; a cell with ${showValue(delimiter)} in it needs quotes`,
        );
      }
      const [key, coordinates] = this.keys.read(row);
      this.writeCells(row, String(key), this.rewritten(row, coordinates));
    } catch (error) {
      this.skip(row, error as Error);
      // The key's own place stays empty, so that a surplus cell is never loaded as a key.
      this.writeCells(row, surplus);
    }
  }

  private skip(row: Row, error: Error): void {
    if (!this.job.keepGoing || error instanceof AmbiguityError) throw error;
    const { names, columns } = this.layout;
    const [cells, wanted] = [row.values(), this.job.keyer.columns.map(({ name }) => name)];
    const hasMoved = (name: string, axis: number): boolean =>
      !columnsNamed(cells, name).includes(columns[axis]);
    if (names && missingNames(cells, wanted).length === 0 && wanted.some(hasMoved))
      throw new Error(`line ${row.line} is a second header, with its columns in other places`);
    if (this.skipped++ === 0) this.firstFault = error.message;
  }

  /** The new text of the cells that `--plain-numbers` changes, by column. */
  private rewritten(row: Row, coordinates: Coordinate[]): Map<number, string> {
    const texts = new Map<number, string>();
    for (const [axis, at] of this.layout.columns.entries()) {
      if (coordinates[axis].isPlain && !/\P{ASCII}/u.test(row.written(at))) continue;
      if (this.job.plainNumbers) texts.set(at, this.keys.plainText(coordinates, axis));
      else {
        this.firstNotPlain ??= `${showValue(row.written(at))} on line ${row.line}`;
        this.keys.passesOddities = true;
      }
    }
    return texts;
  }

  /** As many cells as the header has, so that the key lands under its name. */
  private writeCells(row: Row, key: string, changed?: Map<number, string>): void {
    const { width, delimiter } = this.layout;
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
    const { titleLines } = this.layout;
    if (titleLines > 0) note(`left out ${count(titleLines, "line")} above the header`);
    if (this.skipped > 0)
      note(`left the key empty in ${count(this.skipped, "row")}; the first is ${this.firstFault}`);
    if (this.firstNotPlain) {
      note(
        `a database will not load coordinates such as ${this.firstNotPlain} as they are read here; --plain-numbers rewrites them`,
      );
    }
  }
}

/** The CSV from the top of its table on, with a key added to each row that is not blank. */
export async function* addKeys(
  input: Bytes,
  job: KeyJob,
  report: Report,
): AsyncGenerator<Uint8Array, void> {
  try {
    const [habits, table] = await learnHabits(input, job.keyer.columns, job);
    const { layout, reader } = habits;
    const writer = new KeyWriter(job, habits);
    const cutter = new RecordCutter(layout, layout, layout.line, (row) => writer.write(row));
    for await (const chunk of table) {
      cutter.add(chunk);
      yield writer.out.take();
      report(cutter.line);
    }
    cutter.end();
    yield writer.out.take();
    writer.noteAll();
    const { unproved } = reader.decimals;
    if (unproved)
      note(`took ${unproved} for a decimal; if its point groups thousands, give --decimal comma`);
  } finally {
    await input.return();
  }
}
