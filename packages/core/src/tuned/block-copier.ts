import { KERNEL } from "../generated/kernel.js";
import { arrayKind, type CoordinateArray, doesNotFit, firstRounded } from "../path/arrays.js";
import type { Point } from "../types.js";
import { startKernel } from "./kernel.js";

// Memory holds the first block's X, then its Y, then the copy being made.
const BLOCK_POINTS = 16384;
const BLOCK_BYTES = 4 * BLOCK_POINTS;

/**
 * One coordinate of a copy: `(v ^ mask) + shift`, where v is the first block's X (0) or Y (1).
 * A path with shifts has only the masks 0 and −1.
 */
export type AxisCopy = [source: 0 | 1, mask: number, shift: number];

type Copy = (source: number, target: number, bytes: number, mask: number, shift: number) => void;

function copyWithoutKernel(words: Int32Array): Copy {
  return (source, target, bytes, mask, shift) => {
    const [from, to] = [source >> 2, target >> 2];
    for (let at = 0; at < bytes >> 2; at++) words[to + at] = (words[from + at] ^ mask) + shift;
  };
}

/** Fills arrays with a path whose aligned blocks are all turned and shifted copies of its first. */
export class BlockCopier {
  private readonly words: Int32Array;
  private readonly copy: Copy;
  private readonly signed: boolean;

  constructor(
    locate: (n: number) => Point,
    private readonly describe: (first: number) => Point<AxisCopy>,
  ) {
    const kernel = startKernel<{ copy: Copy }>(KERNEL);
    this.words = new Int32Array(kernel?.memory.buffer ?? new ArrayBuffer(4 * BLOCK_BYTES));
    this.copy = kernel?.copy ?? copyWithoutKernel(this.words);
    for (let n = 0; n < BLOCK_POINTS; n++)
      [this.words[n], this.words[BLOCK_POINTS + n]] = locate(n);
    this.signed = this.words.some((value) => value < 0);
  }

  /** Every N must be a safe integer, so that the coordinates fit in 32 bits. */
  fill(start: number, xs: CoordinateArray, ys: CoordinateArray): void {
    // Many blocks have the same X, or the same Y. Each such copy is made once, for all its places.
    const axes = [xs, ys].map(() => new Map<number, [plan: AxisCopy, places: number[]]>());
    const firstPlace = 0 - (start % BLOCK_POINTS);
    for (let at = firstPlace; at < xs.length; at += BLOCK_POINTS) {
      const plans = this.describe(start + at);
      for (let axis = 0; axis < 2; axis++) {
        const plan = plans[axis];
        const key = plan[0] + 2 * plan[1] + 4 * plan[2];
        const group = axes[axis].get(key);
        if (group) group[1].push(at);
        else axes[axis].set(key, [plan, [at]]);
      }
    }
    this.write("xs", xs, firstPlace, axes[0].values());
    this.write("ys", ys, firstPlace, axes[1].values());
  }

  private write(
    name: string,
    target: CoordinateArray,
    firstPlace: number,
    groups: Iterable<[AxisCopy, number[]]>,
  ): void {
    // Copying is quickest between equal offsets in a cache line. The usual allocator starts a large
    // buffer 16 bytes into one; a wrong guess only costs time.
    const skew = ((target.byteOffset >> 2) + 4 + firstPlace) & 15;
    const made = this.words.subarray(2 * BLOCK_POINTS + skew, 3 * BLOCK_POINTS + skew);
    const mayNotFit = this.signed && arrayKind(target) === "Uint32Array";
    for (const [[source, mask, shift], places] of groups) {
      this.copy(source * BLOCK_BYTES, made.byteOffset, BLOCK_BYTES, mask, shift);
      for (const at of places) {
        const from = Math.max(at, 0);
        const isWhole = at >= 0 && at + BLOCK_POINTS <= target.length;
        const part = isWhole ? made : made.subarray(from - at, target.length - at);
        const bad = mayNotFit ? part.findIndex((value) => value < 0) : firstRounded(target, part);
        if (bad >= 0) throw doesNotFit(name, target, from + bad, part[bad]);
        target.set(part, from);
      }
    }
  }
}
