// The key in SQL, with each axis written once.
//
// Let the axes after some one have M keys, and give a row the key k. In an even cell c of that axis the
// row's key is cM + k, and in an odd cell, where they run backward, it is cM + M − 1 − k. Both are
// |offset + k|, where the offset is cM or −(cM + M − 1).

import type { Words } from "../dialects.js";
import { asTimestamp } from "../dialects.js";
import type { CutAxis } from "./cut-axis.js";
import { spelt } from "./format.js";
import type { FittedType, Ordered } from "./values.js";

/** A column as it is compared with its cuts, and how a cut is written. */
function comparison(
  type: FittedType,
  column: string,
  words: Words,
): [value: string, literal: (cut: Ordered) => string] {
  if (type === "text") return [words.bytes(column), (cut) => words.text(cut as string)];
  if (type === "time" && words.comparesTimes)
    return [asTimestamp(column), (cut) => `'${spelt(type, cut)}'`];
  // The exponent makes it a double, where a database would read a decimal.
  const double = (cut: Ordered): string => (`${cut}`.includes("e") ? `${cut}` : `${cut}e0`);
  return [type === "time" ? words.milliseconds(column) : words.number(column), double];
}

/** The offset of a column's cell, by a search of halves. A missing value fails each test, and comes to cell 0. */
function offsetSql({ name, type, cuts }: CutAxis, later: number, words: Words): string {
  const column = words.name(name);
  const [value, literal] = comparison(type, column, words);
  const when = (test: string, then: string, otherwise: string): string =>
    `CASE WHEN ${test} THEN ${then} ELSE ${otherwise} END`;
  const search = (low: number, high: number): string => {
    if (low < high) {
      const middle = (low + high) >> 1;
      return when(
        `${value} >= ${literal(cuts[middle])}`,
        search(middle + 1, high),
        search(low, middle),
      );
    }
    const offset = `${low % 2 === 0 || later === 1 ? low * later : 1 - (low + 1) * later}`;
    const mayBeNaN = low === cuts.length && type === "number" && words.hasGreatestNaN;
    return mayBeNaN ? when(`${value} = 'NaN'`, "0", offset) : offset;
  };
  const holds = type === "text" ? undefined : words.holds?.[type](column);
  return holds ? when(holds, search(0, cuts.length), "0") : search(0, cuts.length);
}

export function fittedSql(axes: CutAxis[], words: Words): string {
  let [key, later] = ["", 1];
  for (const axis of axes.filter(({ cells }) => cells > 1).reverse()) {
    const offset = offsetSql(axis, later, words);
    key = key ? `abs(${offset}\n + ${key})` : offset;
    later *= axis.cells;
  }
  // A bare 0 in ORDER BY would count columns.
  return `(CAST(${key || 0} AS INTEGER))`;
}
