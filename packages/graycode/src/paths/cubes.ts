// The blocks that a descent starts from: cubes whose side is a power of the radix.
import type { NRange } from "@planepath/core";
import { compare, max, splitDigits } from "@planepath/core/internal";
import { GrayBlock, Place } from "./blocks.js";
import { DigitMachine } from "./digit-machine.js";
import { indexOf } from "./interleave.js";
import type { Form } from "./options.js";

/** The cube under `top` that is so many cubes along each axis. */
function cubeAt(top: Place, position: readonly bigint[]): GrayBlock {
  const { machine } = top;
  const radix = BigInt(machine.form.radix);
  const [side, size] = [top.length * radix, top.weight * radix];
  const first = indexOf(machine, position) * size;
  const sides = position.map((along, axis) => ({
    min: along * side,
    max: (along + 1n) * side - 1n,
    carry: machine.carries[axis],
  }));
  return new GrayBlock(first, first + size - 1n, sides, top, machine.carryN);
}

function topPlace(form: Form, level: number): Place {
  return new Place(new DigitMachine(form), form.dimensions * Math.max(level, 1) - 1);
}

export function levelCube(form: Form, level: number): GrayBlock {
  const cube = cubeAt(topPlace(form, level), new Array(form.dimensions).fill(0n));
  return level > 0 ? cube : firstHolding(cube, 0n);
}

export function rootBlock(form: Form, n: bigint): GrayBlock {
  const level = Math.ceil(splitDigits(n, form.radix).length / form.dimensions);
  return firstHolding(levelCube(form, level), n);
}

function firstHolding(cube: GrayBlock, n: bigint): GrayBlock {
  let block = cube;
  while (block.last > 0n) {
    const [early] = block.split();
    if (early.last < n) break;
    block = early;
  }
  return block;
}

/** The level of cubes that are as large as a box, and whose edges cut it on two axes at most. */
export function levelOver(radix: number, box: readonly NRange<bigint>[]): number {
  const span = box.reduce((most, [lo, hi]) => max(most, hi - max(lo, 0n)), 1n);
  for (let level = splitDigits(span, radix).length; ; level *= 2) {
    const side = BigInt(radix) ** BigInt(level);
    if (box.length <= 2 || box.filter(([lo, hi]) => max(lo, 0n) / side < hi / side).length <= 2)
      return level;
  }
}

/** Up to four cubes, in order of N, that hold every point of a box. */
export function cubesOver(form: Form, box: readonly NRange<bigint>[]): GrayBlock[] {
  if (box.some(([, hi]) => hi < 0n)) return [];
  const top = topPlace(form, levelOver(form.radix, box));
  const side = top.length * BigInt(form.radix);
  let positions: bigint[][] = [[]];
  for (const [lo, hi] of box) {
    const [near, far] = [max(lo, 0n) / side, hi / side];
    const through = (along: bigint): bigint[][] => positions.map((start) => [...start, along]);
    positions = near < far ? [...through(near), ...through(far)] : through(near);
  }
  return positions
    .map((position) => cubeAt(top, position))
    .sort((a, b) => compare(a.first, b.first));
}
