// A database skips a row group whose least and greatest values do not enclose the value that a filter
// wants. A sample, cut into as many groups as the table has, shows how often that happens.

import { tallyOf } from "./cuts.js";
import type { SampledAxis } from "./fit.js";

/** The share of a table's row groups, from 0 to 1, that a filter on one value of each of some axes reads. */
export interface Forecast<Name extends string = string> {
  /** The axes in the filter. */
  axes: Name[];
  /** With the rows in the order given. */
  before: number;
  /** With the rows sorted by the key. */
  after: number;
}

/** How many sampled rows are tried as filters. With few groups the shares vary widely, so more are tried. */
const FEWEST_PROBES = 400;
const PROBES_TIMES_GROUPS = 2 ** 16;
/** Multiples of the golden ratio pick rows evenly, and cannot fall into step with a period in the data. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** Fewer rows than this are taken for a whole table. */
const SMALLEST_SAMPLE = 1000;
/** With fewer sampled rows than this, a group of the sample has a much narrower range than the real group. */
const ROWS_PER_GROUP = { before: 64, after: 4 };

type ZoneMap = Record<"column" | "least" | "most", Float64Array>;

/** Numbers in the order of the values. NaN stands for a missing one, as it fails every comparison. */
function asNumbers({ type, values }: SampledAxis): Float64Array {
  if (type !== "text") return new Float64Array(values as number[]);
  const ranks = new Map(tallyOf(values).values.map((value, rank) => [value, value && rank]));
  return new Float64Array(values.map((value) => ranks.get(value)) as number[]);
}

/** The least and greatest value of each group, which also takes `overlap` more rows on each side. */
function zoneMap(column: Float64Array, order: number[], groups: number, overlap: number): ZoneMap {
  const least = new Float64Array(groups).fill(Infinity);
  const most = new Float64Array(groups).fill(-Infinity);
  const startOf = (group: number): number => Math.round((group * order.length) / groups);
  for (let group = 0; group < groups; group++) {
    const end = Math.min(startOf(group + 1) + overlap, order.length);
    for (let at = Math.max(startOf(group) - overlap, 0); at < end; at++) {
      const value = column[order[at]];
      if (value < least[group]) least[group] = value;
      if (value > most[group]) most[group] = value;
    }
  }
  return { column, least, most };
}

/** The mean share of groups that enclose a probe's values on all these axes. */
function shareRead(all: ZoneMap[], axes: number[], probes: number[]): number {
  const maps = axes.map((axis) => all[axis]);
  const groups = maps[0].least.length;
  const reads = (row: number, group: number): boolean => {
    for (let axis = 0; axis < maps.length; axis++) {
      const { column, least, most } = maps[axis];
      if (!(least[group] <= column[row] && column[row] <= most[group])) return false;
    }
    return true;
  };
  let count = 0;
  for (const row of probes)
    for (let group = 0; group < groups; group++) count += +reads(row, group);
  // With no value to filter on, nothing can be promised.
  return probes.length > 0 ? count / groups / probes.length : 1;
}

/** `keys` has the key of each row of the sample. */
export function forecastOf(sampled: SampledAxis[], keys: number[], groups: number): Forecast[] {
  const columns = sampled.map(asNumbers);
  const given = [...keys.keys()];
  const orders = { before: given, after: given.toSorted((a, b) => keys[a] - keys[b]) };
  const isSample = keys.length >= SMALLEST_SAMPLE;
  const [before, after] = (["before", "after"] as const).map((when) => {
    const most = Math.floor(keys.length / (isSample ? ROWS_PER_GROUP[when] : 1));
    // A real group reaches further than its sampled rows, about as far as the next on each side.
    return columns.map((column) =>
      zoneMap(column, orders[when], Math.min(groups, most), isSample ? 1 : 0),
    );
  });
  const length = Math.max(FEWEST_PROBES, Math.ceil(PROBES_TIMES_GROUPS / groups));
  const every = [...sampled.keys()];
  return [...every.map((axis) => [axis]), every].map((axes) => {
    const rows = orders.after.filter((row) => axes.every((at) => !Number.isNaN(columns[at][row])));
    const spread = (_: unknown, at: number): number =>
      rows[Math.floor(((at * GOLDEN_RATIO) % 1) * rows.length)];
    const probes = rows.length > length ? Array.from({ length }, spread) : rows;
    const share = (maps: ZoneMap[]): number => shareRead(maps, axes, probes);
    return { axes: axes.map((at) => sampled[at].name), before: share(before), after: share(after) };
  });
}
