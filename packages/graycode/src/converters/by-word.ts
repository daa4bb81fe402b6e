import type { Point } from "@planepath/core";
import { recodeLowWord, recodeWord } from "../recode.js";
import { DigitConverter } from "./by-digit.js";

const WORD = 0x100000000;

/** Exchanges the bits under the mask with those `distance` above them. */
function swap(word: number, mask: number, distance: number): number {
  const differing = (word ^ (word >>> distance)) & mask;
  return word ^ differing ^ (differing << distance);
}

/** Gathers the even bits in the low half of the word, and the odd bits in the high half. */
function unzip(word: number): number {
  return swap(swap(swap(swap(word, 0x22222222, 1), 0x0c0c0c0c, 2), 0x00f000f0, 4), 0xff00, 8);
}

function zip(word: number): number {
  return swap(swap(swap(swap(word, 0xff00, 8), 0x00f000f0, 4), 0x0c0c0c0c, 2), 0x22222222, 1);
}

/** Converts binary paths 32 bits at a time, as far as 64-bit keys. */
export class WordConverter extends DigitConverter {
  override locate(n: number): Point {
    if (n >= WORD) return this.locateWords((n / WORD) | 0, n | 0);
    const { before, after } = this.form;
    const halves = unzip(recodeWord(n | 0, before));
    return [recodeWord(halves & 0xffff, after), recodeWord(halves >>> 16, after)];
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
      const halves = recodeWord(x, 0 - after) | (recodeWord(y, 0 - after) << 16);
      return recodeWord(zip(halves), 0 - before) >>> 0;
    }
    if (x >= WORD || y >= WORD) return super.find(x, y);
    const words = this.findWords(x, y);
    return words[0] * WORD + words[1];
  }

  private findWords(x: number, y: number): [high: number, low: number] {
    const { before, after } = this.form;
    const plainX = recodeWord(x, 0 - after);
    const plainY = recodeWord(y, 0 - after);
    const high = zip((plainY & 0xffff0000) | (plainX >>> 16));
    const low = zip((plainY << 16) | (plainX & 0xffff));
    return [recodeWord(high, 0 - before) >>> 0, recodeLowWord(high, low, 0 - before) >>> 0];
  }

  override locateBig(n: bigint): Point<bigint> {
    if (n > 0xffffffffffffffffn) return super.locateBig(n);
    const [x, y] = this.locateWords(Number(n >> 32n) | 0, Number(n & 0xffffffffn) | 0);
    return [BigInt(x), BigInt(y)];
  }

  override findBig(x: bigint, y: bigint): bigint {
    if (x > 0xffffffffn || y > 0xffffffffn) return super.findBig(x, y);
    const [high, low] = this.findWords(Number(x), Number(y));
    return (BigInt(high) << 32n) | BigInt(low);
  }
}
