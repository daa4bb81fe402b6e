/**
 * The same random 32-bit words on every run (Marsaglia's xorshift).
 * @param {number} count
 * @param {number} seed
 */
export function seededWords(count, seed) {
  const words = new Uint32Array(count);
  let state = Math.imul(seed, 0x9e3779b1);
  for (let at = 0; at < count; at++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    words[at] = state;
  }
  return words;
}

/** A random bigint of about so many bits. */
export function seededBigint(bits, seed) {
  const words = seededWords(Math.ceil(bits / 32), seed);
  return words.reduce((value, word) => (value << 32n) | BigInt(word), 1n);
}
