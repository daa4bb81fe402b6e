// The calls that users make in loops. Each takes a path's shortcut where one applies, and otherwise the
// plain way, which also words every error.
import { unsafeResult } from "../checks.js";
import type { CoordinateArray, NArray } from "../path/arrays.js";
import { fillEach, findEach, locateEach } from "../path/bulk.js";
import { findChecked, locateChecked, type Primitives } from "../path/conversions.js";
import type { Integer, Point } from "../types.js";
import { CHUNK, type KernelBuffers } from "./kernel-buffers.js";

/** Sets X and Y in `into`, for an N given as the 32 bits of a signed word. It allocates nothing. */
export type WordLocator = (word: number, into: Record<"x" | "y", number>) => void;

/** Quicker ways to a path's results. Their arguments are checked. */
export interface Shortcuts {
  locateWord?: WordLocator;
  /** For safe N. */
  fill?(start: number, xs: CoordinateArray, ys: CoordinateArray): void;
  /** Readies the path's kernel, where WebAssembly allows one. */
  kernel?(): KernelBuffers | undefined;
}

/** Shorter arrays cost less one by one than as part of a block or a chunk. */
const SHORTEST_FILL = 257;
const SHORTEST_BATCH = 32;

const scratch = { x: 0, y: 0 };

/** A symbol, so that no member of a user's subclass can clash with it. */
export const DISPATCHER: unique symbol = /* @__PURE__ */ Symbol("dispatcher");

/** Gives a path the fast paths of its class, unless a subclass has overridden the methods that they replace. */
export function tune(path: object, owner: object, shortcuts: Shortcuts): void {
  const isSame = (name: string): boolean => Reflect.get(path, name) === Reflect.get(owner, name);
  if (["locate", "locateBig", "find", "findAllBig", "nToXY", "xyToN"].every(isSame))
    (path as { [DISPATCHER]: Dispatcher })[DISPATCHER].use(shortcuts);
}

export class Dispatcher {
  private shortcuts: Shortcuts = {};
  private locateWord: WordLocator | undefined = undefined;
  // These are bound functions, so that engines leave them out of `nToXY` and `xyToN`, which then stay
  // small enough to be inlined into a caller however many paths a program uses.
  private readonly locateAny: (n: Integer) => Point<Integer>;
  private readonly findAny: (x: Integer, y: Integer) => Integer | undefined;

  constructor(private readonly path: Primitives) {
    this.locateAny = locateChecked.bind(undefined, path);
    this.findAny = findChecked.bind(undefined, path);
  }

  use(shortcuts: Shortcuts): void {
    this.shortcuts = shortcuts;
    this.locateWord = shortcuts.locateWord;
  }

  nToXY(n: Integer): Point<Integer> {
    // There is one array literal for every path and kind of N, so an engine that inlines this can skip the allocation.
    let x: Integer;
    let y: Integer;
    if (typeof n === "number" && n >>> 0 === n && this.locateWord !== undefined) {
      this.locateWord(n | 0, scratch);
      x = scratch.x;
      y = scratch.y;
    } else {
      const point = this.locateAny(n);
      x = point[0];
      y = point[1];
    }
    return [x, y];
  }

  xyToN(x: Integer, y: Integer): Integer | undefined {
    const plain = typeof x === "number" && typeof y === "number" && (x | 0) === x && (y | 0) === y;
    const n = plain ? this.path.find(x | 0, y | 0) : this.findAny(x, y);
    if (typeof n === "number" && n > Number.MAX_SAFE_INTEGER) throw unsafeResult("N");
    return n;
  }

  fillXY(start: Integer, xs: CoordinateArray, ys: CoordinateArray): void {
    const first = Number(start);
    const each = (from: number, to: number): void =>
      fillEach(this.path, BigInt(start), xs, ys, from, to);
    if (xs.length < SHORTEST_FILL || !Number.isSafeInteger(first + xs.length)) each(0, xs.length);
    else if (this.shortcuts.fill) this.shortcuts.fill(first, xs, ys);
    else
      this.inChunks(xs.length, each, (kernel, at, count) => kernel.fill(first, xs, ys, at, count));
  }

  nToXYBatch(ns: NArray, xs: CoordinateArray, ys: CoordinateArray): void {
    this.inChunks(
      ns.length,
      (from, to) => locateEach(this.path, ns, xs, ys, from, to),
      (kernel, at, count) => kernel.locate(ns, xs, ys, at, count),
    );
  }

  xyToNBatch(xs: CoordinateArray, ys: CoordinateArray, ns: NArray): void {
    this.inChunks(
      ns.length,
      (from, to) => findEach(this.path, xs, ys, ns, from, to),
      (kernel, at, count) => kernel.find(xs, ys, ns, at, count),
    );
  }

  /** Offers each chunk to the kernel, and does what it leaves one by one. */
  private inChunks(
    length: number,
    each: (from: number, to: number) => void,
    pass: (kernel: KernelBuffers, at: number, count: number) => number,
  ): void {
    const kernel = length >= SHORTEST_BATCH ? this.shortcuts.kernel?.() : undefined;
    for (let at = 0; at < length; at += CHUNK) {
      const count = Math.min(CHUNK, length - at);
      const done = kernel && count >= 8 ? pass(kernel, at, count & ~7) : 0;
      if (done < count) each(at + done, at + count);
    }
  }
}
