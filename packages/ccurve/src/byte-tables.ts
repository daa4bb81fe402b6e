// Eight bits of N at a time. As (1+i)^8 = 16,
//   C(256 m + byte) = 16 C(m) + i^direction(m) C(byte).

const FORWARD_SIZE = 1024;

let tables: Int32Array | undefined;

/**
 * Two tables in one array. An entry packs, from the top: dx and dy (a signed byte each), six spare
 * bits, a direction (two bits) and the byte of N.
 *
 * - Forward, at `direction(m) << 8 | byte`: the offset, and the direction after the byte.
 * - Backward, at `1024 | direction after << 8 | (x & 15) << 4 | (y & 15)`: the one byte whose offset
 *   has those remainders, and the direction before it.
 */
export function byteTables(): Int32Array {
  return tables ?? buildTables();
}

function buildTables(): Int32Array {
  tables = new Int32Array(2 * FORWARD_SIZE);
  for (let before = 0; before < 4; before++) {
    let x = 0;
    let y = 0;
    for (let byte = 0; byte < 256; byte++) {
      let after = before;
      for (let bits = byte; bits > 0; bits &= bits - 1) after = (after + 1) & 3;
      const entry = (x << 24) | ((y & 255) << 16) | byte;
      tables[(before << 8) | byte] = entry | (after << 8);
      tables[backwardIndex(after << 8, x, y)] = entry | (before << 8);
      if (after & 1) y += 2 - after;
      else x += 1 - after;
    }
  }
  return tables;
}

/** `entry` is the entry before, of which only the direction counts. */
export function forwardIndex(entry: number, byte: number): number {
  return (entry & 0x300) | byte;
}

export function backwardIndex(entry: number, x: number, y: number): number {
  return FORWARD_SIZE | (entry & 0x300) | ((x & 15) << 4) | (y & 15);
}

export function entryX(entry: number): number {
  return entry >> 24;
}

export function entryY(entry: number): number {
  return (entry << 8) >> 24;
}

export function entryDirection(entry: number): number {
  return (entry >> 8) & 3;
}
