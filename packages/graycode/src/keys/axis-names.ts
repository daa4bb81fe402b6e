// Axes and their names, as both kinds of scheme meet them in options and rows.
import { checkBetween, showValue } from "@planepath/core";
import { checkObject, checkOptions, mustBe } from "@planepath/core/internal";

const MAX_NAME_LENGTH = 200;

/** Accepts an axis that has a good name, and no key but the known ones. */
export function checkNamedAxis(axis: { name: string }, at: number, known: string[]): void {
  checkObject(`axes[${at}]`, axis);
  checkOptions(axis, known);
  const [label, name] = [`axes[${at}].name`, axis.name];
  if (typeof name !== "string") throw new TypeError(mustBe(label, "a string", name));
  if (name.trim() === "" || name.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(name)) {
    const allowed = `1 to ${MAX_NAME_LENGTH} characters, none of them a control character`;
    throw new RangeError(mustBe(label, allowed, name));
  }
}

/** Checks a list of axes, and gives what `read` makes of each. */
export function readAxes<Given, Axis extends { name: string }>(
  given: readonly Given[],
  most: number,
  read: (axis: Given, at: number) => Axis,
): Axis[] {
  if (!Array.isArray(given)) throw new TypeError(mustBe("axes", "a list", given));
  checkBetween("the number of axes", given.length, 1, most);
  const axes = Array.from(given, read);
  const twice = axes.find(({ name }, at) => axes.findIndex((other) => other.name === name) < at);
  if (twice) throw new RangeError(`two axes are named ${showValue(twice.name)}`);
  return axes;
}

export function missingFromRow(name: string): TypeError {
  return new TypeError(`${name} must be in every row; ${name} is missing`);
}
