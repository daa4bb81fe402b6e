// The usual listing, n, x and y with one character between, written straight into bytes.

import type { PlanePath } from "@planepath/core";
import { digitGroups, writeDigits } from "../../output/byte-writer.js";

/** Rows come in pages of this many, which share all but the last four digits of N. */
export const PAGE_ROWS = 10000;

/** Below this every coordinate of every path fits in 32 bits. */
export const MOST_PAGES = 7e9;

const PAGES_PER_CHUNK = 5;
const MOST_ROW_BYTES = 14 + 2 * 11 + 3;

function writePage(
  view: DataView,
  start: number,
  page: number,
  xs: Int32Array,
  ys: Int32Array,
  separator: number,
  groups: Int32Array,
): number {
  const headLength = writeDigits(view, start, page, groups) - start;
  // Eight characters at once, as the bits of a double. ASCII never spells a NaN.
  const head = view.getFloat64(start, true);
  const headEnd = view.getInt32(start + 8, true);
  let at = start;
  for (let row = 0; row < PAGE_ROWS; row++) {
    view.setFloat64(at, head, true);
    if (headLength > 8) view.setInt32(at + 8, headEnd, true);
    at = (at + headLength + 4) | 0;
    view.setInt32((at - 4) | 0, groups[row], true);
    // A minus sign follows each separator, and is written over unless the value is negative.
    const x = xs[row];
    view.setUint16(at, separator | 0x2d00, true);
    at = writeDigits(view, (at + 1 + (x >>> 31)) | 0, Math.abs(x), groups);
    const y = ys[row];
    view.setUint16(at, separator | 0x2d00, true);
    at = writeDigits(view, (at + 1 + (y >>> 31)) | 0, Math.abs(y), groups);
    view.setUint8(at++, 0x0a);
  }
  return at;
}

/** The rows of pages `from` (at least 1) up to `to`. Two buffers take turns, so use each chunk before the one after next. */
export function* pointBytes(
  path: PlanePath,
  from: number,
  to: number,
  separator: string,
): Generator<[bytes: Uint8Array, nextPage: number], void> {
  const groups = digitGroups();
  const [xs, ys] = [new Int32Array(PAGE_ROWS), new Int32Array(PAGE_ROWS)];
  const views = [0, 1].map(
    () => new DataView(new ArrayBuffer(PAGES_PER_CHUNK * PAGE_ROWS * MOST_ROW_BYTES + 4)),
  );
  for (let page = from; page < to; ) {
    const [view] = views.reverse();
    let at = 0;
    for (const end = Math.min(to, page + PAGES_PER_CHUNK); page < end; page++) {
      path.fillXY(page * PAGE_ROWS, xs, ys);
      at = writePage(view, at, page, xs, ys, separator.charCodeAt(0), groups);
    }
    yield [new Uint8Array(view.buffer, 0, at), page];
  }
}
