import { type Fraction, type PlanePath, parseNumber } from "@planepath/core";
import { max, nearest, show } from "@planepath/core/internal";
import type { GrayGrid } from "@planepath/graycode";
import { warnOfWideKeys } from "../grid.js";
import { count, note } from "../output/messages.js";
import type { Report } from "../output/progress.js";
import { quoted } from "../output/quoted.js";
import { AmbiguityError, type DecimalMark, DecimalStyle } from "./decimals.js";
import { bare, columnsNamed, DELIMITERS, type Header } from "./header.js";
import { type CsvRecord, openCsv } from "./records.js";

interface KeyJob {
  path: PlanePath;
  grid: GrayGrid | undefined;
  x: string;
  y: string;
  column: string;
  delimiter?: string;
  decimal?: DecimalMark;
  keepGoing?: boolean;
}

interface CoordinateColumn {
  at: number;
  name: string;
  /** The cell of the grid, or `undefined` outside it. */
  place(value: Fraction): bigint | undefined;
}

function wholeCell(value: Fraction): bigint | undefined {
  const cell = nearest(value);
  return cell < 0n ? undefined : cell;
}

function findColumn(
  { names, line }: Header,
  wanted: string,
  place: CoordinateColumn["place"],
): CoordinateColumn {
  const found = columnsNamed(names, wanted);
  if (found.length > 1) {
    throw new Error(
      `line ${line}: columns ${found[0] + 1} and ${found[1] + 1} are both named ${show(wanted)}; rename one`,
    );
  }
  return { at: found[0], name: names[found[0]], place };
}

/** Turns records into lines with a key at the end. */
class KeyWriter {
  greatestKey = 0n;
  skipped = 0;
  firstFault = "";
  private readonly job: KeyJob;
  private readonly header: Header;
  private readonly columns: CoordinateColumn[];
  private readonly decimals: DecimalStyle;

  constructor(job: KeyJob, header: Header) {
    const { grid } = job;
    this.job = job;
    this.header = header;
    this.columns = [
      findColumn(header, job.x, grid ? (x) => grid.column(x) : wholeCell),
      findColumn(header, job.y, grid ? (y) => grid.row(y) : wholeCell),
    ];
    if (this.columns[0].at === this.columns[1].at)
      throw new Error("--x and --y name the same column");
    this.decimals = new DecimalStyle(job.decimal, header.delimiter);
    if (columnsNamed(header.names, job.column).length > 0) {
      throw new Error(
        `the header already has a column ${show(job.column)}; give the key another name with --column`,
      );
    }
  }

  lines(records: CsvRecord[]): string {
    for (const { cells } of records)
      for (const { at } of this.columns) this.decimals.learn(bare(cells[at]));
    let text = "";
    for (const record of records) {
      if (record.cells.every((cell) => cell.trim() === "")) continue;
      const aligned = this.aligned(record);
      text += `${aligned}${this.header.delimiter}${record.line === this.header.line ? this.keyName() : this.key(record)}\n`;
    }
    return text;
  }

  private keyName(): string {
    const { column } = this.job;
    return /^\w+$/.test(column) ? column : quoted(column);
  }

  /** The record's own text with as many cells as the header, so that the key lands under its name. */
  private aligned({ line, text, cells }: CsvRecord): string {
    const { names, delimiter } = this.header;
    if (cells.length <= names.length) return text + delimiter.repeat(names.length - cells.length);
    if (cells.slice(names.length).some((cell) => cell !== "")) {
      throw new Error(
        `line ${line} has ${cells.length} cells but the header has ${names.length}; a cell with ${show(delimiter)} in it needs quotes`,
      );
    }
    let end = text.length;
    for (let extra = cells.length - names.length; extra > 0; extra--)
      end = text.lastIndexOf(delimiter, end - 1);
    return text.slice(0, end);
  }

  private key({ line, cells }: CsvRecord): string {
    const point: bigint[] = [];
    for (const column of this.columns) {
      const text = bare(cells[column.at]);
      try {
        point.push(this.cell(column, text));
      } catch (error) {
        const fault = `line ${line}, column ${show(column.name)}: ${text === "" ? "the cell" : show(text)} ${(error as Error).message}`;
        if (!this.job.keepGoing || error instanceof AmbiguityError) throw new Error(fault);
        if (this.skipped++ === 0) this.firstFault = fault;
        return "";
      }
    }
    const key = this.job.path.xyToN(point[0], point[1]) as bigint;
    this.greatestKey = max(this.greatestKey, key);
    return String(key);
  }

  private cell({ place }: CoordinateColumn, text: string): bigint {
    if (text === "") throw new Error("is empty");
    const plain = this.decimals.rewrite(
      text,
      (reading) => place(parseNumber(reading)) !== undefined,
    );
    let value: Fraction;
    try {
      value = parseNumber(plain);
    } catch {
      throw new Error(
        /^[-+−]?[\d.]+[e^]\+?\d+$/i.test(plain)
          ? "is past the limit of 2^20 bits"
          : "is not a number",
      );
    }
    const cell = place(value);
    if (cell === undefined)
      throw new Error(
        this.job.grid ? "is outside the bounds" : "is negative, which needs --bounds and --level",
      );
    return cell;
  }
}

/** The CSV from its header on, with a key added to each row that is not blank. */
export async function* addKeys(
  text: AsyncGenerator<string, void>,
  job: KeyJob,
  report: Report,
): AsyncGenerator<string, void> {
  try {
    const delimiters = job.delimiter ? [DELIMITERS[job.delimiter]] : Object.values(DELIMITERS);
    const [header, batches] = await openCsv(text, [job.x, job.y], delimiters);
    const writer = new KeyWriter(job, header);
    for await (const records of batches) {
      yield writer.lines(records);
      if (records.length > 0) report(records[0].line);
    }
    if (header.line > 1) note(`left out ${count(header.line - 1, "line")} above the header`);
    if (writer.skipped > 0)
      note(
        `left the key empty in ${count(writer.skipped, "row")}; the first is ${writer.firstFault}`,
      );
    warnOfWideKeys(job.grid?.maxKey ?? writer.greatestKey);
  } finally {
    await text.return();
  }
}
