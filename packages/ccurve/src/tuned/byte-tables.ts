// Eight bits of N at a time. As (1+i)^8 = 16,
//   C(256 m + byte) = 16 C(m) + i^direction(m) C(byte).

import { popcount32 } from "@planepath/core/internal";
import { stepOf } from "../direction.js";
import { pointAt, takeLowBit } from "../rule.js";

let forward: Int32Array | undefined;
let backward: Uint16Array | undefined;

/**
 * At `direction << 8 | byte`, for the direction that the higher bytes leave: the byte's offset in X
 * (bits 24 to 31) and in Y (16 to 23), both signed, and the direction after it (8 and 9).
 */
export function forwardTable(): Int32Array {
  return forward ?? buildForward();
}

/**
 * At `state << 8 | x << 4 | y`, for one hexadecimal digit of X and of Y: `next state << 8 | byte`,
 * with the one byte whose offset has those remainders. See `backwardState`.
 */
export function backwardTable(): Uint16Array {
  return backward ?? buildBackward();
}

/** Going from low digits to high: the direction after this byte, and carries from −1 to 2. Shifted into place. */
export function backwardState(direction: number, carryX: number, carryY: number): number {
  return (direction << 8) | ((carryX & 3) << 10) | ((carryY & 3) << 12);
}

function buildForward(): Int32Array {
  forward = new Int32Array(1024);
  for (let byte = 0; byte < 256; byte++) {
    const [x, y] = pointAt(byte);
    for (let before = 0; before < 4; before++) {
      const [dx, dy] = stepOf(before);
      const after = (before + popcount32(byte)) & 3;
      forward[(before << 8) | byte] =
        ((dx * x - dy * y) << 24) | (((dy * x + dx * y) & 255) << 16) | (after << 8);
    }
  }
  return forward;
}

function buildBackward(): Uint16Array {
  backward = new Uint16Array(16384);
  for (let digits = 0; digits < 1024; digits++) {
    const from = { x: (digits >> 4) & 15, y: digits & 15, direction: digits >> 8 };
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) byte |= takeLowBit(from) << bit;
    // What is left is the carry. A carry into these digits may have wrapped them, by 16.
    for (let carries = 0; carries < 16; carries++) {
      const [carryX, carryY] = [(carries >> 2) - 1, (carries & 3) - 1];
      const [x, y] = [((digits >> 4) & 15) - carryX, (digits & 15) - carryY];
      backward[backwardState(digits >> 8, carryX, carryY) | ((x & 15) << 4) | (y & 15)] =
        backwardState(from.direction, from.x - (x >> 4), from.y - (y >> 4)) | byte;
    }
  }
  return backward;
}
