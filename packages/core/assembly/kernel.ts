// AssemblyScript. Memory is laid out by src/tuned/block-copier.ts.

/** target[i] = (source[i] ^ mask) + shift over 32-bit lanes; `bytes` is a multiple of 64. */
export function copy(source: usize, target: usize, bytes: usize, mask: i32, shift: i32): void {
  const masks = i32x4.splat(mask);
  const shifts = i32x4.splat(shift);
  for (let at: usize = 0; at < bytes; at += 64) {
    const from = source + at;
    const to = target + at;
    v128.store(to, i32x4.add(v128.xor(v128.load(from), masks), shifts));
    v128.store(to, i32x4.add(v128.xor(v128.load(from, 16), masks), shifts), 16);
    v128.store(to, i32x4.add(v128.xor(v128.load(from, 32), masks), shifts), 32);
    v128.store(to, i32x4.add(v128.xor(v128.load(from, 48), masks), shifts), 48);
  }
}
