/** The least and the greatest value that a column can be meant to have. */
export interface Reach {
  min: number;
  max: number;
}

/** The compass points that can stand in a column. */
export type Compass = "EW" | "NS";

/** A column that is wanted from a table. */
export interface Column extends Reach {
  /** What the user calls it: a name, or without a header a number. */
  name: string;
  type: "number" | "time";
  compass?: Compass;
  /** Whether an empty cell is a missing value, and not a fault. */
  mayBeMissing?: boolean;
}
