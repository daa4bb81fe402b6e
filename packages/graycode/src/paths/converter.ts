import type { Point } from "@planepath/core";
import { type Shortcuts, toBigInt, toNumber } from "@planepath/core/internal";
import { DigitMachine } from "./digit-machine.js";
import { indexOf, pointOf } from "./interleave.js";
import type { Form } from "./options.js";

/** The definition of interleave.ts in doubles, as far as they are exact. The converters in ../tuned build on it. */
export class Converter {
  /** For a plane path of this form. */
  readonly shortcuts: Shortcuts = {};
  protected readonly machine: DigitMachine;

  constructor(readonly form: Form) {
    this.machine = new DigitMachine(form);
  }

  pointOf(n: number): number[] {
    const { machine } = this;
    const { radix, dimensions } = this.form;
    const point: number[] = [];
    while (point.length < dimensions) point.push(0);
    let place = 1;
    let axis = 0;
    for (; place * radix <= n; place *= radix) axis = axis + 1 < dimensions ? axis + 1 : 0;
    machine.reset();
    for (let rest = n; place >= 1; place /= radix, axis = (axis || dimensions) - 1) {
      const digit = Math.floor(rest / place);
      rest -= digit * place;
      point[axis] = point[axis] * radix + machine.forward(digit | 0, axis);
    }
    return point;
  }

  /** For coordinates that are not negative. It is rounded only if it is past 2^53 − 1. */
  indexOf(point: ArrayLike<number>): number {
    const { machine } = this;
    const { radix, dimensions } = this.form;
    let place = 1;
    for (let axis = 0; axis < dimensions; axis++)
      while (place * radix <= point[axis]) place *= radix;
    machine.reset();
    let n = 0;
    for (; place >= 1; place /= radix) {
      for (let axis = dimensions - 1; axis >= 0; axis--) {
        const upToHere = Math.floor(point[axis] / place);
        const digit = upToHere - Math.floor(upToHere / radix) * radix;
        n = n * radix + machine.backward(digit | 0, axis);
      }
    }
    return n;
  }

  /** The N of a point of safe integers, however large it is. */
  keyOf(point: ArrayLike<number>): bigint {
    const n = this.indexOf(point);
    return n < 2 ** 53 ? toBigInt(n) : indexOf(this.machine, Array.from(point, toBigInt));
  }

  bigPointOf(n: bigint): bigint[] {
    // With one axis, the coordinate can be radix times as large as N.
    const isSmall = n <= (this.form.dimensions > 1 ? 0x1fffffffffffffn : 0xfffffffffn);
    return isSmall ? this.pointOf(toNumber(n)).map(toBigInt) : pointOf(this.machine, n);
  }

  bigIndexOf(point: readonly bigint[]): bigint {
    const isSmall = point.every((value) => value <= 0x1fffffffffffffn);
    return isSmall ? this.keyOf(point.map(toNumber)) : indexOf(this.machine, point);
  }

  // The same in the plane, where they can do without lists.

  locate(n: number): Point {
    return this.pointOf(n) as Point;
  }

  find(x: number, y: number): number {
    return this.indexOf([x, y]);
  }

  locateBig(n: bigint): Point<bigint> {
    return this.bigPointOf(n) as Point<bigint>;
  }

  findBig(x: bigint, y: bigint): bigint {
    return this.bigIndexOf([x, y]);
  }

  keyAt(x: number, y: number): bigint {
    const n = this.find(x, y);
    return n < 2 ** 53 ? toBigInt(n) : this.findBig(toBigInt(x), toBigInt(y));
  }
}
