// Eight bits of N at a time. As (1+i)^8 = 16,
//   C(256 m + byte) = 16 C(m) + i^direction(m) C(byte).

import { popcount32 } from "@planepath/core/internal";
import { stepOf } from "../direction.js";
import { pointAt } from "../rule.js";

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
    const [x, y] = pointAt(BigInt(byte)).map(Number);
    for (let before = 0; before < 4; before++) {
      const [dx, dy] = stepOf(before);
      const after = (before + popcount32(byte)) & 3;
      forward[(before << 8) | byte] =
        ((dx * x - dy * y) << 24) | (((dy * x + dx * y) & 255) << 16) | (after << 8);
    }
  }
  return forward;
}

/** The forward table inverted: given the direction after a byte, its offset modulo 16 tells which byte it is. */
function buildBackward(): Uint16Array {
  const offsets = forwardTable();
  backward = new Uint16Array(16384);
  for (let at = 0; at < 1024; at++) {
    const entry = offsets[at];
    for (let carries = 0; carries < 16; carries++) {
      const carryX = (carries >> 2) - 1;
      const carryY = (carries & 3) - 1;
      // The digits are the offset less the carry into them. What does not fit in a digit is carried on.
      const x = (entry >> 24) - carryX;
      const y = ((entry << 8) >> 24) - carryY;
      backward[backwardState((entry >> 8) & 3, carryX, carryY) | ((x & 15) << 4) | (y & 15)] =
        backwardState(at >> 8, -(x >> 4), -(y >> 4)) | (at & 255);
    }
  }
  return backward;
}
