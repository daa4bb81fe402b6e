import { pixelToCell } from "@planepath/analysis/picture";
import { attempt, byId, element, say, withNumbers } from "./dom.js";
import { readIntegers } from "./fields.js";
import { runsInLegend } from "./legend.js";
import { JobRunner } from "./runner.js";
import type { Stage } from "./stage.js";
import type { Rectangle } from "./state.js";
import type { Store } from "./store.js";

function listRuns(store: Store): void {
  const runner = new JobRunner("runs", {
    done({ runs, hasMore }, { query }): void {
      const count = hasMore
        ? `The first ${runs.length} runs`
        : `${runs.length} run${runs.length === 1 ? "" : "s"}`;
      runsInLegend.textContent = hasMore ? `Over ${runs.length} runs` : count;
      say("run-count", query ? `${count} of N` : "");
      byId("runs").replaceChildren(
        ...runs.map(([lo, hi]) =>
          element("li", ...withNumbers(lo === hi ? `${lo}` : `${lo} to ${hi}`)),
        ),
      );
    },
    failed: (message) => say("query-message", message),
  });
  store.watch(["path", "parameters", "query"], (state) => {
    byId("query").value = state.query?.join() ?? "";
    if (state.query) byId<HTMLDetailsElement>("query-section").open = true;
    if (state.query || byId("run-count").textContent) runner.request(state);
  });
}

/** The query rectangle, typed or dragged. Gives a test of whether a drag is meant for it. */
export function addQuery(store: Store, stage: Stage): (event: MouseEvent) => boolean {
  const { canvas } = stage;
  const button = byId("select");
  const setSelecting = (isOn: boolean): void => {
    button.ariaPressed = String(isOn);
    canvas.classList.toggle("selecting", isOn);
  };
  const isSelecting = (event: MouseEvent): boolean =>
    event.shiftKey || button.ariaPressed === "true";
  button.addEventListener("click", () => {
    setSelecting(button.ariaPressed !== "true");
  });

  // The drag ends with a click, which must not mark a point.
  let wasSelecting = false;
  canvas.addEventListener("click", (event) => wasSelecting && event.stopImmediatePropagation(), {
    capture: true,
  });
  canvas.addEventListener("pointerdown", (event) => {
    wasSelecting = isSelecting(event);
    if (!wasSelecting) return;
    canvas.setPointerCapture(event.pointerId);
    stage.band = [event.offsetX, event.offsetY, 0, 0];
  });
  canvas.addEventListener("pointermove", ({ offsetX, offsetY }) => {
    if (!stage.band) return;
    const [x, y] = stage.band;
    stage.band = [x, y, offsetX - x, offsetY - y];
    stage.paint();
  });
  canvas.addEventListener("lostpointercapture", () => {
    if (!stage.band) return;
    const [x, y, width, height] = stage.band;
    stage.band = undefined;
    setSelecting(false);
    say("query-message", "");
    store.update({
      query: [
        ...pixelToCell(stage.viewport, x, y),
        ...pixelToCell(stage.viewport, x + width, y + height),
      ],
    });
  });

  const readField = (event: Event): void => {
    event.preventDefault();
    attempt("query-message", () => {
      const text = byId("query").value.trim();
      store.update({
        query:
          text === "" ? undefined : (readIntegers(["X1", "Y1", "X2", "Y2"], text) as Rectangle),
      });
    });
  };
  for (const type of ["submit", "change"]) byId("query-form").addEventListener(type, readField);
  listRuns(store);
  return isSelecting;
}
