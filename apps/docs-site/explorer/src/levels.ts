import { byId } from "./dom.js";
import { readLevel } from "./fields.js";
import { animateWith, reducedMotion } from "./motion.js";
import { onChange } from "./settings.js";
import type { Stage } from "./stage.js";
import type { State } from "./state.js";
import type { Store } from "./store.js";
import { atOtherLevel } from "./view.js";

const SECONDS_A_LEVEL = 0.7;

/** Past this level, the whole picture no longer changes to the eye. */
function grownLevel({ path, parameters }: State): number {
  return path === "ccurve" ? 20 : Math.ceil(7 / Math.log2(Number(parameters.radix ?? 2)));
}

/** The view is kept: on the same coordinates or, with the chord held level, on the same part of the shape. */
function toLevel(state: State, level: number): Partial<State> {
  if (!state.chord || level === state.level) return { level };
  return {
    level,
    mark: undefined,
    view: state.view && atOtherLevel(state.view, level - state.level),
  };
}

/** The level's field and slider, and the button that plays through the levels. */
export function addLevels(store: Store, stage: Stage): void {
  const [field, slider] = [byId("level"), byId("level-slider")];
  // Left alone, the curve would spin by 45° at each level.
  const held = (): State => ({ ...store.state, chord: store.state.path === "ccurve" || undefined });
  const slideTo = (level: number): Partial<State> => ({ ...held(), ...toLevel(held(), level) });

  onChange(store, field, () => toLevel(store.state, readLevel(field.value)));
  slider.addEventListener("input", () => store.update(slideTo(slider.valueAsNumber)));
  store.watch(["path", "parameters", "level"], (state) => {
    if (document.activeElement !== slider)
      slider.max = String(Math.max(state.level, grownLevel(state)));
    field.value = String(state.level);
    slider.value = field.value;
  });

  const name = (): string => (reducedMotion.matches ? "Next" : "Play");
  animateWith(byId("play"), name, store, stage, () => {
    const { level } = store.state;
    const last = grownLevel(store.state);
    if (reducedMotion.matches) return () => [slideTo(level < last ? level + 1 : 0), true];
    const first = level < 0.75 * last ? level : 0;
    return (seconds) => {
      const next = Math.min(last, first + Math.floor(seconds / SECONDS_A_LEVEL));
      const isNew = next !== store.state.level || store.state.chord !== held().chord;
      return [isNew ? { ...slideTo(next), view: undefined } : undefined, next === last];
    };
  });
}
