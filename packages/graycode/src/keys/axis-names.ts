// The names of axes, as both kinds of scheme meet them in options, rows and queries.
import { checkChoice, showValue } from "@planepath/core";
import { complaint } from "@planepath/core/internal";

const MAX_NAME_LENGTH = 200;

export function checkName(label: string, name: string): void {
  if (typeof name !== "string") throw new TypeError(complaint(label, "a string", name));
  if (name.trim() === "" || name.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(name)) {
    const allowed = `1 to ${MAX_NAME_LENGTH} characters, none of them a control character`;
    throw new RangeError(complaint(label, allowed, name));
  }
}

export function checkDistinct(axes: Array<{ name: string }>): void {
  const twice = axes.find(({ name }, at) => axes.findIndex((other) => other.name === name) < at);
  if (twice) throw new RangeError(`two axes are named ${showValue(twice.name)}`);
}

export function missingFromRow(name: string): TypeError {
  return new TypeError(`${name} must be in every row; ${name} is missing`);
}

/** Each axis that a query names, by its place among `names`, with the two ends that it gives. */
export function termsOf<End>(
  query: Readonly<Record<string, End | readonly [End, End] | undefined>>,
  names: string[],
): Array<[axis: number, first: End, second: End]> {
  // A Map has no entries of the kind that is read here, and would ask for every key.
  if (Object.prototype.toString.call(query) !== "[object Object]")
    throw new TypeError(complaint("query", "an object with a property for each axis", query));
  return Object.entries(query).flatMap(([name, wanted]): Array<[number, End, End]> => {
    const axis = names.indexOf(checkChoice("an axis of the query", name, names));
    if (wanted === undefined) return [];
    const ends = Array.isArray(wanted) ? wanted : [wanted, wanted];
    if (ends.length !== 2) throw new TypeError(complaint(name, "one value or a pair", wanted));
    return [[axis, ends[0], ends[1]]];
  });
}
