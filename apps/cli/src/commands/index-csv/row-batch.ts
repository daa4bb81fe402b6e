// A scheme keys many rows at once in a fifth of the time, so plain rows wait for their keys.

import type { Integer } from "@planepath/core";
import type { FastValues } from "../../table/field-readers.js";
import type { Row } from "../../table/records/row.js";
import type { Keyer } from "../shared/keyer.js";

const MOST_ROWS = 4096;

/** A batch has a fixed cost, which fewer rows than this do not repay. */
const FEWEST_ROWS = 24;

type Write = (bytes: Buffer, start: number, end: number, key: Integer) => void;

export class RowBatch {
  private readonly columns: Float64Array[];
  private readonly keys = new Float64Array(MOST_ROWS);
  private readonly starts = new Int32Array(MOST_ROWS);
  private readonly ends = new Int32Array(MOST_ROWS);
  private bytes: Buffer = Buffer.alloc(0);
  private count = 0;

  constructor(
    private readonly keyer: Keyer,
    private readonly write: Write,
  ) {
    this.columns = keyer.columns.map(() => new Float64Array(MOST_ROWS));
  }

  /** Takes a row, if its values are exact and sure to have a key. */
  add(row: Row, { truncated, nextUp }: FastValues): boolean {
    const { keyer, columns } = this;
    if (!keyer.keyAll) return false;
    if (row.bytes !== this.bytes || this.count === MOST_ROWS) this.flush();
    for (let axis = 0; axis < columns.length; axis++) {
      const value = truncated[axis] as number;
      const column = keyer.columns[axis];
      if (!(value === nextUp[axis] && value > column.min && value < column.max)) return false;
      columns[axis][this.count] = value;
    }
    this.bytes = row.bytes;
    this.starts[this.count] = row.start;
    this.ends[this.count++] = row.end;
    return true;
  }

  flush(): void {
    const { keyer, columns, count, keys, bytes, starts, ends } = this;
    const isBatch = count >= FEWEST_ROWS;
    if (isBatch)
      keyer.keyAll?.(
        columns.map((column) => column.subarray(0, count)),
        keys.subarray(0, count),
      );
    for (let at = 0; at < count; at++)
      this.write(
        bytes,
        starts[at],
        ends[at],
        isBatch ? keys[at] : keyer.key(columns.map((column) => column[at])),
      );
    this.count = 0;
  }
}
