import type { Color, LegendEntry } from "@planepath/analysis/picture";
import { byId, element } from "./dom.js";
import type { State } from "./state.js";

/** The count of runs, which comes from another worker than the picture. */
export const runsInLegend: HTMLElement = element("span");

/** Words for each colour, or for the two ends of a ramp of them. */
const NAMES: Record<LegendEntry["shows"], string[] | { ramp: [string | Node, string] }> = {
  view: { ramp: ["N in view: first", "last"] },
  n: { ramp: ["N: first", "last of the level"] },
  none: { ramp: ["A colour for each copy", ""] },
  query: { ramp: [runsInLegend, ""] },
  direction: ["east", "north", "west", "south"],
  visits: ["1 visit", "2", "3", "4"],
  hull: ["hull"],
  boundary: ["right boundary"],
  box: ["box"],
  square: ["the square that they fill"],
  marks: ["marked"],
};

function swatch(colors: readonly Color[]): HTMLElement {
  const made = element("i");
  const stops = colors.map(
    ([red, green, blue], at) =>
      `rgb(${red} ${green} ${blue}) ${(100 * at) / colors.length}% ${(100 * (at + 1)) / colors.length}%`,
  );
  made.style.background = `linear-gradient(to right, ${stops.join()})`;
  made.classList.toggle("ramp", colors.length > 1);
  return made;
}

export function showLegend(legend: readonly LegendEntry[], { path }: State): void {
  const items = legend.flatMap(({ shows, colors }) => {
    const names = NAMES[shows];
    if ("ramp" in names)
      return colors.length > 1 ? [element("li", names.ramp[0], swatch(colors), names.ramp[1])] : [];
    // A Gray path visits every point once.
    const used = shows === "visits" && path !== "ccurve" ? names.slice(0, 1) : names;
    return used.map((name, at) => element("li", swatch([colors[at]]), name));
  });
  byId("legend").replaceChildren(...items);
}
