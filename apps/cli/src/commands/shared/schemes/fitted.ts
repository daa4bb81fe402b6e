// Version 2: cuts where the data is.

import { parseNumber, showValue } from "@planepath/core";
import { type FittedScheme, type FittedValue, parseTime } from "@planepath/graycode";
import { type Column, openColumn } from "../../../table/columns.js";
import { asDouble, type FieldValue } from "../../../table/field-readers.js";
import { MissingMarks } from "../../../table/missing.js";
import { rowMaker } from "../keyer.js";
import type { End, Scheme } from "./scheme.js";

const isFraction = (value: FieldValue): boolean => typeof value === "object";

function wanted(
  { name, type }: Column,
  ends: [End, End],
): FittedValue | [FittedValue, FittedValue] {
  const values = ends.map((end) => {
    if (type === "text" || typeof end !== "string") return end;
    const mark = new MissingMarks().read(end);
    if (Number.isNaN(mark) && ends[0] !== ends[1])
      throw new Error(`${showValue(end)} cannot be one end of a query of ${showValue(name)}`);
    if (mark !== undefined) return mark || null;
    return type === "number" ? asDouble(parseNumber(end, `the query's ${showValue(name)}`)) : end;
  });
  return values[0] === null ? null : [values[0], values[1]];
}

export function fitted(scheme: FittedScheme): Scheme {
  const columns = scheme.toJSON().axes.map(({ name, type, cuts }) => ({
    ...openColumn(name, type),
    usual:
      type === "time"
        ? [cuts[0], cuts.at(-1)].map((cut) => Number(parseTime(`${cut}`)))
        : undefined,
  }));
  const rowOf = rowMaker(columns);
  return {
    columns,
    maxKey: BigInt(scheme.maxKey),
    key: (values) => scheme.key(rowOf(values.some(isFraction) ? values.map(asDouble) : values)),
    problemWith: () => undefined,
    noteAll() {},
    toSql: (dialect) => scheme.toSql(dialect),
    ranges(query, options) {
      const named = Array.from(query, ([column, terms]) => [
        column.name,
        { anyOf: terms.map((ends) => wanted(column, ends)) },
      ]);
      return scheme.ranges(Object.fromEntries(named), options);
    },
    decoded: columns.flatMap(({ name }) => [`${name}_from`, `${name}_before`]),
    decode(key) {
      const cuts = scheme.decode(key);
      return columns.flatMap(({ name }) => cuts[name]);
    },
  };
}
