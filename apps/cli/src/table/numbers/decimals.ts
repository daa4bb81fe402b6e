import { AmbiguityError } from "../ambiguity.js";
import type { Bounds } from "../columns.js";

type DecimalMark = "." | ",";

/** A number such as 1,234 or 1.234, whose mark may be a decimal mark or may separate thousands. */
const TWO_READINGS = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;
const ONE_MARK = /^[-+]?\d*([.,])\d+(?:e[-+]?\d+)?$/i;
const GROUPED = /^([-+]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3}){0,30})(?:(?!\2)([.,])(\d+))?$/;

const ASK = "give --decimal point or --decimal comma";

/** What the file's numbers have shown about the use of the point, or of the comma. */
class Evidence {
  marksDecimals = false;
  groups = false;
  // The first ambiguous number that was read in each way. Later evidence against that reading is an error.
  takenAsDecimal: string | undefined;
  takenAsThousands: string | undefined;
  tooLargeAsThousands: string | undefined;
}

function isWithin({ min, max }: Bounds, text: string): boolean {
  return Number(text) >= min && Number(text) <= max;
}

/** Whether the column's bounds rule out thousands, as those of latitude and longitude do. */
export function isSmall({ min, max }: Bounds): boolean {
  return min > -1000 && max < 1000;
}

/** Learns from the numbers of one file which mark it uses, and rewrites them with a decimal point. */
export class DecimalStyle {
  /** The first number that showed each use of each mark. */
  readonly proofs: string[] = [];
  private readonly given: DecimalMark | undefined;
  private readonly point = new Evidence();
  private readonly comma = new Evidence();

  constructor(
    given: "point" | "comma" | undefined,
    private readonly delimiter: string,
  ) {
    this.given = given && (given === "point" ? "." : ",");
  }

  private about(mark: string): Evidence {
    return mark === "." ? this.point : this.comma;
  }

  private prove(mark: string, use: "marksDecimals" | "groups", text: string): void {
    if (!this.about(mark)[use]) this.proofs.push(text);
    this.about(mark)[use] = true;
  }

  /** Whether a number with only this mark is known to be a decimal, so that it can skip `learn`. */
  isSettled(mark: DecimalMark, hasThreePlaces: boolean, bounds: Bounds): boolean {
    if (this.given) return mark === this.given;
    const evidence = this.about(mark);
    if (!hasThreePlaces) return evidence.marksDecimals;
    return evidence.marksDecimals && (isSmall(bounds) || evidence.takenAsDecimal !== undefined);
  }

  /** Records which mark an unambiguous number uses for what. */
  learn(text: string, bounds: Bounds): void {
    if (this.given || TWO_READINGS.test(text)) return;
    const [, whole, grouping = "", mark = ONE_MARK.exec(text)?.[1]] = GROUPED.exec(text) ?? [];
    if (mark) this.prove(mark, "marksDecimals", text);
    // A spreadsheet in the wrong locale turns 48.856614 into 48.856.614, which shows nothing.
    if (/[.,]/.test(grouping) && isWithin(bounds, whole.replaceAll(grouping, "")))
      this.prove(grouping, "groups", text);
    for (const [own, other] of [
      [this.point, this.comma],
      [this.comma, this.point],
    ]) {
      const upset =
        ((own.groups || other.marksDecimals) && own.takenAsDecimal) ||
        (own.groups && own.tooLargeAsThousands) ||
        (own.marksDecimals && own.takenAsThousands);
      if (upset) throw new AmbiguityError(`puts in doubt the earlier ${upset}; ${ASK}`);
    }
  }

  rewrite(text: string, bounds: Bounds): string {
    const doubtful = TWO_READINGS.exec(text)?.[1];
    if (doubtful)
      return text.replace(doubtful, this.marksDecimals(text, doubtful, bounds) ? "." : "");
    const [, whole, grouping, mark = ONE_MARK.exec(text)?.[1], places] = GROUPED.exec(text) ?? [];
    if (this.given && mark && mark !== this.given)
      throw new Error("does not have the mark that --decimal gives");
    if (whole) return whole.replaceAll(grouping, "") + (places ? `.${places}` : "");
    return mark ? text.replace(mark, ".") : text;
  }

  private marksDecimals(text: string, mark: string, bounds: Bounds): boolean {
    if (this.given) return mark === this.given;
    if (isSmall(bounds)) return true;
    const [own, other] = [this.about(mark), this.about(mark === "." ? "," : ".")];
    if (own.groups && !own.marksDecimals) {
      own.takenAsThousands ??= text;
      return false;
    }
    const thousands = text.replace(mark, "");
    if (!isWithin(bounds, thousands)) {
      if (!own.marksDecimals) own.tooLargeAsThousands ??= text;
      return true;
    }
    // Files with semicolons come from locales where a point often separates thousands.
    const isUsual = mark === "." && this.delimiter !== ";";
    if ((own.marksDecimals || other.groups || isUsual) && !own.groups && !other.marksDecimals) {
      own.takenAsDecimal ??= text;
      return true;
    }
    throw new AmbiguityError(`could mean ${text.replace(mark, ".")} or ${thousands}; ${ASK}`);
  }

  /** An ambiguous number that was read as a decimal only by default, in a file that may mean thousands. */
  get unproved(): string | undefined {
    const isProved = this.point.marksDecimals || this.comma.groups || this.delimiter === ",";
    return isProved ? undefined : this.point.takenAsDecimal;
  }
}
