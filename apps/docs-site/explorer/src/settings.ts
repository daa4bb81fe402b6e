import type { TilingName } from "@planepath/analysis";
import type { Coloring, Overlay, StepStyle } from "@planepath/analysis/picture";
import type { PathParameter } from "@planepath/core";
import { attempt, byId, element, say } from "./dom.js";
import { readLevel, readParameter } from "./fields.js";
import { PATHS } from "./paths.js";
import { pathOf, type State } from "./state.js";
import type { Store } from "./store.js";

function parameterField(store: Store, parameter: PathParameter): HTMLElement {
  const { name, choices, minimum, maximum } = parameter;
  const control = choices
    ? element("select", ...choices.map((choice) => new Option(choice)))
    : Object.assign(element("input"), { type: "number", min: minimum, max: maximum });
  control.id = name;
  control.addEventListener("change", () =>
    attempt("settings-message", () => {
      store.update({
        parameters: { ...store.state.parameters, [name]: readParameter(parameter, control.value) },
        view: undefined,
      });
    }),
  );
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return element("label", words[0].toUpperCase() + words.slice(1), control);
}

/** The controls for the path, its options, the level and the look. */
export function addSettings(store: Store): void {
  const switches = [...document.querySelectorAll<HTMLInputElement>("[name=overlay]")];
  const onChange = (id: string, change: (value: string) => Partial<State>): void =>
    byId(id).addEventListener("change", () =>
      attempt("settings-message", () => store.update(change(byId(id).value))),
    );

  byId("path").append(...Object.entries(PATHS).map(([name, { title }]) => new Option(title, name)));
  const afresh = {
    parameters: {},
    view: undefined,
    tiling: undefined,
    query: undefined,
    mark: undefined,
  };
  onChange("path", (path) => ({ ...afresh, path, level: PATHS[path].level, color: "n" }));
  onChange("level", (text) => ({ level: readLevel(text), view: undefined }));
  onChange("style", (style) => ({ style: style as StepStyle }));
  onChange("color", (color) => ({ color: color as Coloring }));
  onChange("tiling", (name) => ({
    tiling: (name || undefined) as TilingName,
    color: name ? "none" : "n",
    view: undefined,
  }));
  for (const box of switches) {
    box.addEventListener("change", () =>
      store.update({
        overlays: switches.filter((each) => each.checked).map((each) => each.value as Overlay),
      }),
    );
  }

  store.watch(["path"], (state) => {
    byId("parameters").replaceChildren(
      ...pathOf(state).traits.parameters.map((parameter) => parameterField(store, parameter)),
    );
    byId("tiling-field").hidden = state.path !== "ccurve";
  });
  store.watch(["path", "parameters", "level", "style", "color", "tiling", "overlays"], (state) => {
    say("settings-message", "");
    for (const key of ["path", "level", "style", "color", "tiling"] as const)
      byId(key).value = String(state[key] ?? "");
    for (const { name, value } of pathOf(state).traits.parameters) byId(name).value = String(value);
    for (const box of switches) box.checked = state.overlays.includes(box.value as Overlay);
  });
}
