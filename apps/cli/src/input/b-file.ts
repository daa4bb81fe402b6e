import { parseInteger } from "@planepath/core";
import { show } from "@planepath/core/internal";
import { onLine, splitLines } from "./lines.js";

interface BFileEntry {
  line: number;
  index: bigint;
  term: bigint;
}

function readEntry(text: string, line: number): BFileEntry | undefined {
  const content = text.split("#", 1)[0].trim();
  if (content === "") return undefined;
  const words = content.split(/\s+/, 3);
  // Only plain digits: 1.23E+15 is a term that a spreadsheet has rounded.
  if (words.length !== 2 || !words.every((word) => /^[-+−]?\d+$/.test(word))) {
    throw new Error(
      `a b-file line is an index and a term, both plain integers; got ${show(content)}`,
    );
  }
  return {
    line,
    index: parseInteger(words[0], "the index"),
    term: parseInteger(words[1], "the term"),
  };
}

/** The entries of an OEIS b-file, without its comments and blank lines. */
export async function* readBFile(
  text: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<BFileEntry, void> {
  for await (const { first, lines } of splitLines(text)) {
    for (const [at, content] of lines.entries()) {
      let entry: BFileEntry | undefined;
      try {
        entry = readEntry(content, first + at);
      } catch (error) {
        throw onLine(first + at, error);
      }
      if (entry) yield entry;
    }
  }
}
