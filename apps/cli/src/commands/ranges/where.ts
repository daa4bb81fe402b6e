// `--where NAME=A..B`, as the ends of a query. Names and times are read as `index` reads them.

import { checkChoice, showValue } from "@planepath/core";
import { parseTime } from "@planepath/graycode";
import { note } from "../../output/messages.js";
import { AmbiguityError } from "../../table/ambiguity.js";
import { columnsNamed } from "../../table/cell-text.js";
import type { Column } from "../../table/columns.js";
import { timeReaders } from "../../table/dates.js";
import { splitSetting } from "../shared/arguments.js";
import type { End } from "../shared/schemes/scheme.js";

/** One end of a range of text: in single quotes as SQL has it, or bare up to the next `..`. */
const TEXT_END = /\s*'((?:[^']|'')*)'\s*|((?:(?!\.\.).)*)/s.source;
const TEXT_ENDS = new RegExp(`^(?:${TEXT_END})(?:\\.\\.(?!\\.)(?:${TEXT_END}))?$`, "s");

/** Text keeps its spaces, unless the setting has one before its `=` too. */
function textEnds({ name }: Column, setting: string, sign: number): End[] {
  const written = setting.slice(sign + 1);
  const parts = TEXT_ENDS.exec(written);
  if (!parts || /^\s*(\.\.)?\s*$/.test(written))
    throw new Error(
      `--where must be NAME=A or NAME=A..B, with single quotes round a text that has two points or ends in one; got ${showValue(setting)}`,
    );
  const isSpaced = /\s/.test(setting[sign - 1]);
  const ends = [1, 3]
    .map(
      (at) =>
        parts[at]?.replaceAll("''", "'") ?? (isSpaced ? parts[at + 1]?.trim() : parts[at + 1]),
    )
    .filter((end) => end !== undefined);
  const hasQuotes = parts[1] !== undefined || parts[3] !== undefined;
  if (hasQuotes || ends.some((end) => /^[\s"]|\s$|,\S/.test(end)))
    note(`the query of ${showValue(name)} is for the text ${ends.map(showValue).join(" to ")}`);
  return ends.map((end) => end || undefined);
}

async function readEnds(column: Column, texts: string[]): Promise<End[]> {
  const ends = texts.map((text) => text.trim() || undefined);
  const isSettled = (end?: string): boolean => end === undefined || parseTime(end) !== undefined;
  if (column.type !== "time" || ends.every(isSettled)) return ends;
  const times = (await timeReaders())(column);
  for (const end of ends) times.learn(end ?? "");
  return ends.map((end) => {
    try {
      return isSettled(end) ? end : times.standard(end as string);
    } catch (error) {
      if (error instanceof AmbiguityError)
        throw new Error(`${showValue(end)} ${error.message.split(";")[0]}; write it as 2024-03-25`);
      // The scheme refuses it, and says what it takes.
      return end;
    }
  });
}

export async function readQuery(
  columns: Column[],
  where: string[],
): Promise<Map<Column, [End, End]>> {
  const names = columns.map(({ name }) => name);
  const query = new Map<Column, [End, End]>();
  for (const text of where) {
    // Both a name and a text may have an = of their own.
    const signs = Array.from(text.matchAll(/=/g), ({ index }) => index);
    const sign = signs.findLast((at) => columnsNamed(names, text.slice(0, at).trim()).length > 0);
    const name = sign ? text.slice(0, sign).trim() : splitSetting(text, "--where")[0];
    const [place, other] = columnsNamed(names, name);
    if (place === undefined || other !== undefined)
      checkChoice("an axis of the query", name, names);
    if (query.has(columns[place])) throw new Error(`--where names ${showValue(name)} twice`);
    const ends =
      sign && columns[place].type === "text"
        ? textEnds(columns[place], text, sign)
        : await readEnds(columns[place], splitSetting(text, "--where", sign)[1]);
    query.set(columns[place], [ends[0], ends.at(-1)]);
  }
  return query;
}
