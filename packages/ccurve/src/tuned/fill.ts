import type { CoordinateArray, Point } from "@planepath/core";
import { type AxisCopy, BlockCopier } from "@planepath/core/internal";
import { direction } from "../direction.js";
import { locate } from "./locate.js";

let copier: BlockCopier | undefined;

function axisCopy(source: 0 | 1, negated: boolean, shift: number): AxisCopy {
  // −v = (v ^ −1) + 1
  return negated ? [source, -1, shift + 1] : [source, 0, shift];
}

function describeBlock(first: number): Point<AxisCopy> {
  const [x, y] = locate(first);
  const quarters = direction(first);
  const sideways = quarters % 2 === 1;
  return [
    axisCopy(sideways ? 1 : 0, quarters === 1 || quarters === 2, x),
    axisCopy(sideways ? 0 : 1, quarters >= 2, y),
  ];
}

export function fill(start: number, xs: CoordinateArray, ys: CoordinateArray): void {
  copier ??= new BlockCopier(locate, describeBlock);
  copier.fill(start, xs, ys);
}
