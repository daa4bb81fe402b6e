// (1+i)^8 = (i−1)^8 = 16, so eight complex digits match one hexadecimal digit of X and of Y.
// Hexadecimal text is the one form that a bigint turns into and out of in linear time.

/** The low `count` hexadecimal digits of `value` in two's complement, low to high. */
export function toNibbles(value: bigint, count: number): Uint8Array {
  const hex = BigInt.asUintN(4 * count, value).toString(16);
  const nibbles = new Uint8Array(count);
  for (let at = 0; at < hex.length; at++) {
    const code = hex.charCodeAt(hex.length - 1 - at);
    nibbles[at] = code - (code > 57 ? 87 : 48);
  }
  return nibbles;
}

/** The sum of `terms[k] * 16^k`, for small terms of either sign. */
export function sumNibbles(terms: Int32Array): bigint {
  const codes = new Array<number>(terms.length);
  let carry = 0;
  for (let at = 0; at < terms.length; at++) {
    carry += terms[at];
    const nibble = carry & 15;
    codes[terms.length - 1 - at] = nibble + (nibble > 9 ? 87 : 48);
    carry >>= 4;
  }
  let hex = "0x0";
  for (let at = 0; at < codes.length; at += 4096) {
    hex += String.fromCharCode(...codes.slice(at, at + 4096));
  }
  return BigInt(hex) + (BigInt(carry) << BigInt(4 * terms.length));
}
