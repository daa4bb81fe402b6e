import type { Point } from "@planepath/core";
import { joinDigits, splitDigits, type WordLocator } from "@planepath/core/internal";
import { DigitMachine } from "../digit-machine.js";
import type { Form } from "../options.js";

/** Converts one digit at a time. It serves every form, and the tuned converters build on it. */
export class DigitConverter {
  readonly form: Form;
  readonly locateWord?: WordLocator;
  protected readonly machine: DigitMachine;

  constructor(form: Form) {
    this.form = form;
    this.machine = new DigitMachine(form);
  }

  locate(n: number): Point {
    const { machine } = this;
    const { radix } = this.form;
    let place = 1;
    let isY = false;
    for (; place * radix <= n; isY = !isY) place *= radix;
    machine.state = 0;
    let x = 0;
    let y = 0;
    for (let rest = n; place >= 1; place /= radix, isY = !isY) {
      const digit = Math.floor(rest / place);
      rest -= digit * place;
      if (isY) y = y * radix + machine.forward(digit, true);
      else x = x * radix + machine.forward(digit, false);
    }
    return [x, y];
  }

  /** For coordinates that are not negative. */
  find(x: number, y: number): number {
    const { machine } = this;
    const { radix } = this.form;
    let place = 1;
    while (place * radix <= Math.max(x, y)) place *= radix;
    machine.state = 0;
    let n = 0;
    for (; place >= 1; place /= radix) {
      n = n * radix + machine.backward(Math.floor(y / place) % radix, true);
      n = n * radix + machine.backward(Math.floor(x / place) % radix, false);
    }
    return n;
  }

  locateBig(n: bigint): Point<bigint> {
    const { machine } = this;
    const { radix } = this.form;
    const digits = splitDigits(n, radix);
    const xs = new Array<number>((digits.length + 1) >> 1);
    const ys = new Array<number>(digits.length >> 1);
    machine.state = 0;
    for (let at = 0; at < digits.length; at++) {
      const isY = (digits.length - at) % 2 === 0;
      (isY ? ys : xs)[at >> 1] = machine.forward(digits[at], isY);
    }
    return [joinDigits(xs, radix), joinDigits(ys, radix)];
  }

  /** For coordinates that are not negative. */
  findBig(x: bigint, y: bigint): bigint {
    return this.findWithState(x, y)[0];
  }

  /** N, and the machine's state after its last digit. */
  findWithState(x: bigint, y: bigint): [n: bigint, state: number] {
    const { machine } = this;
    const { radix } = this.form;
    const [xs, ys] = [splitDigits(x, radix), splitDigits(y, radix)];
    const digits = new Array<number>(2 * Math.max(xs.length, ys.length));
    machine.state = 0;
    for (let at = 0, left = digits.length >> 1; left > 0; left--) {
      digits[at++] = machine.backward(left > ys.length ? 0 : ys[ys.length - left], true);
      digits[at++] = machine.backward(left > xs.length ? 0 : xs[xs.length - left], false);
    }
    return [joinDigits(digits, radix), machine.state];
  }
}
