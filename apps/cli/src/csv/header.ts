import { show } from "@planepath/core/internal";
import { type Options, parse } from "csv-parse/sync";
import { LINE_END } from "../input/text.js";

export const DELIMITERS: Record<string, string> = {
  comma: ",",
  semicolon: ";",
  tab: "\t",
  pipe: "|",
};

/** How far down a header may be. */
export const SEARCHED_LINES = 100;

/** As forgiving as is safe: the text of each record is passed on untouched, whatever is made of it here. */
export const CSV_OPTIONS: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

export interface Header {
  delimiter: string;
  /** Its line, counting from 1. */
  line: number;
  /** Where it starts, in bytes. */
  offset: number;
  names: string[];
}

/** A cell's value. The parser leaves the quotes on one that has a space after its closing quote. */
export function bare(cell: string = ""): string {
  return cell
    .trim()
    .replace(/^"(.*)"$/s, "$1")
    .trim();
}

function loose(name: string): string {
  return name.normalize().trim().replace(/\s+/g, " ").toLowerCase();
}

/** The columns of a name: those spelt exactly so, or failing that, in any letter case and spacing. */
export function columnsNamed(names: string[], wanted: string): number[] {
  const exact = [...names.keys()].filter((at) => names[at] === wanted);
  return exact.length > 0
    ? exact
    : [...names.keys()].filter((at) => loose(names[at]) === loose(wanted));
}

function firstRecord(bytes: Buffer, delimiter: string): string[] {
  try {
    const [names = []] = parse(bytes, { ...CSV_OPTIONS, delimiter, to: 1 });
    return names.map((name) => bare(name));
  } catch {
    // A title need not be valid CSV.
    return [];
  }
}

function listed(names: string[]): string {
  return `${names.slice(0, 12).map(show).join(", ")}${names.length > 12 ? ", …" : ""}`;
}

/** The first line that, split at one of the delimiters, has all the wanted columns. */
export function findHeader(sample: Buffer, wanted: string[], delimiters: string[]): Header {
  const lineEnds = sample.toString("latin1").matchAll(LINE_END);
  let closest = { names: [] as string[], missing: wanted };
  for (let line = 1, offset = 0; line <= SEARCHED_LINES; line++) {
    const found: Header[] = [];
    for (const delimiter of delimiters) {
      const names = firstRecord(sample.subarray(offset), delimiter);
      const missing = wanted.filter((name) => columnsNamed(names, name).length === 0);
      if (missing.length === 0) found.push({ delimiter, line, offset, names });
      const nearer =
        closest.missing.length - missing.length ||
        names.filter(Boolean).length - closest.names.length;
      if (nearer > 0) closest = { names: names.filter(Boolean), missing };
    }
    if (found.some(({ names }) => names.length > 1) && found.length > 1) {
      throw new Error(
        `line ${line}: the header reads with more than one delimiter; give --delimiter`,
      );
    }
    if (found.length > 0) return found[0];
    const end = lineEnds.next().value;
    if (!end) break;
    offset = end.index + end[0].length;
  }
  if (closest.names.length === 0) throw new Error("the input has no header");
  throw new Error(
    `no column ${closest.missing.map(show).join(" or ")} in the header; it has ${listed(closest.names)}`,
  );
}
