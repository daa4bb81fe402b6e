import type { Integer } from "@planepath/core";
import type { Column } from "../../table/columns.js";
import type { FieldValue } from "../../table/field-readers.js";

/** What turns a row's coordinates into its key. */
export interface Keyer {
  columns: Column[];
  /** Gives a `number` where it can, as that is the quicker to print. @throws for a value that `problemWith` finds fault with. */
  key(values: FieldValue[]): Integer;
  /** The keys of a batch of rows whose values are in bounds, for schemes that are quicker in batches. */
  keyAll?(columns: Float64Array[], keys: Float64Array): void;
  /** Why a value has no place on an axis, if it has none. */
  problemWith(value: FieldValue, axis: number): string | undefined;
  /** Prints what the user should know of the keys that were made. */
  noteAll(): void;
}

export const OUTSIDE = "is outside the bounds";

/** Gives a function that turns a key into a `number` if every key fits one, as numbers print faster. */
export function keyNarrower(greatest: bigint): (key: bigint) => Integer {
  if (greatest > Number.MAX_SAFE_INTEGER) return (key) => key;
  // Several times quicker than `Number(key)`.
  const wide = BigUint64Array.of(1n);
  const words = new Uint32Array(wide.buffer);
  const low = words.indexOf(1);
  return (key) => {
    wide[0] = key;
    return words[1 - low] * 2 ** 32 + words[low];
  };
}

/** Gives values as a row with the columns' names. One object serves row after row. */
export function rowMaker(columns: Column[]): (values: FieldValue[]) => object {
  const row: Record<string, FieldValue> = Object.fromEntries(columns.map(({ name }) => [name, 0]));
  return (values) => {
    for (let axis = 0; axis < columns.length; axis++) row[columns[axis].name] = values[axis];
    return row;
  };
}
