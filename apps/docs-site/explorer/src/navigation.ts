import { pixelToPoint, pointToPixel } from "@planepath/analysis/picture";
import { pointer, select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { byId } from "./dom.js";
import type { Stage } from "./stage.js";
import { centreOn, viewOf } from "./state.js";
import type { Store } from "./store.js";

/** The closest view is 2^1.5 units across. */
const CLOSEST_SPAN = 1.5;
const KEY_STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Pans and zooms by mouse, touch, keyboard and toolbar. `isFree` says whether a drag is for panning. */
export function addNavigation(
  store: Store,
  stage: Stage,
  isFree: (event: MouseEvent) => boolean,
): void {
  const slider = byId("zoom");
  const widestSpan = (): number => Math.max(CLOSEST_SPAN, viewOf(stage.whole).span) + 2;

  /** Brings the place at pixel `from` to pixel `to`, and doubles the picture some number of times. */
  const move = (from: number[], to: number[], doublings: number): void => {
    const { viewport } = stage;
    const before = viewOf(viewport).span;
    const span = Math.max(
      Math.min(before, CLOSEST_SPAN),
      Math.min(Math.max(before, widestSpan()), before - doublings),
    );
    const [x, y] = [viewport.width, viewport.height].map(
      (side, axis) => from[axis] + (side / 2 - to[axis]) * 2 ** (span - before),
    );
    store.update({ view: { centre: pixelToPoint(viewport, x, y), span } });
  };
  const zoomTo = (span: number): void => {
    // Most of the plane is empty. Closing in on a point of the path keeps something in sight all the way.
    const { viewport } = stage;
    const { mark } = store.state;
    const [x, y] = mark ? pointToPixel(viewport, ...mark) : [-1, -1];
    const isInSight = mark && x >= 0 && x <= viewport.width && y >= 0 && y <= viewport.height;
    const isClosingIn = span < viewOf(viewport).span && viewport.zoom < 2;
    const target = isInSight
      ? mark
      : isClosingIn && stage.pointNear(viewport.width / 2, viewport.height / 2, 256);
    const centre = target ? centreOn(target) : viewport.centre;
    store.update({ view: { centre, span: Math.max(CLOSEST_SPAN, Math.min(widestSpan(), span)) } });
  };
  const zoomBy = (doublings: number): void => zoomTo(viewOf(stage.viewport).span - doublings);

  // d3-zoom's own transform is in doubles, so only its changes are used; the exact view is the store's.
  let last = zoomIdentity;
  const canvas = select(stage.canvas);
  const behaviour = zoom<HTMLCanvasElement, unknown>()
    .duration(0)
    .filter((event: MouseEvent) => event.type === "wheel" || (!event.button && isFree(event)))
    .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      const doublings = Math.log2(transform.k / last.k);
      if (sourceEvent?.type === "wheel") {
        const at = pointer(sourceEvent, stage.canvas);
        move(at, at, 2 * doublings);
      } else if (sourceEvent) {
        move([0, 0], transform.apply(last.invert([0, 0])), doublings);
      }
      last = transform;
    })
    .on("end", () => {
      last = zoomIdentity;
      canvas.property("__zoom", zoomIdentity);
    });
  canvas.call(behaviour);

  stage.canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const doublings = { "+": 1, "=": 1, "-": -1, PageUp: 8, PageDown: -8 }[event.key];
    if (event.key in KEY_STEPS) {
      move(
        KEY_STEPS[event.key].map((step) => 60 * step),
        [0, 0],
        0,
      );
      store.update({ mark: undefined });
    } else if (doublings) zoomBy(doublings);
    else if (event.key === "0") store.update({ view: undefined });
    else return;
    event.preventDefault();
  });
  byId("zoom-in").addEventListener("click", () => zoomBy(1));
  byId("zoom-out").addEventListener("click", () => zoomBy(-1));
  byId("fit").addEventListener("click", () => store.update({ view: undefined }));
  slider.addEventListener("input", () => zoomTo(-slider.valueAsNumber));
  stage.onView = (): void => {
    [slider.min, slider.max, slider.value] = [
      -widestSpan(),
      -CLOSEST_SPAN,
      -viewOf(stage.viewport).span,
    ].map(String);
  };
}
