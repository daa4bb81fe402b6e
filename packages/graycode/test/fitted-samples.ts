// Awkward tables and queries on them, for the tests here and against the databases.
import fc from "fast-check";

const DAY = 864e5;
const START = Date.UTC(2001, 0, 1);

const letters = fc.constantFrom(..."aAbZ é'\"\\%\n\r\t0ß中\ue000\uffee😀𝒜");

export const VALUES = {
  number: fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(0, 0, 0, 1, 15, 16, -1) },
    { weight: 4, arbitrary: fc.integer({ min: -9999, max: 9999 }).map((value) => value / 100) },
    fc.constantFrom(1e-7, 1e21, -1e30, 16777217, 0.1 + 0.2, Infinity, -Infinity),
  ),
  time: fc.oneof(
    fc.integer({ min: 0, max: 400 }).map((days) => START + days * DAY),
    fc.integer({ min: -3, max: 3 }).map((away) => START + 59 * DAY + away),
    fc.integer({ min: -2e12, max: 4e12 }),
  ),
  text: fc.string({ unit: letters, minLength: 1, maxLength: 3 }),
};

/** The order of the format, by other means. */
export function naiveCompare(a, b) {
  return typeof a === "string"
    ? Buffer.compare(Buffer.from(a), Buffer.from(b))
    : a < b
      ? -1
      : Number(a > b);
}

export function rowsOf(types, size) {
  const columns = types.map((type, at) => [`c${at}`, fc.option(VALUES[type], { freq: 6 })]);
  return fc.array(fc.record(Object.fromEntries(columns), { noNullPrototype: true }), {
    minLength: 1,
    maxLength: size,
    size: "max",
  });
}

export function queriesOf(types) {
  const terms = types.map((type, at) => {
    const pairs = fc.tuple(VALUES[type], VALUES[type]).map((ends) => ends.sort(naiveCompare));
    const open = [
      pairs.map(([low]) => [low, undefined]),
      pairs.map(([, high]) => [undefined, high]),
    ];
    return [
      `c${at}`,
      fc.oneof(fc.constant(undefined), fc.constant(null), VALUES[type], pairs, ...open),
    ];
  });
  return fc.record(Object.fromEntries(terms));
}

export function matches(query, row) {
  return Object.entries(query).every(([name, wanted]) => {
    if (wanted === undefined) return true;
    if (wanted === null || row[name] === null) return wanted === row[name];
    const [low, high] = Array.isArray(wanted) ? wanted : [wanted, wanted];
    return (
      naiveCompare(low ?? row[name], row[name]) <= 0 &&
      naiveCompare(row[name], high ?? row[name]) <= 0
    );
  });
}
