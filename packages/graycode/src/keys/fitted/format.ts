// Users store a fitted scheme as JSON. Version 2 must be read, and must give the same keys, for ever.

import { checkBetween, checkChoice, showValue } from "@planepath/core";
import { checkObject, checkOptions, mustBe } from "@planepath/core/internal";
import { checkNamedAxis, readAxes } from "../axis-names.js";
import { parseTime } from "../time.js";
import { CutAxis } from "./cut-axis.js";
import { type Comparable, compareValues, FITTED_TYPES, type FittedType } from "./values.js";

export const MAX_AXES = 8;
export const MAX_CUTS = 4095;
const MAX_CELLS = 2 ** 31;
const MAX_CUT_LENGTH = 256;

/** The years 1 to 9999, which every database can spell. */
const [FIRST_TIME, LAST_TIME] = [-62135596800000, 253402300799999];

/** One axis of a {@link FittedScheme}. */
export interface FittedAxis<Name extends string = string> {
  /** What rows and queries call it. */
  name: Name;
  /** What its values are. */
  type: FittedType;
  /** Where each cell after the first starts: up to 4,095 ascending numbers, ISO 8601 times or texts. */
  cuts: ReadonlyArray<number | string>;
}

/** A {@link FittedScheme} as it is saved. */
export interface SavedFit<Name extends string = string> {
  /** Of the format. */
  version: 2;
  /** From 1 to 8. The first has the top digit of the key. */
  axes: ReadonlyArray<FittedAxis<Name>>;
}

const ALLOWED_CUTS: Record<FittedType, string> = {
  number: "a finite number",
  time: "ISO 8601 text in the years 1 to 9999",
  text: `1 to ${MAX_CUT_LENGTH} whole characters, none of them NUL`,
};

/** Whether both JSON and SQL can hold a cut. */
export function isStorable(type: FittedType, cut: Comparable): boolean {
  if (typeof cut === "string")
    return cut.length <= MAX_CUT_LENGTH && /^[^\0\p{Surrogate}]+$/u.test(cut);
  return type === "time" ? cut >= FIRST_TIME && cut <= LAST_TIME : Number.isFinite(cut);
}

export function savedCut(type: FittedType, cut: Comparable): number | string {
  return type === "time" ? new Date(cut).toISOString() : cut === 0 ? 0 : cut;
}

function checkCut(label: string, type: FittedType, cut: unknown): Comparable {
  if (typeof cut !== (type === "number" ? "number" : "string"))
    throw new TypeError(mustBe(label, ALLOWED_CUTS[type], cut));
  const value = type === "time" ? parseTime(cut as string) : (cut as Comparable);
  if (value !== undefined && isStorable(type, value)) return value;
  throw new RangeError(mustBe(label, ALLOWED_CUTS[type], cut));
}

function checkAxis(axis: FittedAxis, at: number): CutAxis {
  checkNamedAxis(axis, at, ["name", "type", "cuts"]);
  const { name, cuts: given } = axis;
  const of = (part: string): string => `${part} of ${showValue(name)}`;
  const type = checkChoice(of("the type"), axis.type, FITTED_TYPES);
  if (!Array.isArray(given)) throw new TypeError(mustBe(of("the cuts"), "a list", given));
  checkBetween(of("the number of cuts"), given.length, 0, MAX_CUTS);
  const cuts = Array.from(given, (cut) => checkCut(of("each cut"), type, cut));
  const falling = cuts.findIndex(
    (cut, each) => each > 0 && compareValues(cuts[each - 1], cut) >= 0,
  );
  if (falling < 0) return new CutAxis(name, type, cuts);
  throw new RangeError(mustBe(of("each cut"), "above the one before", given[falling]));
}

export function readSaved(saved: SavedFit): CutAxis[] {
  checkObject("the scheme", saved);
  if (saved.version !== 2)
    throw new RangeError(
      `this is a scheme of version ${showValue(saved.version)}; FittedScheme reads version 2, and KeyScheme version 1`,
    );
  checkOptions(saved, ["version", "axes"]);
  const axes = readAxes(saved.axes, MAX_AXES, checkAxis);
  if (axes.reduce((product, { cells }) => product * cells, 1) <= MAX_CELLS) return axes;
  throw new RangeError(
    "the product of the axes' numbers of cells must be within the limit of 2^31",
  );
}
