import type { Point } from "@planepath/core";
import { BlockCopier } from "@planepath/core/internal";

/** Binary paths are linear over XOR, so a block is the first block XOR its own first point. */
export function binaryCopier(locate: (n: number) => Point): BlockCopier {
  return new BlockCopier(locate, (first) => {
    const [x, y] = locate(first);
    return [
      [0, x, 0],
      [1, y, 0],
    ];
  });
}
