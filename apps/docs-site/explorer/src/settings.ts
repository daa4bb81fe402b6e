import type { TilingName } from "@planepath/analysis";
import type { Coloring, Overlay, StepStyle } from "@planepath/analysis/picture";
import type { PathParameter } from "@planepath/core";
import { attempt, byId, element, say } from "./dom.js";
import { readParameter } from "./fields.js";
import { PATHS } from "./paths.js";
import { pathOf, type State } from "./state.js";
import type { Store } from "./store.js";

/** Plain words for the options of a Gray path, and for their values. */
const WORDS: Record<string, string> = {
  radix: "Radix: the base of the digits",
  applyType: "Apply type: how N becomes X and Y",
  grayType: "Gray type: matters from radix 3 up",
  TsF: "TsF: to Gray, split, from Gray",
  Ts: "Ts: to Gray, split",
  Fs: "Fs: from Gray, split",
  FsT: "FsT: from Gray, split, to Gray",
  sT: "sT: split, to Gray",
  sF: "sF: split, from Gray",
  reflected: "Reflected: digits go up and down",
  modular: "Modular: digits go up and wrap",
};

/** Updates the state whenever a control has changed, or else shows what is wrong with its value. */
export function onChange(store: Store, control: HTMLElement, change: () => Partial<State>): void {
  control.addEventListener("change", () =>
    attempt("settings-message", () => store.update(change())),
  );
}

function parameterField(store: Store, parameter: PathParameter): HTMLElement {
  const { name, choices, minimum, maximum } = parameter;
  const control = choices
    ? element("select", ...choices.map((choice) => new Option(WORDS[choice], choice)))
    : Object.assign(element("input"), { type: "number", min: minimum, max: maximum });
  control.id = name;
  onChange(store, control, () => ({
    parameters: { ...store.state.parameters, [name]: readParameter(parameter, control.value) },
    view: undefined,
  }));
  return element("label", WORDS[name], control);
}

/** The controls for the path, its options and the look. */
export function addSettings(store: Store): void {
  const switches = [...document.querySelectorAll<HTMLInputElement>("[name=overlay]")];
  const onChoice = (id: string, change: (value: string) => Partial<State>): void =>
    onChange(store, byId(id), () => change(byId(id).value));

  byId("path").append(...Object.entries(PATHS).map(([name, { title }]) => new Option(title, name)));
  const afresh = {
    parameters: {},
    view: undefined,
    tiling: undefined,
    chord: undefined,
    query: undefined,
    mark: undefined,
  };
  onChoice("path", (path) => ({ ...afresh, path, level: PATHS[path].level, color: "view" }));
  onChange(store, byId("chord"), () => ({ chord: byId("chord").checked || undefined }));
  onChoice("style", (style) => ({ style: style as StepStyle }));
  onChoice("color", (color) => ({ color: color as Coloring }));
  onChoice("tiling", (name) => ({
    tiling: (name || undefined) as TilingName,
    color: name ? "none" : "view",
    view: undefined,
  }));
  for (const box of switches) {
    onChange(store, box, () => ({
      overlays: switches.filter((each) => each.checked).map((each) => each.value as Overlay),
    }));
  }

  store.watch(["path"], (state) => {
    byId("parameters").replaceChildren(
      ...pathOf(state).traits.parameters.map((parameter) => parameterField(store, parameter)),
    );
    for (const field of document.querySelectorAll<HTMLElement>(".curve-only"))
      field.hidden = state.path !== "ccurve";
  });
  store.watch(
    ["path", "parameters", "level", "style", "color", "tiling", "chord", "overlays"],
    (state) => {
      say("settings-message", "");
      for (const key of ["path", "style", "color", "tiling"] as const)
        byId(key).value = String(state[key] ?? "");
      for (const { name, value } of pathOf(state).traits.parameters)
        byId(name).value = String(value);
      byId("chord").checked = state.chord ?? false;
      for (const box of switches) box.checked = state.overlays.includes(box.value as Overlay);
    },
  );
}
