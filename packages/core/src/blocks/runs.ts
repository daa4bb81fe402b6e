import type { Box, NRange } from "../types.js";
import { boxesMeet, boxHolds } from "./box.js";
import { type Block, descend, type Verdict } from "./descend.js";

export function against(box: Box, block: Block): Verdict {
  if (!boxesMeet(box, block)) return "skip";
  return boxHolds(box, block) ? "take" : "split";
}

/** The maximal runs of N inside the box, ascending. */
export function* exactRuns(roots: readonly Block[], box: Box): Generator<NRange<bigint>, void> {
  let run: NRange<bigint> | undefined;
  for (const { first, last } of descend(roots, (block) => against(box, block))) {
    if (run && run[1] + 1n === first) {
      run[1] = last;
    } else {
      if (run) yield run;
      run = [first, last];
    }
  }
  if (run) yield run;
}

export function firstInside(roots: readonly Block[], box: Box): bigint | undefined {
  const [block] = descend(roots, (part) => against(box, part));
  return block?.first;
}

export function lastInside(roots: readonly Block[], box: Box): bigint | undefined {
  const [block] = descend(roots, (part) => against(box, part), "descending");
  return block?.last;
}
