import assert from "node:assert/strict";

/**
 * @typedef {object} Row
 * @property {string} work
 * @property {string} ours
 * @property {string} peer
 * @property {number} [ratio]
 * @property {number} [atLeast] The ratio to reach, where more is better.
 * @property {number} [atMost] The ratio to stay under, where less is better.
 */

/**
 * The nanoseconds of the best round of each piece of work, as other load only ever adds time. They
 * take turns, and each must give the same result every round.
 * @param {Array<() => unknown>} works
 */
export function race(works, rounds = 15, warmUps = 3) {
  const results = works.map((work) => work());
  const times = works.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    works.forEach((work, at) => {
      const start = process.hrtime.bigint();
      const result = work();
      if (round >= 0) times[at].push(Number(process.hrtime.bigint() - start));
      assert.deepEqual(result, results[at]);
    });
  }
  return works.map((_, at) => ({ ns: Math.min(...times[at]), result: results[at] }));
}

/** @param {number} ns */
export function duration(ns) {
  const [unit, size] = [
    ["s", 1e9],
    ["ms", 1e6],
    ["µs", 1e3],
  ].find(([, least]) => ns >= least) ?? ["ns", 1];
  return `${Number((ns / size).toPrecision(3))} ${unit}`;
}

/** @returns {Row} */
export function faster(work, ours, peerName, peer, atLeast) {
  return {
    work,
    ours: duration(ours),
    peer: `${peerName} ${duration(peer)}`,
    ratio: peer / ours,
    atLeast,
  };
}

/** @returns {Row} */
export function within(work, ours, peerName, peer, atMost) {
  return {
    work,
    ours: duration(ours),
    peer: `${peerName} ${duration(peer)}`,
    ratio: ours / peer,
    atMost,
  };
}

/**
 * A time with nothing to set it against.
 * @returns {Row}
 */
export function timed(work, ours) {
  return { work, ours: duration(ours), peer: "" };
}
