import { parseNumber } from "@planepath/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openLink, readLink, writeLink } from "../explorer/src/link.js";
import { pathOf } from "../explorer/src/state.js";

// People have links like these. What they mean must never change.
test.each([
  [
    "#tiling=arms",
    {
      path: "ccurve",
      parameters: {},
      level: 16,
      style: "lines",
      color: "none",
      overlays: [],
      tiling: "arms",
    },
  ],
  ["", { path: "ccurve", parameters: {}, level: 16, style: "lines", color: "n", overlays: [] }],
  [
    "#path=graycode",
    { path: "graycode", parameters: {}, level: 4, style: "lines", color: "n", overlays: [] },
  ],
  [
    "#path=ccurve&level=200&style=triangles&color=visits&overlay=hull,boundary,box&tiling=square-inward&mark=-3,4&x=2^95+0.5&y=-7&span=3.25",
    {
      path: "ccurve",
      parameters: {},
      level: 200,
      style: "triangles",
      color: "visits",
      overlays: ["hull", "boundary", "box"],
      tiling: "square-inward",
      mark: [-3n, 4n],
      view: { centre: [parseNumber("2^95+0.5"), parseNumber("-7")], span: 3.25 },
    },
  ],
  [
    "#path=graycode&radix=3&applyType=FsT&grayType=modular&level=2&style=arrows&color=direction&query=1,2,3,4",
    {
      path: "graycode",
      parameters: { radix: 3, applyType: "FsT", grayType: "modular" },
      level: 2,
      style: "arrows",
      color: "direction",
      overlays: [],
      query: [1n, 2n, 3n, 4n],
    },
  ],
])("the stored link %s", (link, state) => {
  expect(readLink(link)).toEqual({ state, faults: [] });
  expect(readLink(writeLink(state))).toEqual({ state, faults: [] });
});

test("a bad value is named and left out, and the rest is kept", () => {
  const { state, faults } = readLink("#level=2^99999999999&style=arrows&x=1&color=%3Cb%3E");
  expect(state).toMatchObject({ level: 16, style: "arrows" });
  expect(faults).toEqual([
    expect.stringMatching(/level.*limit/),
    expect.stringMatching(/color.*"<b>"/),
    "x, y and span go together",
  ]);
});

test("any link gives a state that makes a path, and that can be written and read again", () => {
  const keys = fc.constantFrom(
    ..."path radix applyType grayType level style color overlay tiling chord query mark x y span __proto__".split(
      " ",
    ),
  );
  const words = fc.constantFrom(
    ..."graycode constructor sF level view hull arms 0 3 -1 1.5 1e-30 1e999999999 2^9999 2^99999 1,2 1,2,3,4 % %00 , = ".split(
      " ",
    ),
  );
  const links = fc.array(fc.tuple(keys, fc.oneof(words, words, fc.string())), { maxLength: 12 });
  const property = fc.property(links, (pairs) => {
    const { state, faults } = readLink(`#${pairs.map((pair) => pair.join("=")).join("&")}`);
    expect(
      faults.every((fault) => /^[^\n]{5,250}$/.test(fault) && !/undefined|Cannot/.test(fault)),
    ).toBe(true);
    expect(pathOf(state).traits.name).toBe(state.path);
    expect(readLink(writeLink(state)).faults).toEqual([]);
  });
  fc.assert(property, { seed: 8, numRuns: 1500 });
});

test("a key that means nothing is named", () => {
  expect(readLink("#zoom=3&radix=3&level=4").faults).toEqual([
    'ccurve has no key "zoom"',
    'ccurve has no key "radix"',
  ]);
});

test("only a link with no keys opens on level 200", () => {
  for (const link of ["", "#"])
    expect(openLink(link).state).toMatchObject({ level: 200, chord: true });
  expect(openLink("#style=lines").state).toMatchObject({ level: 16, chord: undefined });
});

test("a link opens coloured by view only where that shows the same picture", () => {
  const links = ["", "#level=200", "#color=n", "#x=1&y=2&span=3", "#tiling=pair"];
  expect(links.map((link) => openLink(link).state.color)).toEqual([
    "view",
    "view",
    "n",
    "n",
    "none",
  ]);
});
