// `--where NAME=A..B`, as the ends of a query. Names and times are read as `index` reads them.

import { checkChoice, showValue } from "@planepath/core";
import { parseTime } from "@planepath/graycode";
import { columnsNamed } from "../../table/cell-text.js";
import type { Column } from "../../table/columns.js";
import { timeReaders } from "../../table/dates.js";
import { splitSetting } from "../shared/arguments.js";
import type { End } from "../shared/schemes/scheme.js";

async function readEnds(column: Column, texts: string[]): Promise<End[]> {
  const ends = texts.map((text) => (column.type === "text" ? text : text.trim()) || undefined);
  if (
    column.type !== "time" ||
    ends.every((end) => end === undefined || parseTime(end) !== undefined)
  )
    return ends;
  const times = (await timeReaders())(column);
  for (const end of ends) times.learn(end ?? "");
  return ends.map((end) => {
    try {
      return end === undefined || parseTime(end) !== undefined ? end : times.standard(end);
    } catch {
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
    const [name, texts] = splitSetting(text, "--where", sign);
    const [place, other] = columnsNamed(names, name);
    if (place === undefined || other !== undefined)
      checkChoice("an axis of the query", name, names);
    if (query.has(columns[place])) throw new Error(`--where names ${showValue(name)} twice`);
    const ends = await readEnds(columns[place], texts);
    query.set(columns[place], [ends[0], ends.at(-1)]);
  }
  return query;
}
