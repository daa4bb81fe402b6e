// The key in SQL, with each axis written once.
//
// Let the axes after some one have M keys, and give a row the key k. In an even cell c of that axis the
// row's key is cM + k, and in an odd cell, where they run backward, it is cM + M − 1 − k. Both are
// |offset + k|, where the offset is cM or −(cM + M − 1).

import { asTimestamp, type Syntax } from "../dialects.js";
import type { CutAxis } from "./cut-axis.js";
import { savedCut } from "./format.js";
import type { Comparable, FittedType } from "./values.js";

/** A column as it is compared with its cuts, and how a cut is written. */
function comparison(
  type: FittedType,
  column: string,
  syntax: Syntax,
): [value: string, literal: (cut: Comparable) => string] {
  if (type === "text") return [syntax.bytes(column), (cut) => syntax.text(cut as string)];
  if (type === "time" && syntax.comparesTimes)
    return [asTimestamp(column), (cut) => `'${savedCut(type, cut)}'`];
  // The exponent makes it a double, where a database would read a decimal.
  const double = (cut: Comparable): string => (`${cut}`.includes("e") ? `${cut}` : `${cut}e0`);
  return [type === "time" ? syntax.milliseconds(column) : syntax.number(column), double];
}

/** How deep the CASEs of one axis nest. SQLite's parser has room for few more. */
const MOST_LEVELS = 3;
const FEWEST_BRANCHES = 4;

/** The offset of a column's cell. A missing value fails each test, and so comes to cell 0. */
function offsetSql({ name, type, cuts, cells }: CutAxis, later: number, syntax: Syntax): string {
  const column = syntax.name(name);
  const [value, literal] = comparison(type, column, syntax);
  const branches = Math.max(FEWEST_BRANCHES, Math.ceil(cells ** (1 / MOST_LEVELS)));
  const search = (first: number, end: number, guard: string = ""): string => {
    if (end - first === 1)
      return `${first % 2 === 0 || later === 1 ? first * later : 1 - end * later}`;
    const step = Math.ceil((end - first) / branches);
    let tests = "";
    for (let cell = first + step; cell < end; cell += step)
      tests = `WHEN ${value} >= ${literal(cuts[cell - 1])} THEN ${search(cell, Math.min(cell + step, end))} ${tests}`;
    return `CASE ${guard}${tests}ELSE ${search(first, first + step)} END`;
  };
  const isNotNaN = type === "number" && syntax.hasGreatestNaN ? `${value} <> 'NaN'` : undefined;
  const holds = type === "text" ? undefined : (syntax.holds?.[type](column) ?? isNotNaN);
  return search(0, cells, holds && `WHEN (${holds}) IS NOT TRUE THEN 0 `);
}

export function fittedSql(axes: CutAxis[], syntax: Syntax): string {
  let [key, later] = ["", 1];
  for (const axis of axes.filter(({ cells }) => cells > 1).reverse()) {
    const offset = offsetSql(axis, later, syntax);
    // With the later axes on the left of the sum, SQLite's parser needs less depth.
    key = key ? `abs(${key}\n + ${offset})` : offset;
    later *= axis.cells;
  }
  // In ORDER BY, a bare 0 would be read as a column number.
  return `(CAST(${key || 0} AS INTEGER))`;
}
