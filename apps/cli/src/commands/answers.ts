// What xy, n and gray share: questions come as arguments or on standard input, and each has one row.
import { onLine, splitLines } from "../input/lines.js";
import { NamedColumns } from "../input/named-columns.js";
import { readText } from "../input/text.js";
import { type Cell, chosenFormat, Listing, type ListingFlags } from "../output/listing.js";
import { type Report, withProgress } from "../output/progress.js";
import { writeOutput } from "../output/write.js";

interface Questions {
  /** The columns of a question, which only a table repeats, and then those of its answer. */
  columns: [asked: string[], answered: string[]];
  /** The questions on a line of input that is not blank. */
  split(line: string): string[][];
  answer(question: string[]): [asked: Cell[], answered: Cell[]];
}

export function eachWord(line: string): string[][] {
  return line.split(/\s+/).map((word) => [word]);
}

export async function answerAll(
  questions: Questions,
  given: string[][],
  flags: ListingFlags,
): Promise<void> {
  const format = chosenFormat(flags);
  const shown = <T>([asked, answered]: [T[], T[]]): T[] =>
    format ? [...asked, ...answered] : answered;
  const listing = new Listing(shown(questions.columns), format);
  const answer = (question: string[]): Cell[] => shown(questions.answer(question));
  if (given.length > 0) return writeOutput(listing.all(given.map(answer)), flags.output);

  const table = new NamedColumns(questions.columns[0]);
  function* answerLines(lines: string[], first: number): Generator<Cell[], void> {
    for (let at = 0; at < lines.length; at++) {
      yield* onLine(first + at, () => {
        const line = lines[at].trim() && table.pick(lines[at]);
        return line ? questions.split(line).map(answer) : [];
      });
    }
  }
  async function* answerInput(report: Report): AsyncGenerator<string, void> {
    yield listing.head;
    for await (const { first, lines } of splitLines(readText())) {
      yield* listing.rows(answerLines(lines, first));
      report(first + lines.length - 1);
    }
    yield listing.tail;
  }
  await withProgress({ ...flags, counting: "lines" }, (report) =>
    writeOutput(answerInput(report), flags.output),
  );
}
