// A query's runs are its cells, less the steps N → N+1 with both ends inside it. So the total over all
// positions needs, for each step, how many positions hold both its ends: a count for X times one for Y.
// On an axis of length S, for a query of length W and a step between a ≤ b with b − a < W, that is
//
//   (W − (b − a)) − max(0, W−1 − b) − max(0, a − (S−W)),
//
// the free count, less what the near edge and the far edge cut off. Blocks in the same machine state
// have the same steps, so the sums are built up from the lowest digit, once for each state.
import { checkInteger, type Fraction, type Integer, type Point } from "@planepath/core";
import { abs, checkSameKind, max, min, mustBe, reduced } from "@planepath/core/internal";
import { canonicalOptions, type GrayCodeOptions } from "@planepath/graycode";
import { checkPathOptions, DigitMachine, type Form, formOf } from "@planepath/graycode/internal";
import { checkLevel } from "./level.js";

/** Digits tried, over all states and places. With long numbers each counts as several. */
const MAX_WORK = 2 ** 22;

/** The mean number of runs of N that a query touches, in lowest terms. */
export interface Clustering {
  /** On the Gray-code path. */
  gray: Fraction;
  /** With the digits of X and Y plainly interleaved (Z-order), in the same radix. */
  interleaved: Fraction;
}

/** One axis of a block, and where the two cuts fall within a block of its length. */
interface Axis {
  query: bigint;
  length: bigint;
  nearCut: bigint;
  farCut: bigint;
}

function axisOf(query: bigint, length: bigint): Axis {
  const nearCut = (query - 1n) % length;
  return { query, length, nearCut, farCut: length - 1n - nearCut };
}

/**
 * A sum over steps, on one axis: [free, near cut, far cut, 1, a, b]. The last three give the cuts of a
 * block that lies wholly past one, so they are dropped once blocks are as long as the query.
 */
type Terms = bigint[];

function termCount({ query, length }: Axis): number {
  return length < query ? 6 : 3;
}

function stepTerms(axis: Axis, p: bigint, q: bigint): Terms | undefined {
  const free = axis.query - abs(p - q);
  if (free <= 0n) return undefined;
  const [a, b] = [min(p, q), max(p, q)];
  return [free, max(0n, axis.nearCut - b), max(0n, a - axis.farCut), 1n, a, b].slice(
    0,
    termCount(axis),
  );
}

/** The terms of a part, `length` long and at `offset`, as terms of the whole. */
function liftTerms(
  whole: Axis,
  length: bigint,
  offset: bigint,
  [free, near, far, count, a, b]: Terms,
): Terms {
  const [toNear, toFar] = [whole.nearCut - offset, whole.farCut - offset];
  const lifted = [
    free,
    toNear >= length ? toNear * count - b : toNear >= 0n ? near : 0n,
    toFar < 0n ? a - toFar * count : toFar < length ? far : 0n,
  ];
  return termCount(whole) === 3
    ? lifted
    : [...lifted, count, a + offset * count, b + offset * count];
}

/** A block, with the axis that the next digit up belongs to ("along") put first in points and last in sums. */
interface Summary {
  first: Point<bigint>;
  last: Point<bigint>;
  /** For each term across, the terms along. */
  sums: Terms[];
}

/** Joins parts, given in order of N with their offsets, and swaps the axes for the next digit. */
function join(
  parts: Array<[offset: bigint, part: Summary]>,
  partLength: bigint,
  along: Axis,
  across: Axis,
): Summary {
  const sums = Array.from({ length: termCount(along) }, () =>
    new Array<bigint>(termCount(across)).fill(0n),
  );
  const add = (row: number, terms: Terms): void => {
    for (let column = 0; column < terms.length; column++) sums[column][row] += terms[column];
  };
  let last: Point<bigint> | undefined;
  for (const [offset, part] of parts) {
    for (const [row, terms] of part.sums.entries())
      add(row, liftTerms(along, partLength, offset, terms));
    const alongTerms = last && stepTerms(along, last[0], part.first[0] + offset);
    const acrossTerms = last && stepTerms(across, last[1], part.first[1]);
    if (alongTerms && acrossTerms) {
      for (const [row, factor] of acrossTerms.entries())
        add(
          row,
          alongTerms.map((term) => term * factor),
        );
    }
    last = [part.last[0] + offset, part.last[1]];
  }
  const [offset, { first }] = parts[0];
  return {
    first: [first[1], first[0] + offset],
    last: (last as Point<bigint>).toReversed() as Point<bigint>,
    sums,
  };
}

