// People keep these links. A key may be added, but none may change its meaning or its default.
import { PICTURE_CHOICES } from "@planepath/analysis/picture";
import { formatDecimal, type Point, showValue } from "@planepath/core";
import {
  messageOf,
  readChoice,
  readIntegers,
  readLevel,
  readParameter,
  readPlace,
} from "./fields.js";
import { PATHS } from "./paths.js";
import { initialState, pathOf, type Rectangle, type State } from "./state.js";

/** From one unit across to past the largest picture. */
const SPANS = [0, 16400];

function readSpan(text: string): number {
  const span = Number(formatDecimal(readPlace("span", text), 12));
  if (span >= SPANS[0] && span <= SPANS[1]) return span;
  throw new RangeError(`span must be from ${SPANS.join(" to ")}`);
}

/** The state in a link's fragment. What cannot be read keeps its default, and is named in `faults`. */
export function readLink(fragment: string): { state: State; faults: string[] } {
  // A plus sign belongs to a number such as 2^53+1; it is never a space.
  const values = new URLSearchParams(fragment.replace(/^#/, "").replaceAll("+", "%2B"));
  const faults: string[] = [];
  const unread = new Set(values.keys());
  const read = <T>(key: string, parse: (text: string) => T): T | undefined => {
    unread.delete(key);
    const text = values.get(key);
    try {
      return text === null ? undefined : parse(text);
    } catch (error) {
      const message = messageOf(error);
      faults.push(message.startsWith(key) ? message : `${key}: ${message}`);
      return undefined;
    }
  };
  const choice = <T extends string>(key: string, ...choices: T[]): T | undefined =>
    read(key, (text) => readChoice(key, text, choices));

  const state = initialState(choice("path", ...Object.keys(PATHS)));
  for (const parameter of pathOf(state).traits.parameters) {
    const value = read(parameter.name, (text) => readParameter(parameter, text));
    if (value !== undefined) state.parameters[parameter.name] = value;
  }
  state.level = read("level", readLevel) ?? state.level;
  state.style = choice("style", ...PICTURE_CHOICES.style) ?? state.style;
  state.overlays =
    read("overlay", (text) =>
      text.split(",").map((part) => readChoice("overlay", part, PICTURE_CHOICES.overlays)),
    ) ?? [];
  if (state.path === "ccurve") {
    state.tiling = choice("tiling", ...PICTURE_CHOICES.tiling);
    state.chord = choice("chord", "level") && true;
  }
  state.color =
    choice("color", ...PICTURE_CHOICES.colorBy) ?? (state.tiling ? "none" : state.color);
  state.query = read("query", (text) => readIntegers(["X1", "Y1", "X2", "Y2"], text) as Rectangle);
  state.mark = read("mark", (text) => readIntegers(["X", "Y"], text) as Point<bigint>);

  const [x, y] = ["x", "y"].map((key) => read(key, (text) => readPlace(key, text)));
  const span = read("span", readSpan);
  const given = ["x", "y", "span"].filter((key) => values.has(key)).length;
  if (x && y && span !== undefined) state.view = { centre: [x, y], span };
  else if (given > 0 && given < 3) faults.push("x, y and span go together");
  for (const key of unread) faults.push(`${state.path} has no key ${showValue(key)}`);
  return { state, faults };
}

/** What a link with no keys opens: the picture of the front page. */
export const OPENING = "#level=200&chord=level&color=view";

/**
 * As `readLink`, with the explorer's own defaults: `OPENING` for an empty link, and colouring by view. On a
 * whole level, that colouring looks the same as by N.
 */
export function openLink(fragment: string): { state: State; faults: string[] } {
  const { state, faults } = readLink(/^#?$/.test(fragment) ? OPENING : fragment);
  const isOpen = state.color === "n" && !state.view && !/[#&]color=/.test(fragment);
  return { state: isOpen ? { ...state, color: "view" } : state, faults };
}

export function writeLink(state: State): string {
  const { path, parameters, level, view, style, color, overlays, tiling, query, mark } = state;
  const place = view && {
    x: formatDecimal(view.centre[0]),
    y: formatDecimal(view.centre[1]),
    span: Number(view.span.toFixed(6)),
  };
  const entries = Object.entries({
    path,
    ...parameters,
    level,
    style,
    color,
    overlay: overlays.join(),
    tiling,
    chord: state.chord && "level",
    query,
    mark,
    ...place,
  });
  const pairs = entries
    .filter(([, value]) => value !== undefined && value !== "")
    .map(([key, value]) => `${key}=${value}`);
  return `#${pairs.join("&")}`;
}
