// Version 1: equal cells between bounds.

import { showValue } from "@planepath/core";
import { type KeyScheme, parseTime } from "@planepath/graycode";
import { note } from "../../../output/messages.js";
import { type Column, compassOf } from "../../../table/columns.js";
import type { FieldValue } from "../../../table/field-readers.js";
import { warnOfWideKeys } from "../key-flags.js";
import { keyNarrower, OUTSIDE, rowMaker } from "../keyer.js";
import type { End, Scheme } from "./scheme.js";

const timeOf = (end: End): number => Number(typeof end === "string" ? parseTime(end) : end);

/** A date that ends a query is its first moment, where people mean all of it. */
function noteDateAlone({ name, max }: Column, end: End): void {
  const start = typeof end === "string" && !/[T ]/i.test(end) ? parseTime(end) : undefined;
  if (start === undefined || start >= max) return;
  const next = new Date(start);
  if (/^\d{4}$/.test(`${end}`)) next.setUTCFullYear(next.getUTCFullYear() + 1);
  else if (/^\d{4}-\d\d$/.test(`${end}`)) next.setUTCMonth(next.getUTCMonth() + 1);
  else next.setUTCDate(next.getUTCDate() + (/W\d\d$/.test(`${end}`) ? 7 : 1));
  note(
    `the query of ${showValue(name)} ends as ${end} begins, at midnight UTC; to include all of it, end at ${next.toISOString().split("T")[0]}`,
  );
}

export function bounded(scheme: KeyScheme): Scheme {
  const { axes } = scheme.toJSON();
  const columns = axes.map(({ name, type, min, max }): Column => {
    const [low, high] = [min, max].map((bound) =>
      Number(type === "time" ? parseTime(`${bound}`) : bound),
    );
    return { name, type, compass: compassOf(name), min: low, max: high };
  });
  const [rowOf, narrow] = [rowMaker(columns), keyNarrower(scheme.maxKey)];
  const keyOf = (row: object): bigint | undefined => {
    try {
      return scheme.key(row);
    } catch {
      return undefined;
    }
  };
  const hasPlace = (value: FieldValue, axis: number): boolean =>
    keyOf(rowOf(axes.map(({ min }, at) => (at === axis ? value : min)))) !== undefined;
  const keyAll = (values: Float64Array[], keys: Float64Array): void =>
    scheme.keyBatch(Object.fromEntries(axes.map(({ name }, axis) => [name, values[axis]])), keys);

  return {
    columns,
    maxKey: scheme.maxKey,
    key: (values) => narrow(scheme.key(rowOf(values))),
    keyAll: scheme.maxKey < 2 ** 53 ? keyAll : undefined,
    problemWith: (value, axis) => (hasPlace(value, axis) ? undefined : OUTSIDE),
    noteAll: () => warnOfWideKeys(scheme.maxKey),
    toSql: (dialect) => scheme.toSql(dialect),

    ranges(query, options) {
      const named = Array.from(query, ([{ name }, anyOf]) => [name, { anyOf }]);
      const runs = scheme.ranges(Object.fromEntries(named), options);
      for (const [column, terms] of query) {
        const axis = columns.indexOf(column);
        for (const [first, second] of column.type === "time" ? terms : [])
          noteDateAlone(
            column,
            !axes[axis].wrap && timeOf(first) > timeOf(second) ? first : second,
          );
        if (terms.flat().some((end) => end !== undefined && !hasPlace(end as FieldValue, axis)))
          note(
            `the query reaches outside the bounds of ${showValue(column.name)}, where no row has a key`,
          );
      }
      return runs;
    },

    decoded: axes.map(({ name }) => name),
    decode(key) {
      const middle = scheme.decode(key);
      return axes.map(({ name, type }) => {
        if (type !== "time") return middle[name];
        // A cell about a millisecond long may hold only one of the two whole milliseconds beside its middle.
        const whole = [Math.trunc, Math.floor, Math.ceil].map((round) => round(middle[name]));
        const inside = whole.find((time) => keyOf({ ...middle, [name]: time }) === keyOf(middle));
        return new Date(inside ?? whole[0]).toISOString();
      });
    },
  };
}
