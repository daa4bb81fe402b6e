// The one place where a cell's text becomes a coordinate.

import { type Fraction, parseNumber } from "@planepath/core";
import { type Compass, readAngle } from "./angles.js";
import type { DateStyle } from "./dates.js";
import { type DecimalStyle, isSmall, type Reach } from "./decimals.js";

/** A column of coordinates. */
export interface Column extends Reach {
  /** What the user calls it: a name, or without a header a number. */
  name: string;
  compass?: Compass;
  isTime?: boolean;
}

export interface Coordinate {
  value: Fraction;
  /** Whether a database would load the cell as this same value. */
  isPlain: boolean;
}

const PLAIN_TIME =
  /^(-?[\d.]{11,}|\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d)?)?)$/;
const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

function withHyphen(text: string): string {
  return text.replace(/^[−–]/, "-");
}

function readNumber(text: string): Fraction {
  try {
    return parseNumber(text);
  } catch {
    const isHuge = /^[-+]?[\d.]+[e^]\+?\d+$/i.test(text);
    throw new Error(isHuge ? "is past the limit of 2^20 bits" : "is not a number");
  }
}

/** Reads the coordinates of one file. An error's message goes on from the cell's text. */
export class CoordinateReader {
  readonly decimals: DecimalStyle;

  /** Only where there is a time column. */
  private readonly dates: DateStyle | undefined;

  constructor(decimals: DecimalStyle, dates: DateStyle | undefined) {
    this.decimals = decimals;
    this.dates = dates;
  }

  /** Whether a cell of the column could have two readings. */
  mayDoubt(column: Column): boolean {
    return column.isTime || !isSmall(column);
  }

  /** Takes note of how a cell is written, so that it may settle the reading of others. */
  learn(text: string, column: Column): void {
    if (column.isTime) this.dates?.learn(text);
    else this.decimals.learn(withHyphen(text), column);
  }

  /** The milliseconds of a time. */
  readTime(text: string, column: Column): number {
    return (this.dates as DateStyle).read(text, column);
  }

  isPlainTime(text: string): boolean {
    return PLAIN_TIME.test(text);
  }

  read(text: string, column: Column): Coordinate {
    if (text === "") throw new Error("is empty");
    if (column.isTime)
      return {
        value: readNumber(String(this.readTime(text, column))),
        isPlain: this.isPlainTime(text),
      };
    this.learn(text, column);
    const angle = readAngle(withHyphen(text), column.compass);
    if (angle) return { value: angle, isPlain: false };
    const plain = this.decimals.rewrite(withHyphen(text), column);
    return { value: readNumber(plain), isPlain: plain === text && PLAIN.test(text) };
  }
}
