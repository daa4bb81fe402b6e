// What both kinds of scheme ask of a row and of a query.
import { checkChoice, showValue } from "@planepath/core";
import { complaint } from "@planepath/core/internal";

export function missingFromRow(name: string): TypeError {
  return new TypeError(`${showValue(name)} is missing from the row`);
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
