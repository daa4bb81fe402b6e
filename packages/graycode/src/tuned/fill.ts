import type { CoordinateArray } from "@planepath/core";
import { BlockCopier } from "@planepath/core/internal";
import type { DigitConverter } from "./converters/by-digit.js";

let copiers: Map<number, BlockCopier> | undefined;

/** Binary paths are linear over XOR, so a block is the first block XOR its own first point. */
export function fill(
  converter: DigitConverter,
  start: number,
  xs: CoordinateArray,
  ys: CoordinateArray,
): void {
  const key = 3 * converter.form.before + converter.form.after;
  copiers ??= new Map();
  const copier =
    copiers.get(key) ??
    new BlockCopier(
      (n) => converter.locate(n),
      (first) => {
        const [x, y] = converter.locate(first);
        return [
          [0, x, 0],
          [1, y, 0],
        ];
      },
    );
  copiers.set(key, copier);
  copier.fill(start, xs, ys);
}
