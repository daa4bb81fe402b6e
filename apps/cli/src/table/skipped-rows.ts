import { count, note } from "../output/messages.js";
import { AmbiguityError } from "./ambiguity.js";
import type { Column } from "./columns.js";
import { columnsNamed, missingNames } from "./records/field-text.js";
import type { Row } from "./records/row.js";
import type { Table } from "./table.js";

/** The bad rows that `--keep-going` passes over. */
export class SkippedRows {
  private total = 0;
  private firstFault = "";

  /** @throws for a row that must not be passed over, as the rows after it would be misread. */
  add({ layout }: Table, row: Row, error: Error): void {
    if (error instanceof AmbiguityError) throw error;
    const { names, columns, wanted } = layout;
    const fields = row.values();
    const hasMoved = ({ name }: Column, place: number): boolean =>
      !columnsNamed(fields, name).includes(columns[place]);
    if (
      names &&
      missingNames(
        fields,
        wanted.map(({ name }) => name),
      ).length === 0 &&
      wanted.some(hasMoved)
    )
      throw new Error(`line ${row.line} is a second header, with its columns in other places`);
    if (this.total++ === 0) this.firstFault = error.message;
  }

  /** Prints how many rows were skipped. `done` says what was done with them. */
  note(done: string, more: string = ""): void {
    if (this.total > 0)
      note(`${done} ${count(this.total, "row")}; the first is ${this.firstFault}${more}`);
  }
}
