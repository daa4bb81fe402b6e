// `--where NAME=A..B`, as the ends of a query. Names and times are read as `index` reads them.

import { checkChoice, showValue } from "@planepath/core";
import { parseTime } from "@planepath/graycode";
import { note } from "../../output/messages.js";
import { AmbiguityError } from "../../table/ambiguity.js";
import type { Column } from "../../table/columns.js";
import { timeReader } from "../../table/dates/dates.js";
import { withoutUnit } from "../../table/numbers/units.js";
import { columnsNamed } from "../../table/records/field-text.js";
import { splitSetting } from "../shared/arguments.js";
import type { End, Query } from "../shared/schemes/scheme.js";

/** One end of a range of text: in single quotes as SQL has it, or bare up to the next `..`. */
const TEXT_END = /\s*'((?:[^']|'')*)'\s*|((?:(?!\.\.).)*)/s.source;
const TEXT_ENDS = new RegExp(`^(?:${TEXT_END})(?:\\.\\.(?!\\.)(?:${TEXT_END}))?$`, "s");

/** Files and databases each have their own way to spell these. */
const FLAG = /^\s*(true|false|yes|no|on|off|[tfyn01])\s*$/i;

const YEAR = 365 * 864e5;

/** What to write in place of a pattern or a list, which are taken as plain text. */
function adviceOn(name: string, text: string): string {
  const [, stem, last] = /^([^%*]*)([^%*])[%*]$/su.exec(text) ?? [];
  if (last) {
    const next = String.fromCodePoint(Math.min((last.codePointAt(0) as number) + 1, 0x10ffff));
    return `; for all that starts so, give ${name}=${stem}${last}..${stem}${next}`;
  }
  if (/[%*]/.test(text)) return "; a key cannot search for a pattern, so leave this axis out";
  return /\||,\S/.test(text) ? "; for any of several, give --where twice or more" : "";
}

/** Text keeps its spaces, unless the setting has one before its `=` too. */
function textTerms({ name }: Column, setting: string, sign: number): End[][] {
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
  let advice = hasQuotes || ends.length > 1 ? "" : adviceOn(name, ends[0]);
  if (ends.some((end) => FLAG.test(end))) advice = "; text is matched as the file spells it";
  if (hasQuotes || advice || ends.some((end) => /^[\s"]|\s$|,\S/.test(end)))
    note(
      `the query of ${showValue(name)} is for the text ${ends.map(showValue).join(" to ")}${advice}`,
    );
  // The file may hold the word as text where the user means a missing value, or the other way round.
  if (/^\s*null\s*$/i.test(written)) return [ends, [null]];
  return [ends.map((end) => end || undefined)];
}

/** Digits such as 978307200000 can be a date or a count of milliseconds. The column's own range of times decides. */
function likelier(digits: string, date: string, [first, last]: number[]): End {
  const [asDate, asCount] = [Number(parseTime(date)), Number(digits)].map((time) =>
    Math.max(first - time, time - last, YEAR),
  );
  if (asDate !== asCount) return asCount < asDate ? Number(digits) : date;
  const count = new Date(Number(digits)).toISOString();
  throw new AmbiguityError(`could be the date ${date}, or the milliseconds of ${count}`);
}

async function readEnds(column: Column, texts: string[]): Promise<End[]> {
  const ends = texts.map((text) => withoutUnit(text.trim()) || undefined);
  const isSettled = (end?: string): boolean => end === undefined || parseTime(end) !== undefined;
  if (column.type !== "time" || ends.every(isSettled)) return ends;
  const times = await timeReader(column);
  for (const end of ends) times.learn(end ?? "");
  return ends.map((end) => {
    try {
      if (end === undefined || isSettled(end)) return end;
      const time = times.standard(end);
      const hasTwoReadings = typeof time === "string" && /^\d{12,}$/.test(end);
      return hasTwoReadings && column.usual ? likelier(end, time, column.usual) : time;
    } catch (error) {
      if (error instanceof AmbiguityError)
        throw new Error(`${showValue(end)} ${error.message.split(";")[0]}; write it as 2024-03-25`);
      // Pass it on as it is: the scheme will refuse it, with a message that says what it accepts.
      return end;
    }
  });
}

export async function readQuery(columns: Column[], where: string[]): Promise<Query> {
  const names = columns.map(({ name }) => name);
  const query: Query = new Map();
  for (const text of where) {
    // Both a name and a text may have an = of their own.
    const signs = Array.from(text.matchAll(/=/g), ({ index }) => index);
    const sign = signs.findLast((at) => columnsNamed(names, text.slice(0, at).trim()).length > 0);
    const name = sign ? text.slice(0, sign).trim() : splitSetting(text, "--where")[0];
    const [place, other] = columnsNamed(names, name);
    if (place === undefined || other !== undefined)
      checkChoice("an axis of the query", name, names);
    const column = columns[place];
    const terms =
      sign && column.type === "text"
        ? textTerms(column, text, sign)
        : [await readEnds(column, splitSetting(text, "--where", sign)[1])];
    const pairs = terms.map((ends): [End, End] => [ends[0], ends.at(-1)]);
    query.set(column, [...(query.get(column) ?? []), ...pairs]);
  }
  return query;
}
