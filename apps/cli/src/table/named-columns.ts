import { showValue } from "@planepath/core";
import { refuseJson } from "../input/text.js";
import { DELIMITERS, findColumns, missingNames, splitLine } from "./records/field-text.js";

function fieldsOf(line: string, delimiter: string): string[] {
  return splitLine(delimiter === " " ? line.trim().replace(/\s+/g, " ") : line, delimiter);
}

function checkField(field: string | undefined, name: string, delimiter: string): string {
  if (!field) throw new Error(`the cell under ${name} is empty`);
  // Where semicolons part the fields, a point may well group thousands.
  if (/[\s,]/.test(field) || (delimiter === ";" && /^\D?[1-9]\d{0,2}\.\d{3}$/.test(field))) {
    throw new Error(
      `${showValue(field)} under ${name} has more than one reading; write one number, with no grouping or decimal comma`,
    );
  }
  return field;
}

/** Lets a list of values also be a table under a header, such as the command's own CSV. */
export class NamedColumns {
  private isFirst = true;
  private table: { delimiter: string; width: number; columns: number[] } | undefined;

  constructor(private readonly wanted: string[]) {}

  /** Whether the first line has shown the input to be a plain list. */
  get isList(): boolean {
    return !this.isFirst && !this.table;
  }

  get isTable(): boolean {
    return this.table !== undefined;
  }

  /** Takes each line that is not blank. A row gives its wanted fields with spaces between, and the header nothing. */
  pick(line: string): string | undefined {
    if (this.isFirst) {
      this.isFirst = false;
      if (this.learn(line)) return undefined;
    }
    if (!this.table) return line.trim();
    const { delimiter, width, columns } = this.table;
    const fields = fieldsOf(line, delimiter);
    if (!fields.some(Boolean)) return undefined;
    if (fields.slice(width).some(Boolean))
      throw new Error(`the row has ${fields.length} cells but the header has ${width}`);
    return columns
      .map((at, axis) => checkField(fields[at], this.wanted[axis], delimiter))
      .join(" ");
  }

  private learn(line: string): boolean {
    refuseJson(line);
    if (!/[a-z]/i.test(line)) return false;
    for (const delimiter of [...Object.values(DELIMITERS), " "]) {
      const names = fieldsOf(line, delimiter);
      if (missingNames(names, this.wanted).length > 0 || (names.length === 1 && delimiter !== " "))
        continue;
      this.table = { delimiter, width: names.length, columns: findColumns(names, this.wanted) };
      return true;
    }
    return false;
  }
}
