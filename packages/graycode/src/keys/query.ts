// From a query to the cells that it wants, for both kinds of scheme.
import { checkBetween, checkChoice, type NRange } from "@planepath/core";
import { checkOptions, compare, max, mustBe } from "@planepath/core/internal";
import type { Region } from "../paths/region.js";

const MAX_ALTERNATIVES = 10000;

/** What a query wants of one axis: one term, or any of a list of up to 10,000. */
export type AnyOf<Term> =
  | Term
  | {
      /** An empty list finds nothing. */
      readonly anyOf: readonly Term[];
    };

function alternativesOf(name: string, wanted: unknown): unknown[] {
  if (typeof wanted !== "object" || wanted === null || !("anyOf" in wanted)) return [wanted];
  checkOptions(wanted, ["anyOf"]);
  const { anyOf } = wanted;
  if (!Array.isArray(anyOf)) throw new TypeError(mustBe(`${name}.anyOf`, "a list", anyOf));
  checkBetween(`the length of ${name}.anyOf`, anyOf.length, 0, MAX_ALTERNATIVES);
  if (!anyOf.includes(undefined)) return anyOf;
  throw new TypeError(mustBe(`each of ${name}.anyOf`, "a value or a pair", undefined));
}

function union(ranges: NRange<bigint>[]): NRange<bigint>[] {
  const joined: NRange<bigint>[] = [];
  for (const [low, high] of ranges.toSorted((a, b) => compare(a[0], b[0]))) {
    const last = joined.at(-1);
    if (last && low <= last[1] + 1n) last[1] = max(last[1], high);
    else joined.push([low, high]);
  }
  return joined;
}

/** `cellsOf` takes the place of an axis among `names`, and one value or the two ends of a pair. */
export function regionOf<End>(
  query: object,
  names: string[],
  cellsOf: (axis: number, ends: End[]) => NRange<bigint>[],
): Region {
  // A Map has no entries of the kind that is read here, and would ask for every key.
  if (Object.prototype.toString.call(query) !== "[object Object]")
    throw new TypeError(mustBe("query", "an object with a property for each axis", query));
  return Object.entries(query).flatMap(([name, wanted]): Region => {
    const axis = names.indexOf(checkChoice("an axis of the query", name, names));
    if (wanted === undefined) return [];
    const cells = alternativesOf(name, wanted).flatMap((term) => {
      if (!Array.isArray(term)) return cellsOf(axis, [term as End]);
      if (term.length === 2) return cellsOf(axis, term);
      throw new TypeError(mustBe(name, "one value or a pair, or { anyOf: [...] }", term));
    });
    return [[axis, union(cells)]];
  });
}
