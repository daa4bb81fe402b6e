import { arrayKind, toBigInt } from "@planepath/core/internal";
import type { Converter } from "./by-digit.js";
import type { QuickAxis } from "./quick-axis.js";

/** The keys of many rows. A row that doubles cannot settle, or whose key may not fit, goes to `exactly`. */
export function quickKeys(
  axes: QuickAxis[],
  converter: Converter,
  columns: Float64Array[],
  keys: BigUint64Array | Float64Array,
  exactly: (row: number) => void,
): void {
  const cells = new Float64Array(axes.length);
  const isWide = arrayKind(keys) === "BigUint64Array";
  for (let row = 0; row < keys.length; row++) {
    let isClear = true;
    for (let axis = 0; axis < cells.length; axis++) {
      const cell = axes[axis].cellOfNumber(columns[axis][row]);
      cells[axis] = cell;
      if (cell < 0) isClear = false;
    }
    const n = isClear ? converter.indexOf(cells) : Infinity;
    if (n < 2 ** 53) {
      if (isWide) (keys as BigUint64Array)[row] = toBigInt(n);
      else (keys as Float64Array)[row] = n;
    } else if (isWide && n < 1.8e19) (keys as BigUint64Array)[row] = converter.keyOf(cells);
    else exactly(row);
  }
}
