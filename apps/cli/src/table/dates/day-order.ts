import { AmbiguityError } from "../ambiguity.js";

export type DateOrder = "dmy" | "mdy";

export const YEAR_LAST = /^(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d\d|\d{4})\.?$/;

const ASK = "give --dates dmy or --dates mdy";

/** Whether the day or the month comes first in one file, as it is given or as its dates prove. */
export class DayOrder {
  /** For each order, a date in the file that can be read only in that order. */
  readonly proofs: Map<DateOrder, string> = new Map();
  /** The first ambiguous date whose order was taken from other dates. */
  private guess: string | undefined;

  constructor(private readonly given: DateOrder | undefined) {}

  /** Notes the order of a date that has only one reading. */
  learn(date: string): void {
    const [, first, , second, year] = YEAR_LAST.exec(date) ?? [];
    const [a, b] = [Number(first), Number(second)];
    if (year?.length !== 4 || a > 12 === b > 12 || Math.max(a, b) > 31) return;
    this.proofs.set(a > 12 ? "dmy" : "mdy", date);
    if (this.guess && this.proofs.size > 1)
      throw new AmbiguityError(`puts in doubt the earlier ${this.guess}; ${ASK}`);
  }

  of(date: string, a: number, b: number, year: string): DateOrder {
    this.learn(date);
    if (this.given) return this.given;
    if (year.length < 4)
      throw new AmbiguityError(`has a short year, which could be any of its numbers; ${ASK}`);
    if (a > 12 || a === b) return "dmy";
    if (b > 12) return "mdy";
    if (this.proofs.size !== 1)
      throw new AmbiguityError(`could have its day or its month first; ${ASK}`);
    this.guess ??= date;
    return [...this.proofs.keys()][0];
  }
}
