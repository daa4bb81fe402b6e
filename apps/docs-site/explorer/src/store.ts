import { say } from "./dom.js";
import { readLink, writeLink } from "./link.js";
import { initialState, type State } from "./state.js";

/** Browsers refuse a page that rewrites its address on every frame. */
const LINK_DELAY = 150;

/** The one state, kept in step with the page's address. */
export class Store {
  state: State = initialState();
  private readonly listeners: Array<(state: State) => void> = [];
  private timer: number | undefined;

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
      const { state, faults } = readLink(location.hash);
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
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => history.replaceState(null, "", writeLink(this.state)),
      LINK_DELAY,
    );
  }

  private publish(state: State): void {
    this.state = state;
    for (const listener of this.listeners) listener(state);
  }
}
