// A kernel cannot reach the caller's arrays, so a batch goes through its memory a chunk at a time.
// This is the one place that knows the kinds of array. assembly/kernel-buffers.ts has the other side.
import { arrayKind, type CoordinateArray, firstRounded, type NArray } from "../path/arrays.js";
import type { Kernel } from "./kernel.js";

/** Points in one pass, few enough for input and output to stay in the processor's first cache. */
export const CHUNK = 2048;

// What a pass may report, as bits.
const TOP_BIT = 1;
const DECLINED = 2;
const UNVISITED = 4;

/** Each converts `count` points, a multiple of 8. N has 32 bits, or 64 if `isWide`. */
export interface Passes {
  locate(count: number, isWide: boolean): number;
  find(count: number, isWide: boolean): number;
  fill?(count: number, start: number): number;
}

/** Each of these gives how many leading values it has copied exactly. */
function copyWords(from: Float64Array, to: Int32Array, count: number, isSigned: boolean): number {
  for (let at = 0; at < count; at++) {
    const value = from[at];
    const word = value | 0;
    if ((isSigned ? word : word >>> 0) !== value) return at;
    to[at] = word;
  }
  return count;
}

function copyToPairs(from: Float64Array, to: Int32Array, count: number): number {
  for (let at = 0; at < count; at++) {
    const value = from[at];
    const high = (value * 2 ** -32) & 0x1fffff;
    if (high * 2 ** 32 + (value >>> 0) !== value) return at;
    to[2 * at] = value;
    to[2 * at + 1] = high;
  }
  return count;
}

function copyFromPairs(
  from: Int32Array,
  to: Float64Array,
  count: number,
  hasGaps: boolean,
): number {
  for (let at = 0; at < count; at++) {
    const high = from[2 * at + 1];
    if (high >>> 21 === 0) to[at] = high * 2 ** 32 + (from[2 * at] >>> 0);
    else if (hasGaps && high === -1) to[at] = Number.NaN;
    else return at;
  }
  return count;
}

/** Each method converts a chunk, and gives how many leading elements are done. The caller does the rest one by one. */
export class KernelBuffers {
  private readonly isSigned: boolean;
  private readonly words: Int32Array;
  private readonly narrowNs: Uint32Array;
  private readonly wideNs: BigUint64Array;
  private readonly axisWords: Int32Array[];
  private readonly axes: Array<Int32Array | Uint32Array>;

  constructor(
    private readonly passes: Kernel<Passes>,
    coordinates: "signed" | "unsigned",
  ) {
    const memory = passes.memory.buffer;
    this.isSigned = coordinates === "signed";
    this.words = new Int32Array(memory, 0, 2 * CHUNK);
    this.narrowNs = new Uint32Array(memory, 0, CHUNK);
    this.wideNs = new BigUint64Array(memory, 0, CHUNK);
    this.axisWords = [8, 12].map((place) => new Int32Array(memory, place * CHUNK, CHUNK));
    this.axes = this.isSigned
      ? this.axisWords
      : this.axisWords.map(({ byteOffset }) => new Uint32Array(memory, byteOffset, CHUNK));
  }

  /** Whether a pass's results are valid, and mean the same in the caller's arrays as in the kernel. */
  private isSound(report: number, xs: CoordinateArray, ys: CoordinateArray): boolean {
    const otherKind = this.isSigned ? "Uint32Array" : "Int32Array";
    if (report & DECLINED) return false;
    return !(report & TOP_BIT && (arrayKind(xs) === otherKind || arrayKind(ys) === otherKind));
  }

  private givePoints(
    report: number,
    xs: CoordinateArray,
    ys: CoordinateArray,
    at: number,
    count: number,
  ): number {
    const [x, y] = [head(this.axes[0], count), head(this.axes[1], count)];
    if (!this.isSound(report, xs, ys) || firstRounded(xs, x) >= 0 || firstRounded(ys, y) >= 0)
      return 0;
    xs.set(x, at);
    ys.set(y, at);
    return count;
  }

  fill(start: number, xs: CoordinateArray, ys: CoordinateArray, at: number, count: number): number {
    return this.givePoints(this.passes.fill?.(count, start + at) ?? DECLINED, xs, ys, at, count);
  }

  locate(ns: NArray, xs: CoordinateArray, ys: CoordinateArray, at: number, count: number): number {
    const [kind, part] = [arrayKind(ns), ns.subarray(at, at + count)];
    let isWide = kind === "BigUint64Array";
    if (isWide) this.wideNs.set(part as BigUint64Array);
    else if (kind === "Uint32Array") this.narrowNs.set(part as Uint32Array);
    else if (copyWords(part as Float64Array, this.words, count, false) < count) {
      if (copyToPairs(part as Float64Array, this.words, count) < count) return 0;
      isWide = true;
    }
    return this.givePoints(this.passes.locate(count, isWide), xs, ys, at, count);
  }

  private takeAxis(values: CoordinateArray, axis: number, at: number, count: number): boolean {
    const part = values.subarray(at, at + count);
    if (arrayKind(values).startsWith("Float"))
      return copyWords(part as Float64Array, this.axisWords[axis], count, this.isSigned) === count;
    this.axisWords[axis].set(part);
    return true;
  }

  find(xs: CoordinateArray, ys: CoordinateArray, ns: NArray, at: number, count: number): number {
    if (!this.takeAxis(xs, 0, at, count) || !this.takeAxis(ys, 1, at, count)) return 0;
    const kind = arrayKind(ns);
    const report = this.passes.find(count, kind !== "Uint32Array");
    if (!this.isSound(report, xs, ys)) return 0;
    const hasGaps = (report & UNVISITED) !== 0;
    if (kind === "Float64Array")
      return copyFromPairs(this.words, ns.subarray(at) as Float64Array, count, hasGaps);
    if (hasGaps) return 0;
    if (kind === "Uint32Array") (ns as Uint32Array).set(head(this.narrowNs, count), at);
    else (ns as BigUint64Array).set(head(this.wideNs, count), at);
    return count;
  }
}

function head<T extends Int32Array | Uint32Array | BigUint64Array>(array: T, count: number): T {
  return count === CHUNK ? array : (array.subarray(0, count) as T);
}
