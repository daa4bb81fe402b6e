import { complaint } from "../checks.js";
import type { Integer } from "../types.js";

/** An array of X or of Y for the bulk calls. */
export type CoordinateArray = Int32Array | Uint32Array | Float64Array;

/** An array of N for the bulk calls. */
export type NArray = Uint32Array | Float64Array | BigUint64Array;

/** The name of a typed array's class. Unlike `instanceof`, it holds across frames and workers. */
export function arrayKind(array: CoordinateArray | NArray): string {
  return array?.[Symbol.toStringTag];
}

function checkArray(
  name: string,
  array: CoordinateArray | NArray,
  kinds: string[],
  length: number,
): void {
  if (!kinds.includes(arrayKind(array))) {
    throw new TypeError(complaint(name, `one of ${kinds.join(", ")}`, array));
  }
  if (array.length !== length) {
    throw new RangeError(complaint(`${name}.length`, `${length}, as xs.length is`, array.length));
  }
}

export function checkCoordinateArrays(xs: CoordinateArray, ys: CoordinateArray): void {
  const kinds = ["Int32Array", "Uint32Array", "Float64Array"];
  checkArray("xs", xs, kinds, xs?.length);
  checkArray("ys", ys, kinds, xs.length);
}

export function checkNArray(ns: NArray, length: number): void {
  checkArray("ns", ns, ["Uint32Array", "Float64Array", "BigUint64Array"], length);
}

export function misfit(
  name: string,
  array: CoordinateArray | NArray,
  at: number,
  value: Integer,
): RangeError {
  return new RangeError(
    complaint(`${name}[${at}]`, `a value that ${arrayKind(array)} holds exactly`, value),
  );
}

/** Writes a value into an array of numbers, or refuses if it would not read back the same. */
export function store(name: string, array: CoordinateArray, at: number, value: Integer): void {
  const wanted = Number(value);
  const before = array[at];
  array[at] = wanted;
  if (array[at] !== wanted || Math.abs(wanted) > Number.MAX_SAFE_INTEGER) {
    array[at] = before;
    throw misfit(name, array, at, value);
  }
}
