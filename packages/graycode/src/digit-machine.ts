import type { Form, Stage } from "./options.js";
import { carryBelow, recodeDigit } from "./recode.js";

/**
 * A whole path, one digit at a time from the top. The digits of N go to Y and X in turn, the lowest
 * to X. Leading zeros leave the state at 0, so any number of them may come first.
 */
export class DigitMachine {
  readonly form: Form;
  /** How many values one carry takes. */
  readonly carries: number;
  private carryN = 0;
  private carryX = 0;
  private carryY = 0;

  constructor(form: Form) {
    this.form = form;
    this.carries = form.modular ? form.radix : 2;
  }

  /** All that the digits so far mean for the digits to come. */
  get state(): number {
    return this.carryN + this.carries * (this.carryX + this.carries * this.carryY);
  }

  set state(state: number) {
    const axes = Math.floor(state / this.carries);
    this.carryN = (state - axes * this.carries) | 0;
    this.carryY = (axes / this.carries) | 0;
    this.carryX = (axes - this.carryY * this.carries) | 0;
  }

  /** Takes a digit of N and gives the digit of X or Y. */
  forward(digit: number, isY: boolean): number {
    return this.recodeAxis(this.recodeN(digit, this.form.before), isY, this.form.after);
  }

  /** Takes a digit of X or Y and gives the digit of N. */
  backward(digit: number, isY: boolean): number {
    return this.recodeN(this.recodeAxis(digit, isY, -this.form.after | 0), -this.form.before | 0);
  }

  private recodeN(digit: number, stage: Stage): number {
    const { radix, modular } = this.form;
    const output = recodeDigit(digit, this.carryN, stage, radix, modular);
    this.carryN = carryBelow(digit, output, this.carryN, stage, modular);
    return output;
  }

  private recodeAxis(digit: number, isY: boolean, stage: Stage): number {
    const { radix, modular } = this.form;
    const carry = isY ? this.carryY : this.carryX;
    const output = recodeDigit(digit, carry, stage, radix, modular);
    const below = carryBelow(digit, output, carry, stage, modular);
    if (isY) this.carryY = below;
    else this.carryX = below;
    return output;
  }
}
