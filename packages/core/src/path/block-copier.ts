import { KERNEL } from "../generated/kernel.js";
import type { Point } from "../types.js";
import { arrayKind, type CoordinateArray, misfit } from "./arrays.js";
import { startKernel } from "./kernel.js";

/** Points in a block. Its X, its Y and a copy being made all stay in the processor's first cache. */
export const BLOCK_POINTS = 4096;
const BLOCK_BYTES = 4 * BLOCK_POINTS;
const COPY_AT = 2 * BLOCK_POINTS;

/** One coordinate of a copy: `(v ^ mask) + shift`, where v is the first block's X (0) or Y (1). */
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
  private readonly made: Int32Array;
  private readonly copy: Copy;
  private readonly signed: boolean;
  private readonly describe: (first: number) => Point<AxisCopy>;

  constructor(locate: (n: number) => Point, describe: (first: number) => Point<AxisCopy>) {
    const kernel = startKernel<{ copy: Copy }>(KERNEL);
    this.words = new Int32Array(kernel?.memory.buffer ?? new ArrayBuffer(3 * BLOCK_BYTES));
    this.made = this.words.subarray(COPY_AT, COPY_AT + BLOCK_POINTS);
    this.copy = kernel?.copy ?? copyWithoutKernel(this.words);
    this.describe = describe;
    for (let n = 0; n < BLOCK_POINTS; n++)
      [this.words[n], this.words[BLOCK_POINTS + n]] = locate(n);
    this.signed = this.words.some((value) => value < 0);
  }

  /** Every N must be a safe integer, so that the coordinates fit in 32 bits. */
  fill(start: number, xs: CoordinateArray, ys: CoordinateArray): void {
    for (let done = 0; done < xs.length; ) {
      const skipped = (start + done) % BLOCK_POINTS;
      const count = Math.min(BLOCK_POINTS - skipped, xs.length - done);
      const part =
        count === BLOCK_POINTS ? this.made : this.made.subarray(skipped, skipped + count);
      const [x, y] = this.describe(start + done - skipped);
      this.write("xs", xs, done, part, x);
      this.write("ys", ys, done, part, y);
      done += count;
    }
  }

  private write(
    name: string,
    target: CoordinateArray,
    at: number,
    part: Int32Array,
    [source, mask, shift]: AxisCopy,
  ): void {
    this.copy(source * BLOCK_BYTES, 4 * COPY_AT, BLOCK_BYTES, mask, shift);
    if (this.signed && arrayKind(target) === "Uint32Array") {
      const negative = part.findIndex((value) => value < 0);
      if (negative >= 0) throw misfit(name, target, at + negative, part[negative]);
    }
    target.set(part, at);
  }
}
