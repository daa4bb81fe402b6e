// From rows to a saved scheme. The grid is that of Flood (Nathan, Ding, Alizadeh and Kraska, 2020).

import { checkBetween, checkChoice, type Integer, showValue } from "@planepath/core";
import { checkObject, checkOptions, complaint } from "@planepath/core/internal";
import { checkDistinct, checkName, missingFromRow } from "../axis-names.js";
import { parseTime } from "../time.js";
import { cutsOf, tallyOf } from "./cuts.js";
import type { SavedFit } from "./format.js";
import { checkAxisCount, MAX_CUTS, spelt } from "./format.js";
import type { FittedType } from "./values.js";
import { FITTED_TYPES, isMissing, ordered, wellFormed } from "./values.js";

const SAMPLE_ROWS = 2 ** 15;
const MAX_GROUPS = 2 ** 24;
const USUAL_GROUP_ROWS = 8192;
const FEWEST_USUAL_GROUPS = 64;

/** Groups do not end where cells do. Finer cells on the last axis keep rows in order within a group. */
const LAST_AXIS_FINER = 8;

/** What to fit. */
export interface FittingOptions<Name extends string = string> {
  /** From 1 to 8. A bare name takes its type from the values; text is a time if it is all ISO 8601 dates. */
  axes: ReadonlyArray<
    | Name
    | {
        /** What rows and queries call it. */
        name: Name;
        /** What its values are. */
        type?: FittedType;
      }
  >;
  /** How many row groups or pages the whole table will have, up to 2^24. By default the rows over 8,192, and at least 64. */
  groups?: Integer;
}

/** The values of one axis in the sample, and what type all the rows show. */
class SampledAxis {
  readonly name: string;
  readonly values: unknown[] = [];
  private readonly given: FittedType | undefined;
  private readonly seen = new Set<FittedType | "dated text">();

  constructor(axis: FittingOptions["axes"][number], at: number) {
    const named = typeof axis === "string" ? { name: axis } : axis;
    checkObject(`axes[${at}]`, named);
    checkOptions(named, ["name", "type"]);
    checkName(`axes[${at}].name`, named.name);
    this.name = named.name;
    this.given =
      named.type === undefined
        ? undefined
        : checkChoice(`the type of ${showValue(named.name)}`, named.type, FITTED_TYPES);
  }

  /** Looks at a row, and keeps its value if `place` is within the sample. */
  add(row: Record<string, unknown>, place: number): void {
    const value = row[this.name];
    if (!(this.name in row)) throw missingFromRow(this.name);
    if (place < SAMPLE_ROWS) this.values[place] = value instanceof Date ? new Date(value) : value;
    if (this.given || isMissing(value)) return;
    if (typeof value !== "string") this.seen.add(typeof value === "object" ? "time" : "number");
    else
      this.seen.add(
        /^\d{4}-\d\d-\d\d/.test(value) && parseTime(value) !== undefined ? "dated text" : "text",
      );
  }

  get type(): FittedType {
    const [type, other] = [...this.seen].filter((each) => each !== "dated text");
    const hasDates = this.seen.has("dated text");
    if (other || (hasDates && type === "number"))
      throw new TypeError(
        `${showValue(this.name)} has values of more than one type; give its type`,
      );
    return this.given ?? type ?? (hasDates ? "time" : "text");
  }
}

/** Gives every row the same chance to be in the sample, and the same rows the same sample. It gives their number. */
function drawSample(rows: Iterable<object>, axes: SampledAxis[]): number {
  if (typeof rows?.[Symbol.iterator] !== "function")
    throw new TypeError(complaint("rows", "iterable", rows));
  let count = 0;
  let random = 1;
  for (const row of rows) {
    checkObject("each row", row);
    random = (Math.imul(random, 1664525) + 1013904223) | 0;
    const place =
      count < SAMPLE_ROWS ? count : Math.floor(((random >>> 0) / 2 ** 32) * (count + 1));
    for (const axis of axes) axis.add(row as Record<string, unknown>, place);
    count++;
  }
  if (count === 0) throw new RangeError("there are no rows to fit");
  return count;
}

export function fitRows(rows: Iterable<object>, options: FittingOptions): SavedFit {
  checkOptions(options, ["axes", "groups"]);
  checkAxisCount(options.axes);
  const sampled = Array.from(options.axes, (axis, at) => new SampledAxis(axis, at));
  checkDistinct(sampled);
  const given =
    options.groups === undefined
      ? undefined
      : checkBetween("groups", options.groups, 1, MAX_GROUPS);
  const count = drawSample(rows, sampled);
  let groups = given ?? Math.max(FEWEST_USUAL_GROUPS, Math.ceil(count / USUAL_GROUP_ROWS));

  const tallied = sampled.map(({ name, type, values }) => {
    const sample = values.map((value) => ordered(name, type, value));
    return {
      name,
      type,
      tally: tallyOf(
        sample.map((value) => (typeof value === "string" ? wellFormed(value) : value)),
      ),
    };
  });
  // An axis with many ties may give fewer parts than its share. It comes first, and leaves the rest to the others.
  tallied.sort((a, b) => b.tally.ties - a.tally.ties);
  const axes = tallied.map(({ name, type, tally }, at) => {
    const left = tallied.length - at;
    const parts = Math.round(left === 1 ? LAST_AXIS_FINER * groups : groups ** (1 / left));
    const cuts = cutsOf(type, tally, Math.min(parts, MAX_CUTS + 1));
    groups /= cuts.length + 1;
    return { name, type, cuts: cuts.map((cut) => spelt(type, cut)) };
  });
  return { version: 2, axes };
}
