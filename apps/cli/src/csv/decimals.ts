export type DecimalMark = "." | ",";

/** 1,234 or 1.234: three decimals, or a thousand and more. */
const TWO_READINGS = /^[-+−]?[1-9]\d{0,2}([.,])\d{3}$/;
const ONE_MARK = /^[-+−]?\d*([.,])\d+(?:e[-+]?\d+)?$/i;
const GROUPED = /^([-+−]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3}){0,30})(?:(?!\2)([.,])(\d+))?$/;

/** An error about the whole file, which skipping one row would not put right. */
export class AmbiguityError extends Error {}

/** Rewrites the numbers of one file with a decimal point, learning from the file which mark it uses. */
export class DecimalStyle {
  private readonly given: DecimalMark | undefined;
  private readonly usual: DecimalMark | undefined;
  private readonly seen = new Set<string>();
  /** A value that could be read two ways, and was taken to have a decimal mark. */
  private guess: { text: string; mark: string } | undefined;

  constructor(given: DecimalMark | undefined, delimiter: string) {
    this.given = given;
    // Semicolons are the sign of a place where a point may well group thousands.
    this.usual = delimiter === ";" ? undefined : ".";
  }

  /** Notes the mark of a cell that can be read in only one way. */
  learn(text: string): void {
    const mark = TWO_READINGS.test(text)
      ? undefined
      : (ONE_MARK.exec(text)?.[1] ?? GROUPED.exec(text)?.[3]);
    if (mark) this.seen.add(mark);
  }

  /** `isPossible` says whether a reading could be meant; one that could not leaves no doubt. */
  rewrite(text: string, isPossible: (reading: string) => boolean): string {
    const mark = TWO_READINGS.exec(text)?.[1];
    if (mark) {
      const [decimal, thousands] = [text.replace(mark, "."), text.replace(mark, "")];
      if (this.given) return mark === this.given ? decimal : thousands;
      const isKnown =
        this.seen.size === 0 ? mark === this.usual : this.seen.size === 1 && this.seen.has(mark);
      if (!isPossible(thousands)) return decimal;
      if (isKnown) {
        this.guess ??= { text, mark };
        return decimal;
      }
      throw new AmbiguityError(
        `could mean ${decimal} or ${thousands}; give --decimal point or --decimal comma`,
      );
    }
    const grouped = GROUPED.exec(text);
    const used = grouped ? grouped[3] : ONE_MARK.exec(text)?.[1];
    if (this.given && used && used !== this.given)
      throw new Error("does not have the mark that --decimal gives");
    if (this.guess && used && used !== this.guess.mark) {
      throw new AmbiguityError(
        `puts in doubt the earlier ${this.guess.text}; give --decimal point or --decimal comma`,
      );
    }
    if (grouped) return `${grouped[1].replaceAll(grouped[2], "")}.${grouped[4] ?? "0"}`;
    return used ? text.replace(used, ".") : text;
  }
}
