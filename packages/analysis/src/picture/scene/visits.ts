import type { Point } from "@planepath/core";
import { bigLength } from "@planepath/core/internal";
import { pixelToCell } from "../viewport.js";
import type { Tracer } from "./tracer.js";

/** How often the traced copies visit the vertex at a pixel position, from 1 up. */
export function countVisits(tracer: Tracer): (x: number, y: number) => number {
  const { projection, subject, detail, stepLength, margin } = tracer;
  const most = subject.path.traits.maxVisits;
  if (most === 1 || stepLength < 0.5) return () => 1;

  // The vertices lie on a square lattice whose side is the chord. Rounding to it undoes the projection.
  const { width, height } = projection.viewport;
  const shift = BigInt(bigLength(detail.stride) >> 1);
  const middle = pixelToCell(projection.viewport, width / 2, height / 2).map(
    (value) => (value >> shift) << shift,
  );
  const [originX, originY] = projection.pixel(middle as Point<bigint>);
  const [[chordX, chordY], [eastX, eastY]] = [detail.chord, projection.east()];
  const sideX = (chordX * eastX + chordY * eastY) / stepLength ** 2;
  const sideY = (chordX * eastY - chordY * eastX) / stepLength ** 2;
  const reach = Math.ceil(Math.hypot(width / 2 + margin, height / 2 + margin) / stepLength) + 6;
  const indexOf = (x: number, y: number): number => {
    const along = Math.round((x - originX) * sideX + (y - originY) * sideY);
    const across = Math.round((y - originY) * sideX - (x - originX) * sideY);
    return (along + reach) * 2 * reach + across + reach;
  };

  const stepEnds = new Uint8ClampedArray(4 * reach * reach);
  const step = (x0: number, y0: number, x1: number, y1: number): void => {
    stepEnds[indexOf(x0, y0)]++;
    stepEnds[indexOf(x1, y1)]++;
  };
  for (const copy of subject.copies) tracer.trace(copy, { step });
  return (x, y) => Math.max(1, Math.min(most, (stepEnds[indexOf(x, y)] + 1) >> 1));
}
