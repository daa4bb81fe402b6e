// From two 32-bit words to a bigint. An engine does this in line, where `BigInt(n)` is a call.
const wide: BigUint64Array = /* @__PURE__ */ BigUint64Array.of(1n);
const words: Int32Array = /* @__PURE__ */ (() => new Int32Array(wide.buffer))();
/** Which of the two is the low word on this processor. */
const LOW: number = /* @__PURE__ */ words.indexOf(1);

export function joinWords(high: number, low: number): bigint {
  words[LOW] = low;
  words[1 - LOW] = high;
  return wide[0];
}

/** For a safe integer that is not negative. */
export function toBigInt(value: number): bigint {
  return joinWords((value / 2 ** 32) | 0, value | 0);
}
