import { basename } from "node:path";
import type { Sequence } from "@planepath/analysis/oeis";
import { showValue } from "@planepath/core";
import { type Command, Option } from "commander";
import { naturalOption } from "../arguments.js";
import { examples } from "../help.js";
import { readBFile } from "../input/b-file.js";
import { readText } from "../input/text.js";
import {
  type Cell,
  chosenFormat,
  Listing,
  type ListingFlags,
  withListing,
} from "../output/listing.js";
import { count, note } from "../output/messages.js";
import { type Report, withProgress } from "../output/progress.js";
import { writeOutput } from "../output/write.js";

interface OeisFlags extends ListingFlags {
  count?: bigint;
  check?: string;
}

/** The OEIS takes no longer line in a b-file. */
const MOST_CHARACTERS = 1000;

function* numbered(sequence: Sequence, total: bigint, isBFile: boolean): Generator<Cell[], void> {
  const terms = sequence.terms();
  const long = 10n ** BigInt(MOST_CHARACTERS - 30);
  let firstTooLong: number | undefined;
  for (let index = sequence.offset; index - sequence.offset < total; index++) {
    const term: bigint = terms.next().value;
    const mayBeLong = isBFile && firstTooLong === undefined && (term > long || -term > long);
    if (mayBeLong && `${index} ${term}`.length > MOST_CHARACTERS) firstTooLong = index;
    yield [index, term];
  }
  if (firstTooLong !== undefined)
    note(`index ${firstTooLong} is the first with a line past the OEIS's 1,000 characters`);
}

function writeCatalogue(sequences: Sequence[], flags: OeisFlags): Promise<void> {
  const rows = sequences.map(({ id, offset, description }) => [id, offset, description]);
  return writeOutput(
    new Listing(["id", "offset", "description"], chosenFormat(flags)).all(rows),
    flags.output,
  );
}

function writeTerms(sequence: Sequence, flags: OeisFlags): Promise<void> {
  const { count: total = 100n } = flags;
  if (total > (sequence.maxTerms ?? Infinity)) {
    throw new RangeError(
      `--count must be within the limit of ${sequence.maxTerms} for ${sequence.id}; got ${showValue(total)}`,
    );
  }
  const listing = new Listing(["index", "term"], chosenFormat(flags));
  return withProgress(flags, (report) =>
    writeOutput(
      listing.all(numbered(sequence, total, !chosenFormat(flags)), (done) =>
        report(done / Number(total)),
      ),
      flags.output,
    ),
  );
}

async function compare(
  { id, offset, terms }: Sequence,
  file: string,
  report: Report,
): Promise<[agrees: boolean, verdict: string]> {
  const ours = terms();
  let done = 0;
  for await (const { line, index, term } of readBFile(readText(file))) {
    const differs = `${id} differs at index ${offset + done} (line ${line})`;
    if (index !== BigInt(offset + done)) {
      return [
        false,
        `${differs}: the file has index ${index} there, but indices run on from the offset, ${offset}`,
      ];
    }
    const expected = ours.next().value;
    if (term !== expected)
      return [false, `${differs}: the file has ${term}, planepath has ${expected}`];
    report(++done);
  }
  if (done === 0) throw new Error(`${file} has no terms`);
  return [true, `${id} agrees on ${count(done, "term")}, index ${offset} to ${offset + done - 1}`];
}

function idInName(file: string): string {
  const id = /^b(\d{6})\b/i.exec(basename(file))?.[1];
  if (id === undefined)
    throw new Error("--check needs an A-number, or a file named like b003188.txt");
  return id;
}

async function check(sequence: Sequence, file: string, output: string | undefined): Promise<void> {
  const [agrees, verdict] = await withProgress({ output: file, counting: "terms" }, (report) =>
    compare(sequence, file, report),
  );
  await writeOutput([`${verdict}\n`], output);
  if (!agrees) process.exitCode = 1;
}

export function addOeis(program: Command): void {
  withListing(program.command("oeis"))
    .description("print or check the b-file of an OEIS sequence")
    .argument("[A-NUMBER]", "without one, list the catalogue")
    .addOption(naturalOption("--count <C>", "how many terms (default 100)"))
    .addOption(
      new Option("--check <FILE>", "compare a b-file; exit 1 if it differs").conflicts([
        "count",
        "format",
      ]),
    )
    .addHelpText(
      "after",
      examples("oeis A003188 --count 10000 -o b003188.txt", "oeis A003188 --check b003188.txt"),
    )
    .action(async (id: string | undefined, flags: OeisFlags) => {
      const { getSequence, listSequences } = await import("@planepath/analysis/oeis");
      if (flags.check !== undefined)
        return check(getSequence(id ?? idInName(flags.check)), flags.check, flags.output);
      if (id !== undefined) return writeTerms(getSequence(id), flags);
      if (flags.count !== undefined) throw new Error("--count needs an A-number");
      return writeCatalogue(listSequences(), flags);
    });
}
