// From a row's fields to its key.

import { type Fraction, formatDecimal, type Integer, parseNumber } from "@planepath/core";
import type { FastValues, FieldValue } from "../../table/field-readers.js";
import type { Row } from "../../table/records/row.js";
import type { Table } from "../../table/table.js";
import type { Keyer } from "../shared/keyer.js";

/** The key of the values that `readFast` has put in the table, or `undefined` if the exact path is needed. */
export function fastKey(keyer: Keyer, { truncated, nextUp }: FastValues): Integer | undefined {
  try {
    const key = keyer.key(truncated);
    let isExact = true;
    for (let axis = 0; axis < truncated.length; axis++) {
      if (truncated[axis] === nextUp[axis]) continue;
      isExact = false;
      // On an axis that wraps, `truncated` and `nextUp` could share a cell and yet be whole turns apart.
      const { min, max } = keyer.columns[axis];
      if (Math.abs(Number(nextUp[axis]) - Number(truncated[axis])) >= (max - min) / 2)
        return undefined;
    }
    // The exact value lies between `truncated` and `nextUp`, so a cell that holds both holds it too.
    return isExact || keyer.key(nextUp) === key ? key : undefined;
  } catch {
    return undefined;
  }
}

/** @throws an error that names the line, the column and the field. */
export function exactKey(keyer: Keyer, table: Table, row: Row, values: FieldValue[]): Integer {
  try {
    return keyer.key(values);
  } catch (error) {
    for (const [axis, value] of values.entries()) {
      const fault = keyer.problemWith(value, axis);
      if (fault) throw new Error(`${table.describe(row, axis)} ${fault}`);
    }
    throw error;
  }
}

/** Rounds a decimal that never ends, such as a third of a degree, to enough places to keep its key. */
export function roundedInCell(keyer: Keyer, values: FieldValue[], axis: number): string {
  const exact = values[axis] as Fraction;
  const key = keyer.key(values);
  for (let places = 10; ; places *= 2) {
    // A cell holds its lower edge, so rounding up can always be made to stay inside.
    const scale = 2n * 10n ** BigInt(places);
    const raised = {
      numerator: exact.numerator * scale + exact.denominator,
      denominator: exact.denominator * scale,
    };
    for (const text of [exact, raised].map((value) => formatDecimal(value, places))) {
      const value = parseNumber(text);
      if (!keyer.problemWith(value, axis) && keyer.key(values.with(axis, value)) === key)
        return text;
    }
  }
}
