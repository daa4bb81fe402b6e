// From rows to a saved scheme. The grid is that of Flood (Nathan, Ding, Alizadeh and Kraska, 2020).

import { checkBetween, checkChoice, type Integer, showValue } from "@planepath/core";
import { checkObject, checkOptions, mustBe } from "@planepath/core/internal";
import { checkNamedAxis, missingFromRow, readAxes } from "../axis-names.js";
import { parseTime } from "../time.js";
import { cutsOf, tallyOf } from "./cuts.js";
import { MAX_AXES, MAX_CUTS, type SavedFit, savedCut } from "./format.js";
import { RowSample } from "./sample.js";
import {
  type Comparable,
  comparable,
  FITTED_TYPES,
  type FittedType,
  isMissing,
  wellFormed,
} from "./values.js";

const MAX_GROUPS = 2 ** 24;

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

/** One axis of the options, and what type all the rows show. */
class ObservedAxis {
  readonly name: string;
  private readonly given: FittedType | undefined;
  private readonly seen = new Set<FittedType | "dated text">();

  constructor(axis: FittingOptions["axes"][number], at: number) {
    const named = typeof axis === "string" ? { name: axis } : axis;
    checkNamedAxis(named, at, ["name", "type"]);
    this.name = named.name;
    this.given =
      named.type === undefined
        ? undefined
        : checkChoice(`the type of ${showValue(named.name)}`, named.type, FITTED_TYPES);
  }

  observe(row: Record<string, unknown>): void {
    const value = row[this.name];
    if (!(this.name in row)) throw missingFromRow(this.name);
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

/** The values of one axis in a sample, in the order of their rows. */
export interface SampledAxis {
  name: string;
  type: FittedType;
  values: Array<Comparable | undefined>;
}

/** Checks the options and every row. It gives a sample of each axis, and the table's number of groups. */
export function sampleAxes(
  rows: Iterable<object>,
  options: FittingOptions,
): { sampled: SampledAxis[]; groups: number } {
  checkOptions(options, ["axes", "groups"]);
  const axes = readAxes(options.axes, MAX_AXES, (axis, at) => new ObservedAxis(axis, at));
  const given =
    options.groups === undefined
      ? undefined
      : checkBetween("groups", options.groups, 1, MAX_GROUPS);
  if (typeof rows?.[Symbol.iterator] !== "function")
    throw new TypeError(mustBe("rows", "iterable", rows));
  const sample = new RowSample((row: Record<string, unknown>) =>
    axes.map(({ name }) => (row[name] instanceof Date ? new Date(row[name]) : row[name])),
  );
  for (const row of rows as Iterable<Record<string, unknown>>) {
    checkObject("each row", row);
    for (const axis of axes) axis.observe(row);
    sample.add(row);
  }
  if (sample.count === 0) throw new RangeError("there are no rows to fit");
  const kept = sample.rows();
  const sampled = axes.map(({ name, type }, at) => ({
    name,
    type,
    values: kept.map((row) => comparable(name, type, row[at])),
  }));
  return { sampled, groups: given ?? sample.groups };
}

export function fitRows(rows: Iterable<object>, options: FittingOptions): SavedFit {
  let { sampled, groups } = sampleAxes(rows, options);
  const tallied = sampled.map(({ name, type, values }) => ({
    name,
    type,
    tally: tallyOf(values.map((value) => (typeof value === "string" ? wellFormed(value) : value))),
  }));
  // An axis with many ties may give fewer parts than its share. It comes first, and leaves the rest to the others.
  tallied.sort((a, b) => b.tally.ties - a.tally.ties);
  const axes = tallied.map(({ name, type, tally }, at) => {
    const left = tallied.length - at;
    const parts = Math.round(left === 1 ? LAST_AXIS_FINER * groups : groups ** (1 / left));
    const cuts = cutsOf(type, tally, Math.min(parts, MAX_CUTS + 1));
    groups /= cuts.length + 1;
    return { name, type, cuts: cuts.map((cut) => savedCut(type, cut)) };
  });
  return { version: 2, axes };
}
