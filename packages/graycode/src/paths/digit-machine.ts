import type { Stage } from "../codes/options.js";
import { carryBelow, recodeDigit } from "../codes/recode.js";
import type { Form } from "./options.js";

/**
 * A whole Gray order, one digit at a time from the top. The digits of N go to the axes in turn, the
 * lowest to axis 0. Leading zeros leave every carry at 0, so any number of them may come first.
 */
export class DigitMachine {
  /** How many values one carry takes. */
  readonly carryValues: number;
  // All that the digits so far mean for the digits to come.
  carryN = 0;
  readonly carries: Int32Array;

  constructor(readonly form: Form) {
    this.carryValues = form.modular ? form.radix : 2;
    this.carries = new Int32Array(form.dimensions);
  }

  /** The carries as one number, which is exact for a few axes. */
  get state(): number {
    const { carries, carryValues } = this;
    let state = 0;
    for (let axis = carries.length - 1; axis >= 0; axis--)
      state = state * carryValues + carries[axis];
    return state * carryValues + this.carryN;
  }

  set state(state: number) {
    const { carries, carryValues } = this;
    this.carryN = (state % carryValues) | 0;
    for (let axis = 0, rest = state; axis < carries.length; axis++) {
      rest = Math.floor(rest / carryValues);
      carries[axis] = rest % carryValues;
    }
  }

  reset(): void {
    this.carryN = 0;
    for (let axis = 0; axis < this.carries.length; axis++) this.carries[axis] = 0;
  }

  /** Takes a digit of N and gives the digit of the axis whose turn it is. */
  forward(digit: number, axis: number): number {
    return this.recodeAxis(this.recodeN(digit, this.form.before), axis, this.form.after);
  }

  /** Takes a digit of the axis whose turn it is, and gives the digit of N. */
  backward(digit: number, axis: number): number {
    return this.recodeN(this.recodeAxis(digit, axis, -this.form.after | 0), -this.form.before | 0);
  }

  private recodeN(digit: number, stage: Stage): number {
    const { radix, modular } = this.form;
    const output = recodeDigit(digit, this.carryN, stage, radix, modular);
    this.carryN = carryBelow(digit, output, this.carryN, stage, modular);
    return output;
  }

  private recodeAxis(digit: number, axis: number, stage: Stage): number {
    const { radix, modular } = this.form;
    const carry = this.carries[axis];
    const output = recodeDigit(digit, carry, stage, radix, modular);
    this.carries[axis] = carryBelow(digit, output, carry, stage, modular);
    return output;
  }
}
