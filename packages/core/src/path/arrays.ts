import { mustBe } from "../checks.js";
import type { Integer } from "../types.js";

/** An array of X or of Y for the bulk calls. */
export type CoordinateArray = Int32Array | Uint32Array | Float32Array | Float64Array;

/** An array of N for the bulk calls. */
export type NArray = Uint32Array | Float64Array | BigUint64Array;

type AnyArray = CoordinateArray | NArray;

/** The name of a typed array's class. Unlike `instanceof`, it holds across frames and workers. */
export function arrayKind(array: CoordinateArray | NArray): string {
  return array?.[Symbol.toStringTag];
}

/** Accepts an array of one of some kinds, that is as long as another. */
export function checkArray(
  name: string,
  array: AnyArray,
  kinds: string[],
  otherName: string,
  other: AnyArray,
): void {
  if (!kinds.includes(arrayKind(array))) {
    throw new TypeError(mustBe(name, `one of ${kinds.join(", ")}`, array));
  }
  if (array.length !== other.length) {
    const allowed = `${other.length}, as ${otherName}.length is`;
    throw new RangeError(mustBe(`${name}.length`, allowed, array.length));
  }
}

export function checkCoordinateArrays(xs: CoordinateArray, ys: CoordinateArray): void {
  const kinds = ["Int32Array", "Uint32Array", "Float32Array", "Float64Array"];
  checkArray("xs", xs, kinds, "xs", xs);
  checkArray("ys", ys, kinds, "xs", xs);
}

export function checkNArray(ns: NArray, xs: CoordinateArray): void {
  checkArray("ns", ns, ["Uint32Array", "Float64Array", "BigUint64Array"], "xs", xs);
}

function overlap(a: AnyArray, b: AnyArray): boolean {
  return (
    a.buffer === b.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}

/** Whether writing the output in order would overwrite an element of `input` before it has been read. */
function overtakes(output: AnyArray, input: AnyArray): boolean {
  const end = overlap(output, input) ? input.byteOffset + input.byteLength : 0;
  for (let at = 0, start = output.byteOffset; at < output.length - 1 && start < end; at++) {
    start += output.BYTES_PER_ELEMENT;
    if (start > input.byteOffset + (at + 1) * input.BYTES_PER_ELEMENT) return true;
  }
  return false;
}

/** Refuses arrays that share memory in a way that would give wrong values. Converting in place is fine. */
export function checkApart(
  outputs: Record<string, AnyArray>,
  inputs: Record<string, AnyArray>,
): void {
  for (const name in outputs) {
    const output = outputs[name];
    for (const other in outputs)
      if (other !== name && overlap(output, outputs[other])) throw overlapError(name, other);
    for (const other in inputs)
      if (overtakes(output, inputs[other])) throw overlapError(name, other);
  }
}

function overlapError(name: string, other: string): RangeError {
  return new RangeError(`${name} must not overlap ${other}, which it would overwrite`);
}

/** The index of the first value that a Float32Array would round, if the array is one; or −1. */
export function firstRounded(array: CoordinateArray, values: Int32Array | Uint32Array): number {
  if (arrayKind(array) !== "Float32Array") return -1;
  return values.findIndex((value) => Math.fround(value) !== value);
}

export function doesNotFit(
  name: string,
  array: CoordinateArray | NArray,
  at: number,
  value: Integer,
): RangeError {
  return new RangeError(
    mustBe(`${name}[${at}]`, `a value that ${arrayKind(array)} holds exactly`, value),
  );
}

/** Writes a value into an array of numbers, or refuses if it would not read back the same. */
export function store(name: string, array: CoordinateArray, at: number, value: Integer): void {
  const wanted = Number(value);
  const before = array[at];
  array[at] = wanted;
  if (array[at] !== wanted || Math.abs(wanted) > Number.MAX_SAFE_INTEGER) {
    array[at] = before;
    throw doesNotFit(name, array, at, value);
  }
}
