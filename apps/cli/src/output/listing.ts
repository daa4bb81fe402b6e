import { extname } from "node:path";
import { type Fraction, formatDecimal, type Integer } from "@planepath/core";
import { ByteWriter, type Snippet, snippetOf } from "./byte-writer.js";
import { withProgress } from "./progress.js";
import { quoted } from "./quoted.js";
import { type Chunk, writeOutput } from "./write.js";

export const FORMATS = ["csv", "tsv", "json", "ndjson"];

export type Value = Integer | Fraction | string | undefined;
export type Field = Value | Integer[];

export interface ListingFlags {
  format?: string;
  output?: string;
}

/** `--format`, or else the format that the output file's extension names. */
export function chosenFormat({ format, output = "" }: ListingFlags): string | undefined {
  return format ?? FORMATS.find((name) => extname(output).toLowerCase() === `.${name}`);
}

function plainField(field: Value): string {
  if (typeof field !== "object") return field === undefined ? "" : String(field);
  return formatDecimal(field);
}

function csvField(field: Value): string {
  return typeof field === "string" && /[",\r\n]/.test(field) ? quoted(field) : plainField(field);
}

function tsvField(field: Value): string {
  return typeof field === "string" && /^"|[\t\r\n]/.test(field) ? quoted(field) : plainField(field);
}

/** Whether a spreadsheet would run a field, as it does =1+1. */
export function isFormula(text: string): boolean {
  return /^\s*[=+\-@]/.test(text);
}

export function asText(name: string): string {
  return isFormula(name) ? `'${name}` : name;
}

/** A number that a JSON reader would round is written as a string. */
export function jsonField(field: Value): string {
  if (typeof field === "number") return String(field);
  if (field === undefined) return "null";
  if (typeof field === "string") return JSON.stringify(field);
  const text = plainField(field);
  const value = Number(text);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && String(value) === text ? text : `"${text}"`;
}

/** Lays out rows in one format. With no format, they are fields with spaces between and no header. */
export class Listing {
  readonly head: string;
  readonly tail: string;
  /** What stands between fields, unless they are JSON. */
  readonly separator: string | undefined;
  /** What stands before each field, and after the last, in any row but the first. */
  private readonly frame: Snippet[];
  private readonly field: (field: Value) => string;
  private readonly isJson: boolean;
  private readonly out = new ByteWriter();
  private opening: Snippet;

  constructor(columns: string[], format?: string) {
    let frame: string[];
    this.isJson = format === "json" || format === "ndjson";
    if (this.isJson) {
      const keys = columns.map((name, at) => `${at > 0 ? "," : "{"}${JSON.stringify(name)}:`);
      const isArray = format === "json";
      [this.head, this.tail] = isArray ? ["[", "\n]\n"] : ["", ""];
      frame = isArray ? [`,\n${keys[0]}`, ...keys.slice(1), "}"] : [...keys, "}\n"];
      this.field = jsonField;
    } else {
      const separator = format === "csv" ? "," : format === "tsv" ? "\t" : " ";
      this.field = format === "csv" ? csvField : format === "tsv" ? tsvField : plainField;
      [this.head, this.tail] = [
        format ? `${columns.map((name) => this.field(asText(name))).join(separator)}\n` : "",
        "",
      ];
      frame = [...columns.map((_, at) => (at > 0 ? separator : "")), "\n"];
      this.separator = separator;
    }
    this.frame = frame.map(snippetOf);
    this.opening = snippetOf(frame[0].replace(/^,/, ""));
  }

  private write(field: Field): void {
    const { out } = this;
    if (Number.isSafeInteger(field)) out.integer(field as number);
    else if (Array.isArray(field)) {
      if (this.isJson) out.byte(0x5b);
      for (let at = 0; at < field.length; at++) {
        if (at > 0) out.byte(this.isJson ? 0x2c : 0x20);
        this.write(field[at]);
      }
      if (this.isJson) out.byte(0x5d);
    } else out.text(this.field(field));
  }

  private writeRow(fields: readonly Field[]): void {
    const { out, frame } = this;
    out.snippet(this.opening);
    this.opening = frame[0];
    for (let at = 0; at < fields.length; at++) {
      this.write(fields[at]);
      out.snippet(frame[at + 1]);
    }
  }

  /** Rows as bytes. A chunk is given out when it is large or has taken long, or before an error. */
  *rows(
    rows: Iterable<readonly Field[]>,
    onChunk?: (rowCount: number) => void,
  ): Generator<Chunk, void> {
    let rowCount = 0;
    let due = Date.now() + 100;
    try {
      for (const fields of rows) {
        this.writeRow(fields);
        rowCount++;
        if (this.out.length > 2 ** 18 || (rowCount % 16 === 0 && Date.now() > due)) {
          onChunk?.(rowCount);
          yield this.out.take();
          due = Date.now() + 100;
        }
      }
    } catch (error) {
      yield this.out.take();
      throw error;
    }
    yield this.out.take();
  }

  /** The whole listing. */
  *all(
    rows: Iterable<readonly Field[]>,
    onChunk?: (rowCount: number) => void,
  ): Generator<Chunk, void> {
    yield this.head;
    yield* this.rows(rows, onChunk);
    yield this.tail;
  }
}

/** Writes a whole listing. Its progress is a share of the `total` rows, or else a count of them. */
export function writeListing(
  columns: string[],
  rows: Iterable<readonly Field[]>,
  options: ListingFlags & { total?: bigint; counting?: string },
): Promise<void> {
  const { output, total = 1n } = options;
  const listing = new Listing(columns, chosenFormat(options));
  return withProgress(options, (report) => {
    const chunks = listing.all(rows, (done) => report(done / Number(total)));
    return writeOutput(chunks, output);
  });
}
