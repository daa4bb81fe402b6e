import { showValue } from "@planepath/core";
import { AmbiguityError } from "../ambiguity.js";

/** A currency sign or %, before the digits or after them. */
const UNIT = /(?<=^[-+]?)[\p{Sc}%]\s*(?=[-+.,\d])|(?<=\d)\s*[\p{Sc}%]$/u;

export function unitOf(text: string): string {
  return UNIT.exec(text)?.[0].trim() ?? "";
}

export function withoutUnit(text: string): string {
  return text.replace(UNIT, "");
}

/** Sees that a column's numbers all have the same unit, or all have none. Else $5 and €5, or 5% and 5, would be one value. */
export class ColumnUnit {
  /** Empty if the numbers have none. */
  sign: string | undefined;
  private first = "";

  check(text: string): void {
    const sign = unitOf(text);
    if (this.sign === undefined) [this.sign, this.first] = [sign, text];
    if (sign === this.sign) return;
    // If the first number may be the wrong one, skipping this row could mean skipping all the rows after it.
    const Fault = this.sign === "" ? Error : AmbiguityError;
    throw new Fault(`has another unit than the earlier ${showValue(this.first)}`);
  }
}
