import { extname } from "node:path";
import { type Fraction, formatDecimal, type Integer } from "@planepath/core";
import type { Command } from "commander";
import { choiceOption } from "../arguments.js";
import { quoted } from "./quoted.js";
import { outputOption } from "./write.js";

const FORMATS = ["csv", "tsv", "json", "ndjson"];

export type Cell = Integer | Fraction | string | Integer[] | undefined;

export interface ListingFlags {
  format?: string;
  output?: string;
}

export function withListing(command: Command, otherFormats: string[] = []): Command {
  return command
    .addOption(
      choiceOption("--format <FORMAT>", "a table with named columns", [
        ...FORMATS,
        ...otherFormats,
      ]),
    )
    .addOption(outputOption());
}

/** `--format`, or else the format that the output file's extension names. */
export function chosenFormat({ format, output = "" }: ListingFlags): string | undefined {
  return format ?? FORMATS.find((name) => extname(output).toLowerCase() === `.${name}`);
}

function plainCell(cell: Cell): string {
  if (typeof cell !== "object") return cell === undefined ? "" : String(cell);
  return Array.isArray(cell) ? cell.join(" ") : formatDecimal(cell);
}

function csvCell(cell: Cell): string {
  const text = plainCell(cell);
  return typeof cell === "string" && /[",\n]/.test(text) ? quoted(text) : text;
}

/** A number that a JSON reader would round is written as a string. */
export function jsonCell(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  if (cell === undefined) return "null";
  if (typeof cell === "string") return JSON.stringify(cell);
  if (Array.isArray(cell)) return `[${cell.map(jsonCell).join()}]`;
  const text = plainCell(cell);
  const value = Number(text);
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER && String(value) === text ? text : `"${text}"`;
}

/** Lays out rows in one format. With no format, they are cells with spaces between and no header. */
export class Listing {
  readonly head: string;
  readonly tail: string;
  /** What stands between cells, unless they are JSON. */
  readonly separator: string | undefined;
  /** What stands before each cell, and after the last, in any row but the first. */
  private readonly frame: string[];
  private readonly cell: (cell: Cell) => string;
  private opening: string;

  constructor(columns: string[], format?: string) {
    if (format === "json" || format === "ndjson") {
      const keys = columns.map((name, at) => `${at > 0 ? "," : "{"}"${name}":`);
      const isArray = format === "json";
      [this.head, this.tail] = isArray ? ["[", "\n]\n"] : ["", ""];
      this.frame = isArray ? [`,\n${keys[0]}`, ...keys.slice(1), "}"] : [...keys, "}\n"];
      this.opening = this.frame[0].replace(/^,/, "");
      this.cell = jsonCell;
    } else {
      const separator = format === "csv" ? "," : format === "tsv" ? "\t" : " ";
      [this.head, this.tail] = [format ? `${columns.join(separator)}\n` : "", ""];
      this.frame = [...columns.map((_, at) => (at > 0 ? separator : "")), "\n"];
      this.opening = "";
      this.separator = separator;
      this.cell = format === "csv" ? csvCell : plainCell;
    }
  }

  private row(cells: readonly Cell[]): string {
    let text = this.opening;
    this.opening = this.frame[0];
    for (let at = 0; at < cells.length; at++) text += this.cell(cells[at]) + this.frame[at + 1];
    return text;
  }

  /** Rows as text. A chunk is given out when it is large or has taken long, or before an error. */
  *rows(
    rows: Iterable<readonly Cell[]>,
    onChunk?: (rowCount: number) => void,
  ): Generator<string, void> {
    let text = "";
    let rowCount = 0;
    let due = Date.now() + 100;
    try {
      for (const cells of rows) {
        text += this.row(cells);
        rowCount++;
        if (text.length > 65536 || (rowCount % 16 === 0 && Date.now() > due)) {
          onChunk?.(rowCount);
          yield text;
          text = "";
          due = Date.now() + 100;
        }
      }
    } catch (error) {
      yield text;
      throw error;
    }
    yield text;
  }

  /** The whole listing as text. */
  *all(
    rows: Iterable<readonly Cell[]>,
    onChunk?: (rowCount: number) => void,
  ): Generator<string, void> {
    yield this.head;
    yield* this.rows(rows, onChunk);
    yield this.tail;
  }
}
