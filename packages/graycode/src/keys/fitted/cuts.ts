// Where to cut one axis. A saved scheme holds its cuts, so a later version is free to choose better ones.
import { DAY } from "../calendar.js";
import { isStorable } from "./format.js";
import { type Comparable, compareValues, type FittedType } from "./values.js";

/** The distinct values of a sample in order, missing first, each with the number of rows below it. */
export interface Tally {
  values: Array<Comparable | undefined>;
  below: number[];
  size: number;
  /** The sum of the squared counts. */
  ties: number;
}

export function tallyOf(sample: Array<Comparable | undefined>): Tally {
  const counts = new Map<Comparable | undefined, number>();
  for (const value of sample) counts.set(value, (counts.get(value) ?? 0) + 1);
  const present = [...counts.keys()].filter((value) => value !== undefined).sort(compareValues);
  const values = counts.has(undefined) ? [undefined, ...present] : present;
  const tally: Tally = { values, below: [], size: 0, ties: 0 };
  for (const value of values) {
    const count = counts.get(value) as number;
    tally.below.push(tally.size);
    tally.size += count;
    tally.ties += count ** 2;
  }
  return tally;
}

const TIME_UNITS = [DAY, 3600000, 60000, 1000, 1];

/** A round number or time above `low`, and below `high` where possible, so that rows seldom equal it. */
function roundBetween(type: FittedType, low: number, high: number): number {
  const away = (value: number): number => (type === "time" ? DAY : Math.abs(value) + 1);
  const from = low === -Infinity ? high - away(high) : low;
  const middle = from / 2 + (high === Infinity ? low + away(low) : high) / 2;
  const roundest =
    type === "time"
      ? [...TIME_UNITS.map((unit) => Math.round(middle / unit) * unit), Math.floor(high)]
      : [...Array.from({ length: 17 }, (_, at) => Number(middle.toPrecision(at + 1))), high];
  return roundest.find((cut) => low < cut && cut < high) ?? (roundest.at(-1) as number);
}

/** The shortest start of `high` that is above `low`. */
function prefixBetween(low: string, high: string): string {
  let prefix = "";
  for (const character of high) {
    prefix += character;
    if (!low.startsWith(prefix) || !isStorable("text", prefix)) break;
  }
  return prefix;
}

/** Cuts into about equal parts. Tied values stay together, so there may be fewer parts than were asked for. */
export function cutsOf(
  type: FittedType,
  { values, below, size }: Tally,
  parts: number,
): Comparable[] {
  const cuts: Comparable[] = [];
  for (let part = 1, at = 1; part < parts && values.length > 1; part++) {
    const rank = (part * size) / parts;
    while (at + 1 < values.length && below[at + 1] - rank < rank - below[at]) at++;
    const [low, high] = [values[at - 1], values[at] as Comparable];
    const cut =
      typeof high === "string"
        ? prefixBetween((low as string) ?? "", high)
        : roundBetween(type, (low as number) ?? -Infinity, high);
    if (
      isStorable(type, cut) &&
      (cuts.length === 0 || compareValues(cuts[cuts.length - 1], cut) < 0)
    )
      cuts.push(cut);
  }
  return cuts;
}
