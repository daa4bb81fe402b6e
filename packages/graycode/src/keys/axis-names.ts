// The names of axes, as both kinds of scheme meet them in options and rows.
import { showValue } from "@planepath/core";
import { mustBe } from "@planepath/core/internal";

const MAX_NAME_LENGTH = 200;

export function checkName(label: string, name: string): void {
  if (typeof name !== "string") throw new TypeError(mustBe(label, "a string", name));
  if (name.trim() === "" || name.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(name)) {
    const allowed = `1 to ${MAX_NAME_LENGTH} characters, none of them a control character`;
    throw new RangeError(mustBe(label, allowed, name));
  }
}

export function checkDistinct(axes: Array<{ name: string }>): void {
  const twice = axes.find(({ name }, at) => axes.findIndex((other) => other.name === name) < at);
  if (twice) throw new RangeError(`two axes are named ${showValue(twice.name)}`);
}

export function missingFromRow(name: string): TypeError {
  return new TypeError(`${name} must be in every row; ${name} is missing`);
}
