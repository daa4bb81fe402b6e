import { type DateOrder, DayOrder } from "./dates/day-order.js";
import { MissingMarks } from "./missing.js";
import { DecimalStyle } from "./numbers/decimals.js";

/** What the user has said of how values are written. */
export interface ValueOptions {
  decimal?: "point" | "comma";
  dates?: DateOrder;
  missing?: string[];
}

/** How one file writes its values, as it is given or as the values prove. Its columns share this. */
export interface Conventions {
  decimals: DecimalStyle;
  dayOrder: DayOrder;
  marks: MissingMarks;
}

export function conventionsOf(options: ValueOptions, delimiter: string): Conventions {
  return {
    decimals: new DecimalStyle(options.decimal, delimiter),
    dayOrder: new DayOrder(options.dates),
    marks: new MissingMarks(options.missing),
  };
}
