import { PICTURE_LIMITS } from "@planepath/analysis/picture";
import { parseInteger, showValue } from "@planepath/core";
import { onLine, splitLines } from "../../input/lines.js";
import { readText } from "../../input/text.js";
import { readEntry } from "../../table/b-file.js";
import { NamedColumns } from "../../table/named-columns.js";

/** Reads a line of a list of N, or of a b-file. */
type Reader = (text: string) => bigint | undefined;

/** A spreadsheet's #DIV/0! or #N/A stands where a value should, and is no comment. */
function withoutComment(line: string): string {
  return line.replace(/#(?![A-Z/0]+[!?]|N\/A).*/, "");
}

function listReader(): Reader {
  const table = new NamedColumns(["n"]);
  return (text) => {
    // In a table a name may start with #, so only a list has comments.
    const word = table.pick(table.isTable ? text : withoutComment(text));
    // 1.23E+15 is a number that a spreadsheet has rounded, and 1.000 may be a thousand.
    if (word && /,|\.(?!0{1,2}$)/.test(word))
      throw new Error(`each line must be one N, as an integer; got ${showValue(word)}`);
    return word ? parseInteger(word, "N") : undefined;
  };
}

function bFileReader(): Reader {
  const table = new NamedColumns(["index", "term"]);
  let next: bigint | undefined;
  return (text) => {
    const entry = readEntry(text, table);
    if (!entry) return undefined;
    if (entry.index !== (next ?? entry.index))
      throw new Error(
        `two numbers on a line are read as a b-file, whose next index must be ${next}; got ${entry.index}`,
      );
    next = entry.index + 1n;
    return entry.term;
  };
}

/** The N in a file: one to a line, the column `n` of a table, or the terms of a b-file. */
export async function readMarks(file: string): Promise<bigint[]> {
  const marks: bigint[] = [];
  let read: Reader | undefined;
  for await (const { first, lines } of splitLines(readText(file))) {
    for (const [at, content] of lines.entries()) {
      const text = withoutComment(content);
      if ((read ? content : text).trim() === "") continue;
      read ??= /^\s*[-−]?\d+\s+[-+−]?\d|\bterm\b/i.test(text) ? bFileReader() : listReader();
      const n = onLine(first + at, () => read?.(content));
      if (n !== undefined) marks.push(n);
      if (marks.length > PICTURE_LIMITS.marks)
        throw new RangeError(`--mark has a limit of ${PICTURE_LIMITS.marks} values`);
    }
  }
  return marks;
}
