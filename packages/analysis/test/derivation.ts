// Tools for deriving a count from the doubling rule, which gives every directed unit segment one parent.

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

/** How many there are of each kind, at each level. Level 0 has one of each of the first kinds. */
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
