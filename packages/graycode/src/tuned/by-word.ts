import type { Point } from "@planepath/core";
import {
  type BlockCopier,
  highWord,
  joinWords,
  lazily,
  lowWord,
  type Shortcuts,
  toBigInt,
  type WordLocator,
} from "@planepath/core/internal";
import { Converter } from "../paths/converter.js";
import type { Form } from "../paths/options.js";
import { binaryKernel } from "./batch.js";
import { recodeLowWord, recodeWord } from "./binary-codes.js";
import { binaryCopier } from "./fill.js";

const WORD = 0x100000000;

// Both exchange ever larger or smaller groups of bits. A helper for one exchange is not reliably inlined.

/** Gathers the even bits in the low half of the word, and the odd bits in the high half. */
function unzip(word: number): number {
  let differing = (word ^ (word >>> 1)) & 0x22222222;
  let bits = word ^ differing ^ (differing << 1);
  differing = (bits ^ (bits >>> 2)) & 0x0c0c0c0c;
  bits ^= differing ^ (differing << 2);
  differing = (bits ^ (bits >>> 4)) & 0x00f000f0;
  bits ^= differing ^ (differing << 4);
  differing = (bits ^ (bits >>> 8)) & 0xff00;
  return bits ^ differing ^ (differing << 8);
}

function zip(word: number): number {
  let differing = (word ^ (word >>> 8)) & 0xff00;
  let bits = word ^ differing ^ (differing << 8);
  differing = (bits ^ (bits >>> 4)) & 0x00f000f0;
  bits ^= differing ^ (differing << 4);
  differing = (bits ^ (bits >>> 2)) & 0x0c0c0c0c;
  bits ^= differing ^ (differing << 2);
  differing = (bits ^ (bits >>> 1)) & 0x22222222;
  return bits ^ differing ^ (differing << 1);
}

function wordLocator({ before, after }: Form): WordLocator {
  return (word, into) => {
    const halves = unzip(recodeWord(word, before));
    into.x = recodeWord(halves & 0xffff, after);
    into.y = recodeWord(halves >>> 16, after);
  };
}

/** Converts binary paths 32 bits at a time, as far as 64-bit keys. */
export class WordConverter extends Converter {
  override readonly shortcuts: Shortcuts = {
    locateWord: wordLocator(this.form),
    kernel: lazily(() => binaryKernel(this.form)),
    fill: (start, xs, ys) => this.copier().fill(start, xs, ys),
  };
  private copier: () => BlockCopier = lazily(() => binaryCopier((n) => this.locate(n)));
  /** The high word of the N that `findLowWord` last found. */
  private high = 0;

  override locate(n: number): Point {
    return this.locateWords((n / WORD) | 0, n | 0);
  }

  private locateWords(high: number, low: number): Point {
    const { before, after } = this.form;
    const top = unzip(recodeWord(high, before));
    const bottom = unzip(recodeLowWord(high, low, before));
    return [
      recodeWord((top << 16) | (bottom & 0xffff), after) >>> 0,
      recodeWord((top & 0xffff0000) | (bottom >>> 16), after) >>> 0,
    ];
  }

  override find(x: number, y: number): number {
    if (x < 0x10000 && y < 0x10000) {
      const { before, after } = this.form;
      const halves =
        after === 0 ? x | (y << 16) : recodeWord(x | 0, -after) | (recodeWord(y | 0, -after) << 16);
      return recodeWord(zip(halves), 0 - before) >>> 0;
    }
    if (x >= WORD || y >= WORD) return super.find(x, y);
    const low = this.findLowWord(x | 0, y | 0);
    return (this.high >>> 0) * WORD + (low >>> 0);
  }

  private findLowWord(x: number, y: number): number {
    const { before, after } = this.form;
    const plainX = recodeWord(x, 0 - after);
    const plainY = recodeWord(y, 0 - after);
    const high = zip((plainY & 0xffff0000) | (plainX >>> 16));
    const low = zip((plainY << 16) | (plainX & 0xffff));
    this.high = recodeWord(high, 0 - before);
    return recodeLowWord(high, low, 0 - before);
  }

  override locateBig(n: bigint): Point<bigint> {
    if (n > 0xffffffffffffffffn) return super.locateBig(n);
    const point = this.locateWords(highWord(n), lowWord(n));
    return [toBigInt(point[0]), toBigInt(point[1])];
  }

  override findBig(x: bigint, y: bigint): bigint {
    if (x > 0xffffffffn || y > 0xffffffffn) return super.findBig(x, y);
    return this.keyAt(lowWord(x) >>> 0, lowWord(y) >>> 0);
  }

  override keyAt(x: number, y: number): bigint {
    if (x >= WORD || y >= WORD) return super.keyAt(x, y);
    const low = this.findLowWord(x | 0, y | 0);
    return joinWords(this.high, low);
  }
}
