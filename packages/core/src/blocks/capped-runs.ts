import { bigLength } from "../numbers/bits.js";
import { compare } from "../numbers/fraction.js";
import type { Box, NRange } from "../types.js";
import type { Block } from "./descend.js";
import { against, exactRuns, firstInside, lastInside } from "./runs.js";

/** The search holds a few blocks for each run, so more runs than this would not fit in memory. */
const MOST_RUNS = 131072;

/** A stretch of N: wholly inside the box, or a block that the edge of the box still cuts. */
interface Piece {
  first: bigint;
  last: bigint;
  cut?: Block;
}

/** The N just before and just after a stretch that is outside the box. */
type Gap = [before: bigint, after: bigint];

function append(pieces: Piece[], blocks: readonly Block[], box: Box): void {
  for (const block of blocks) {
    const verdict = against(box, block);
    if (verdict === "take") appendWhole(pieces, block);
    else if (verdict === "split") pieces.push({ first: block.first, last: block.last, cut: block });
  }
}

function appendWhole(pieces: Piece[], { first, last }: Piece): void {
  const previous = pieces.at(-1);
  if (previous && !previous.cut && previous.last + 1n === first) previous.last = last;
  else pieces.push({ first, last });
}

/** Splits all cut blocks together, so that large gaps show first, until none or too many are left. */
function refine(roots: readonly Block[], box: Box, budget: number): Piece[] {
  let pieces: Piece[] = [];
  append(pieces, roots, box);
  for (;;) {
    const cut = pieces.reduce((count, piece) => count + (piece.cut ? 1 : 0), 0);
    if (cut === 0 || cut > budget) return pieces;
    const finer: Piece[] = [];
    for (const piece of pieces) {
      if (piece.cut) append(finer, piece.cut.split(), box);
      else appendWhole(finer, piece);
    }
    pieces = finer;
  }
}

/** The nearest N inside the box, looking from `pieces[start]` upward or downward. */
function nearestInside(pieces: Piece[], start: number, step: 1 | -1, box: Box): bigint | undefined {
  for (let at = start; at >= 0 && at < pieces.length; at += step) {
    const { first, last, cut } = pieces[at];
    if (!cut) return step > 0 ? first : last;
    const found = (step > 0 ? firstInside : lastInside)([cut], box);
    if (found !== undefined) return found;
  }
  return undefined;
}

function widest<T>(items: T[], count: number, width: (item: T) => bigint): T[] {
  const measured = items.map((item) => ({ item, width: width(item) }));
  measured.sort((a, b) => compare(b.width, a.width));
  return measured.slice(0, count).map(({ item }) => item);
}

/** At most `maxRuns` ranges that cover the box, from its exact first N to its exact last. */
export function* cappedRuns(
  roots: readonly Block[],
  box: Box,
  maxRuns: number,
): Generator<NRange<bigint>, void> {
  const gapCount = Math.min(maxRuns, MOST_RUNS) - 1;
  // A cut block holds an end of a run, so twice the runs is enough to find them all when they fit.
  const bits = 1 + bigLength(roots.at(-1)?.last ?? 0n);
  const spare = Math.min(1024, 2 ** 24 / bits);
  const pieces = refine(roots, box, 2 * gapCount + 64 + spare);
  const first = nearestInside(pieces, 0, 1, box);
  const hi = nearestInside(pieces, pieces.length - 1, -1, box);
  if (first === undefined || hi === undefined) return;

  const distance = (at: number): bigint => pieces[at].first - pieces[at - 1].last;
  const isBreak = (at: number): boolean =>
    at > 0 && distance(at) > 1n && pieces[at - 1].last >= first && pieces[at].first <= hi;
  const breaks = widest([...pieces.keys()].filter(isBreak), gapCount, distance);
  // Finding the exact ends of a gap takes two descents, which for very long keys would outweigh the rest.
  const isExact = breaks.length * bits ** 2 <= 2 ** 26;
  const gaps = new Map<bigint, bigint>();
  for (const at of breaks) {
    const before = isExact ? nearestInside(pieces, at - 1, -1, box) : pieces[at - 1].last;
    const after = isExact ? nearestInside(pieces, at, 1, box) : pieces[at].first;
    gaps.set(before as bigint, after as bigint);
  }
  // What is left of the allowance goes to gaps too small for the search to have seen.
  let previous: bigint | undefined;
  for (const run of isExact && gaps.size < gapCount ? exactRuns(roots, box) : []) {
    if (previous !== undefined) gaps.set(previous, run[0]);
    if (gaps.size === gapCount) break;
    previous = run[1];
  }

  let lo = first;
  const ordered: Gap[] = [...gaps].sort((a, b) => compare(a[0], b[0]));
  for (const [before, after] of ordered) {
    yield [lo, before];
    lo = after;
  }
  yield [lo, hi];
}
