// Derives the C curve's point counts from nothing but its doubling rule.
//
// Doubling sends every directed unit segment of the plane to two, and each has exactly one parent. So
// whether a segment near a child is on the next level is whether its parent is on this one. A segment's
// kind is which of its neighbours are on the curve, and its kind fixes the kinds of its two children.

const UNIT = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

export function parentOf([x, y, direction]) {
  const before = (x + y) & 1 ? (direction + 3) & 3 : direction;
  const [evenX, evenY] = (x + y) & 1 ? [x - UNIT[before][0], y - UNIT[before][1]] : [x, y];
  return [(evenX + evenY) / 2, (evenY - evenX) / 2, before];
}

/** A neighbour of each child of the segment (0, 0, east), in that segment's own frame. */
const CHILD_FRAMES = [(segment) => segment, ([x, y, direction]) => [1 - y, x, (direction + 1) & 3]];

/** The four segments that leave the same point and the reverse one, closed under doubling. */
function neighbourhood() {
  const segments = [
    [0, 0, 0],
    [0, 0, 1],
    [0, 0, 2],
    [0, 0, 3],
    [1, 0, 2],
  ];
  const sources = [[], []];
  for (const segment of segments) {
    CHILD_FRAMES.forEach((frame, child) => {
      const parent = parentOf(frame(segment));
      const known = segments.findIndex((other) => other.join() === parent.join());
      sources[child].push(known >= 0 ? known : segments.push(parent) - 1);
    });
  }
  return { segments, sources };
}

/** Every kind that occurs, as a bit for each neighbour, and the indices of its children's kinds. */
export function kindsOfSegment() {
  const { sources } = neighbourhood();
  const indices = new Map([[1, 0]]);
  const children = [];
  for (const kind of indices.keys()) {
    children.push(
      sources.map((source) => {
        const child = source.reduce((bits, from, to) => bits | (((kind >> from) & 1) << to), 0);
        if (!indices.has(child)) indices.set(child, indices.size);
        return indices.get(child);
      }),
    );
  }
  return { kinds: [...indices.keys()], children };
}

/** How many segments there are of each kind, at each level. Level 0 has one of each of the first kinds. */
export function talliesByLevel({ children }, levels, firstKinds = 1) {
  const tallies = [children.map((_, kind) => (kind < firstKinds ? 1n : 0n))];
  while (tallies.length < levels) {
    const next = children.map(() => 0n);
    tallies.at(-1).forEach((count, kind) => {
      for (const child of children[kind]) next[child] += count;
    });
    tallies.push(next);
  }
  return tallies;
}

export function countsOf(kinds, tally) {
  const leaving = [0n, 0n, 0n, 0n, 0n];
  let reversed = 0n;
  for (const [index, kind] of kinds.entries()) {
    leaving[(kind & 1) + ((kind >> 1) & 1) + ((kind >> 2) & 1) + ((kind >> 3) & 1)] += tally[index];
    if (kind & 16) reversed += tally[index];
  }
  // No segment leaves the last point. Like the origin, its mirror image, it is visited once.
  return {
    single: leaving[1] + 1n,
    double: leaving[2] / 2n,
    triple: leaving[3] / 3n,
    quadruple: leaving[4] / 4n,
    doubledSegments: reversed / 2n,
  };
}

const PRIME = 2n ** 127n - 1n;
const reduce = (value) => ((value % PRIME) + PRIME) % PRIME;
const power = (base, exponent) =>
  exponent === 0n
    ? 1n
    : reduce(power(reduce(base * base), exponent >> 1n) * (exponent & 1n ? base : 1n));

/** Berlekamp–Massey: the fewest c with terms[k] = c[0] terms[k−1] + c[1] terms[k−2] + …. */
export function shortestRecurrence(terms) {
  let [current, previous, length, gap, lastMiss] = [[1n], [1n], 0, 1, 1n];
  for (let k = 0; k < terms.length; k++, gap++) {
    const miss = reduce(current.reduce((sum, c, back) => sum + c * (terms[k - back] ?? 0n), 0n));
    if (miss === 0n) continue;
    const scale = miss * power(lastMiss, PRIME - 2n);
    const size = Math.max(current.length, previous.length + gap);
    const next = Array.from({ length: size }, (_, at) =>
      reduce((current[at] ?? 0n) - scale * (previous[at - gap] ?? 0n)),
    );
    if (2 * length <= k) [previous, length, lastMiss, gap] = [current, k + 1 - length, miss, 0];
    current = next;
  }
  return Array.from(
    { length },
    (_, at) => reduce(PRIME / 2n - (current[at + 1] ?? 0n)) - PRIME / 2n,
  );
}
