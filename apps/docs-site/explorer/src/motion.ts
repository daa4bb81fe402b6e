import type { State } from "./state.js";
import type { Store } from "./store.js";

export const reducedMotion: MediaQueryList = matchMedia("(prefers-reduced-motion: reduce)");

/** Gives the change for a time in seconds since the start, and whether it is the last. */
type Script = (seconds: number) => [change: Partial<State> | undefined, isLast: boolean];

/** Makes a button start and stop an animation. Anything else that changes the state stops it too. */
export function animateWith(
  button: HTMLElement,
  name: () => string,
  store: Store,
  begin: () => Script,
): void {
  let frame: number | undefined;
  const stop = (): void => {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    button.textContent = name();
  };
  button.addEventListener("click", () => {
    if (frame !== undefined) return stop();
    const [script, start] = [begin(), performance.now()];
    let ours = store.state;
    const tick = (): void => {
      if (store.state !== ours) {
        stop();
        return;
      }
      const [change, isLast] = script((performance.now() - start) / 1000);
      if (change) store.update(change);
      ours = store.state;
      if (isLast) stop();
      else frame = requestAnimationFrame(tick);
    };
    button.textContent = "Stop";
    tick();
  });
  reducedMotion.addEventListener("change", stop);
  stop();
}
