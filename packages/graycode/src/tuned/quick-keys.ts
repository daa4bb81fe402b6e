import { arrayKind } from "@planepath/core/internal";
import type { Converter } from "../paths/converter.js";
import { kernelWith } from "./batch.js";
import { DIVIDES_BY_INVERSE, TableConverter } from "./by-table.js";
import type { QuickAxis } from "./quick-axis.js";

/** Rows in one pass. The kernel's memory has an array of this length for keys, marks and entries, and one for each axis. */
const CHUNK = 256;

/** Fills in the keys of many rows, if the kernel can take them. `keyAt` gives the exact key of a row near a cell's edge. */
export function quickKeys(
  axes: QuickAxis[],
  converter: Converter,
  columns: Float64Array[],
  keys: BigUint64Array | Float64Array,
  keyAt: (row: number) => bigint,
): boolean {
  const { cells } = axes[0];
  const isWide = arrayKind(keys) === "BigUint64Array";
  const fits =
    cells <= DIVIDES_BY_INVERSE && BigInt(cells) ** BigInt(axes.length) <= 2 ** (isWide ? 64 : 53);
  if (!fits || !(converter instanceof TableConverter)) return false;
  const { table } = converter;
  const kernel = kernelWith(table);
  if (!kernel) return false;
  const { buffer } = kernel.memory;
  const found = new (isWide ? BigUint64Array : Float64Array)(buffer, 0, CHUNK);
  const doubts = new Int32Array(buffer, 8 * CHUNK, 2 * CHUNK);
  const values = new Float64Array(buffer, 24 * CHUNK, axes.length * CHUNK);
  const topPower = table.sidePowers.findLast((power) => power < cells) ?? 1;
  for (let start = 0; start < keys.length; start += CHUNK) {
    const count = Math.min(CHUNK, keys.length - start);
    for (const [at, { low, scale, margin }] of axes.entries()) {
      values.set(columns[at].subarray(start, start + count), at * CHUNK);
      kernel.placeAxis(count, at, low, scale, margin, cells);
    }
    const hasDoubts = kernel.findKeys(
      count,
      axes.length,
      table.side,
      table.cells,
      topPower,
      isWide,
    );
    for (let at = 0; hasDoubts && at < count; at++) {
      if (doubts[2 * at] !== 0) found[at] = isWide ? keyAt(start + at) : Number(keyAt(start + at));
    }
    keys.set(found.subarray(0, count) as never, start);
  }
  return true;
}
