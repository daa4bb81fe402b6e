// The definition of every Gray order: the digits of N are de-interleaved into the axes, through the digit machine.
import { joinDigits, splitDigits } from "@planepath/core/internal";
import type { DigitMachine } from "./digit-machine.js";

export function pointOf(machine: DigitMachine, n: bigint): bigint[] {
  const { radix, dimensions } = machine.form;
  const digits = splitDigits(n, radix);
  const axisDigits = Array.from({ length: dimensions }, (): number[] => []);
  machine.reset();
  for (let at = 0, axis = (digits.length - 1) % dimensions; at < digits.length; at++) {
    axisDigits[axis].push(machine.forward(digits[at], axis));
    axis = (axis || dimensions) - 1;
  }
  return axisDigits.map((own) => joinDigits(own, radix));
}

/** The N of a point with no negative coordinate. It leaves the machine as it is after N's last digit. */
export function indexOf(machine: DigitMachine, point: readonly bigint[]): bigint {
  const { radix, dimensions } = machine.form;
  const axisDigits = point.map((coordinate) => splitDigits(coordinate, radix));
  const rounds = Math.max(...axisDigits.map((own) => own.length));
  const digits = new Array<number>(rounds * dimensions);
  machine.reset();
  for (let at = 0, left = rounds; left > 0; left--) {
    for (let axis = dimensions - 1; axis >= 0; axis--) {
      const own = axisDigits[axis];
      digits[at++] = machine.backward(left > own.length ? 0 : own[own.length - left], axis);
    }
  }
  return joinDigits(digits, radix);
}