/** The states that can occur before each digit, from the top, and last those after the lowest. */
function reachableStates(machine: DigitMachine, digits: number): number[][] {
  const { radix } = machine.form;
  const lists = [[0]];
  for (let at = 0, work = 0; at < digits; at++) {
    work += lists[at].length * radix * (1 + (digits * Math.log2(radix)) / 2048);
    if (work > MAX_WORK) {
      throw new RangeError(
        `clustering in radix ${radix} at level ${digits / 2} is past the limit of 2^22 digit steps`,
      );
    }
    // The lists only grow, so one as long as the list two digits up is the same list.
    const isSettled = at > 1 && lists[at].length === lists[at - 2].length;
    const states = new Set<number>();
    for (const state of isSettled ? [] : lists[at]) {
      for (let digit = 0; digit < radix; digit++) {
        machine.state = state;
        machine.forward(digit, 1 - (at % 2));
        states.add(machine.state);
      }
    }
    lists.push(isSettled ? lists[at - 1] : [...states]);
  }
  return lists;
}

function meanRuns(form: Form, level: number, query: Point<bigint>): Fraction {
  const machine = new DigitMachine(form);
  const lists = reachableStates(machine, 2 * level);
  let [along, across] = query.map((length) => axisOf(length, 1n));
  const cell: Summary = {
    first: [0n, 0n],
    last: [0n, 0n],
    sums: Array(termCount(across)).fill(Array(termCount(along)).fill(0n)),
  };
  let summaries = new Map(lists[2 * level].map((state) => [state, cell]));
  for (let at = 2 * level - 1; at >= 0; at--) {
    const longer = axisOf(along.query, along.length * BigInt(form.radix));
    const summarize = (state: number): [number, Summary] => {
      const parts = Array.from({ length: form.radix }, (_, digit): [bigint, Summary] => {
        machine.state = state;
        const offset = BigInt(machine.forward(digit, 1 - (at % 2))) * along.length;
        return [offset, summaries.get(machine.state) as Summary];
      });
      return [state, join(parts, along.length, longer, across)];
    };
    summaries = new Map(lists[at].map(summarize));
    [along, across] = [across, longer];
  }
  const net = ([free, near, far]: Terms): bigint => free - near - far;
  const stepsInside = net((summaries.get(0) as Summary).sums.map(net));
  const positions = (along.length - along.query + 1n) * (across.length - across.query + 1n);
  return reduced(query[0] * query[1] * positions - stepsInside, positions);
}

/**
 * The exact mean number of runs of N that a `width` × `height` query touches, over all its positions
 * in a level's square. Fewer runs are fewer seeks in a database.
 *
 * @throws RangeError if the query does not fit the square, or past the limit of 2^22 digit steps.
 * @example
 * grayClustering(3, 2, 2).gray; // { numerator: 108n, denominator: 49n }
 */
export function grayClustering(
  level: Integer,
  width: Integer,
  height: Integer,
  options: GrayCodeOptions = {},
): Clustering {
  const k = checkLevel(level);
  const form = formOf(canonicalOptions(checkPathOptions(options)));
  const query = Object.entries({ width, height }).map(([name, length]) => {
    checkInteger(name, length, 1);
    checkSameKind(name, length, "width", width);
    if (length > BigInt(form.radix) ** BigInt(k)) {
      throw new RangeError(
        mustBe(name, `at most the side of the square, ${form.radix}^${k}`, length),
      );
    }
    return BigInt(length);
  }) as Point<bigint>;
  return {
    gray: meanRuns(form, k, query),
    interleaved: meanRuns({ ...form, before: 0, after: 0 }, k, query),
  };
}
