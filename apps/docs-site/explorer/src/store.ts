import { say } from "./dom.js";
import { openLink, writeLink } from "./link.js";
import { initialState, type State } from "./state.js";

/** Browsers refuse a page that rewrites its address on every frame. */
const LINK_DELAY = 150;

/** Changes of one kind with shorter pauses than this between them are one step of Back. */
const STEP_PAUSE = 900;

/** The one state, kept in step with the page's address. */
export class Store {
  state: State = initialState();
  private readonly listeners: Array<(state: State) => void> = [];
  private timer: number | undefined;
  private last = { kind: "", time: 0 };
  private isNewStep = false;

  /** Calls `listener` whenever one of the keys has changed. */
  watch(keys: Array<keyof State>, listener: (state: State) => void): void {
    let seen: State | undefined;
    this.listeners.push((state) => {
      const before = seen;
      seen = state;
      if (!before || keys.some((key) => before[key] !== state[key])) listener(state);
    });
  }

  start(): void {
    const load = (): void => {
      clearTimeout(this.timer);
      this.last.kind = "";
      const { state, faults } = openLink(location.hash);
      say(
        "link-message",
        faults.length > 0 ? `Part of this link was left out: ${faults.join(". ")}.` : "",
      );
      this.publish(state);
    };
    addEventListener("hashchange", load);
    load();
  }

  update(change: Partial<State>): void {
    say("link-message", "");
    this.publish({ ...this.state, ...change });
    const now = { kind: Object.keys(change).sort().join(), time: performance.now() };
    this.isNewStep ||= now.kind !== this.last.kind || now.time > this.last.time + STEP_PAUSE;
    this.last = now;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.writeAddress(), LINK_DELAY);
  }

  private writeAddress(): void {
    const link = writeLink(this.state);
    if (link === location.hash) return;
    history[this.isNewStep ? "pushState" : "replaceState"](null, "", link);
    this.isNewStep = false;
  }

  private publish(state: State): void {
    this.state = state;
    for (const listener of this.listeners) listener(state);
  }
}
