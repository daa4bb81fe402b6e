import type { Block, Box, Point } from "@planepath/core";
import {
  bigLength,
  bigPopcount,
  boxSpan,
  boxUnion,
  chord,
  compare,
  placeBox,
  turned,
} from "@planepath/core/internal";
import { findAllBig } from "./tuned/index.js";

/** What all blocks of 2^depth points share, given for the first of them. */
class Depth {
  readonly size: bigint;
  readonly chord: Point<bigint>;
  readonly box: Box;
  private smaller: Depth | undefined;

  constructor(readonly depth: number) {
    this.size = 1n << BigInt(depth);
    this.chord = chord(depth);
    this.box = this.measure();
  }

  get half(): Depth {
    this.smaller ??= new Depth(this.depth - 1);
    return this.smaller;
  }

  private measure(): Box {
    if (this.depth === 0) return { xMin: 0n, xMax: 0n, yMin: 0n, yMax: 0n };
    // The closed form counts the end of the chord, which a block lacks. From depth 6 it lies inside.
    if (this.depth & 1 || this.depth < 6) {
      return boxUnion(this.half.box, placeBox(this.half.box, 1, this.half.chord));
    }
    const length = 1n << BigInt(this.depth / 2);
    const overhang = length / 2n - 1n;
    const alongChord = {
      xMin: -overhang,
      xMax: length + overhang,
      yMin: 1n - length,
      yMax: length / 4n - 1n,
    };
    return placeBox(alongChord, this.depth / 2, [0n, 0n]);
  }
}

class CurveBlock implements Block {
  readonly last: bigint;
  readonly xMin: bigint;
  readonly xMax: bigint;
  readonly yMin: bigint;
  readonly yMax: bigint;
  private readonly direction: number;

  constructor(
    private readonly depth: Depth,
    readonly first: bigint,
    private readonly start: Point<bigint>,
    direction: number,
  ) {
    const box = placeBox(depth.box, direction, start);
    this.last = first + depth.size - 1n;
    this.xMin = box.xMin;
    this.xMax = box.xMax;
    this.yMin = box.yMin;
    this.yMax = box.yMax;
    this.direction = direction & 3;
  }

  get shape(): string {
    return `${this.depth.depth} ${this.direction}`;
  }

  split(): Block[] {
    const { first, start, direction } = this;
    const { half } = this.depth;
    const [dx, dy] = turned(half.chord, direction);
    return [
      new CurveBlock(half, first, start, direction),
      new CurveBlock(half, first + half.size, [start[0] + dx, start[1] + dy], direction + 1),
    ];
  }
}

export function rootBlock(n: bigint): Block {
  return new CurveBlock(new Depth(bigLength(n)), 0n, [0n, 0n], 0);
}

/** The blocks of depth 2k start where the curve itself goes, enlarged 2^k times and turned k quarters. */
export function blocksOver(box: Box): Block[] {
  const k = bigLength(boxSpan(box));
  const shift = BigInt(k);
  const depth = new Depth(2 * k);
  const blocks: Block[] = [];
  // A block reaches less than 1.5 chords from its start.
  for (let x = (box.xMin >> shift) - 1n; x <= (box.xMax >> shift) + 2n; x++) {
    for (let y = (box.yMin >> shift) - 1n; y <= (box.yMax >> shift) + 2n; y++) {
      for (const index of findAllBig(...turned([x, y], -k))) {
        const start: Point<bigint> = [x << shift, y << shift];
        // Not `direction`, which would refuse the N of a far point for being past the limit on arguments.
        blocks.push(new CurveBlock(depth, index * depth.size, start, bigPopcount(index)));
      }
    }
  }
  return blocks.sort((a, b) => compare(a.first, b.first));
}
