import { showValue } from "@planepath/core";
import { refuseJson } from "../input/text.js";
import { DELIMITERS, findColumns, missingNames, splitLine } from "./records/cell-text.js";

function cellsOf(line: string, delimiter: string): string[] {
  return splitLine(delimiter === " " ? line.trim().replace(/\s+/g, " ") : line, delimiter);
}

function checkCell(cell: string | undefined, name: string, delimiter: string): string {
  if (!cell) throw new Error(`the cell under ${name} is empty`);
  // Where semicolons part the cells, a point may well group thousands.
  if (/[\s,]/.test(cell) || (delimiter === ";" && /^\D?[1-9]\d{0,2}\.\d{3}$/.test(cell))) {
    throw new Error(
      `${showValue(cell)} under ${name} has more than one reading; write one number, with no grouping or decimal comma`,
    );
  }
  return cell;
}

/** Lets a list of values also be a table under a header, such as the command's own CSV. */
export class NamedColumns {
  private readonly wanted: string[];
  private isFirst = true;
  private table: { delimiter: string; width: number; columns: number[] } | undefined;

  constructor(wanted: string[]) {
    this.wanted = wanted;
  }

  /** Whether the first line has shown the input to be a plain list. */
  get isList(): boolean {
    return !this.isFirst && !this.table;
  }

  get isTable(): boolean {
    return this.table !== undefined;
  }

  /** Takes each line that is not blank. A row gives its wanted cells with spaces between, and the header nothing. */
  pick(line: string): string | undefined {
    if (this.isFirst) {
      this.isFirst = false;
      if (this.learn(line)) return undefined;
    }
    if (!this.table) return line.trim();
    const { delimiter, width, columns } = this.table;
    const cells = cellsOf(line, delimiter);
    if (!cells.some(Boolean)) return undefined;
    if (cells.slice(width).some(Boolean))
      throw new Error(`the row has ${cells.length} cells but the header has ${width}`);
    return columns.map((at, axis) => checkCell(cells[at], this.wanted[axis], delimiter)).join(" ");
  }

  private learn(line: string): boolean {
    refuseJson(line);
    if (!/[a-z]/i.test(line)) return false;
    for (const delimiter of [...Object.values(DELIMITERS), " "]) {
      const names = cellsOf(line, delimiter);
      if (missingNames(names, this.wanted).length > 0 || (names.length === 1 && delimiter !== " "))
        continue;
      this.table = { delimiter, width: names.length, columns: findColumns(names, this.wanted) };
      return true;
    }
    return false;
  }
}
