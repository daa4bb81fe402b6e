import { AmbiguityError } from "../ambiguity.js";
import type { Bounds } from "../columns.js";

type DecimalMark = "." | ",";

/** 1,234 or 1.234: three decimals, or a thousand and more. */
const TWO_READINGS = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;
const ONE_MARK = /^[-+]?\d*([.,])\d+(?:e[-+]?\d+)?$/i;
const GROUPED = /^([-+]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3}){0,30})(?:(?!\2)([.,])(\d+))?$/;

const ASK = "give --decimal point or --decimal comma";

/** What a file has shown of the point, or of the comma. */
class Evidence {
  marksDecimals = false;
  groups = false;
  // The first values with two readings that were taken in each way, and that new evidence can upset.
  takenAsDecimal: string | undefined;
  takenAsThousands: string | undefined;
  tooLargeAsThousands: string | undefined;
}

function isWithin({ min, max }: Bounds, text: string): boolean {
  return Number(text) >= min && Number(text) <= max;
}

/** Degrees, for one, can never be thousands. */
export function isSmall({ min, max }: Bounds): boolean {
  return min > -1000 && max < 1000;
}

/** Learns from the numbers of one file which mark it uses, and rewrites them with a decimal point. */
export class DecimalStyle {
  /** The first number that showed each use of each mark. */
  readonly proofs: string[] = [];
  private readonly given: DecimalMark | undefined;
  private readonly delimiter: string;
  private readonly point = new Evidence();
  private readonly comma = new Evidence();

  constructor(given: "point" | "comma" | undefined, delimiter: string) {
    this.given = given && (given === "point" ? "." : ",");
    this.delimiter = delimiter;
  }

  private about(mark: string): Evidence {
    return mark === "." ? this.point : this.comma;
  }

  private prove(mark: string, use: "marksDecimals" | "groups", text: string): void {
    if (!this.about(mark)[use]) this.proofs.push(text);
    this.about(mark)[use] = true;
  }

  /** Whether a number with this one mark is a decimal, and has nothing more to teach. */
  isSettled(mark: DecimalMark, hasThreePlaces: boolean, bounds: Bounds): boolean {
    if (this.given) return mark === this.given;
    const evidence = this.about(mark);
    if (!hasThreePlaces) return evidence.marksDecimals;
    return evidence.marksDecimals && (isSmall(bounds) || evidence.takenAsDecimal !== undefined);
  }

  /** Notes what a value with only one reading shows. */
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
    // Semicolons are the sign of a place where a point may well group thousands.
    const isUsual = mark === "." && this.delimiter !== ";";
    if ((own.marksDecimals || other.groups || isUsual) && !own.groups && !other.marksDecimals) {
      own.takenAsDecimal ??= text;
      return true;
    }
    throw new AmbiguityError(`could mean ${text.replace(mark, ".")} or ${thousands}; ${ASK}`);
  }

  /** A value that was taken for a decimal by custom alone, in a file that may not follow the custom. */
  get unproved(): string | undefined {
    const isProved = this.point.marksDecimals || this.comma.groups || this.delimiter === ",";
    return isProved ? undefined : this.point.takenAsDecimal;
  }
}
