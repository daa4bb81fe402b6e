import { pixelToCell } from "@planepath/analysis/picture";
import { type Point, parseInteger } from "@planepath/core";
import { attempt, byId, say } from "./dom.js";
import { readIntegers } from "./fields.js";
import type { Stage } from "./stage.js";
import { centreOn, MAX_LEVEL, pathOf, type State } from "./state.js";
import type { Store } from "./store.js";

/** Close enough for the points to be numbered: pixels to a unit. */
const ARRIVAL_UNIT = 64;

function describe(state: State, [x, y]: Point<bigint>): string {
  const path = pathOf(state);
  const visits = path
    .xyToNList(x, y)
    .map((n) => (path.nToLevel(n) > state.level ? `${n} (level ${path.nToLevel(n)})` : n));
  return `X = ${x}  Y = ${y}\n${visits.length > 0 ? `N = ${visits.join(", ")}` : "not visited"}`;
}

/** The point that was typed as N or as X,Y, and the first level that has it. */
function destination(state: State, text: string): [point: Point<bigint>, level: number] {
  const path = pathOf(state);
  const levelOf = (n: bigint): number => {
    const level = Number(path.nToLevel(n));
    if (level > MAX_LEVEL)
      throw new RangeError(`that is at level ${level}, and pictures stop at level ${MAX_LEVEL}`);
    return level;
  };
  const pair = text.includes(",") ? text : text.trim().replace(/(?<=\w)\s+(?=[-−]?\d)/, ",");
  if (!pair.includes(",")) {
    const n = parseInteger(text, "N");
    const level = levelOf(n);
    return [path.nToXY(n), level];
  }
  const [x, y] = readIntegers(["X", "Y"], pair);
  return [[x, y], levelOf(path.xyToN(x, y) ?? 0n)];
}

/** The readout of X, Y and N, the marked point, and the field that goes to one. */
export function addPointing(store: Store, stage: Stage): void {
  const { canvas } = stage;
  const cellAt = (event: MouseEvent): Point<bigint> =>
    pixelToCell(stage.viewport, event.offsetX, event.offsetY);
  let hover: MouseEvent | undefined;
  const show = (): void => {
    const point = hover ? cellAt(hover) : store.state.mark;
    say(
      "readout",
      point ? describe(store.state, point) : "Point at the picture to see X, Y and N.",
    );
  };
  const follow = (event: PointerEvent): void => {
    hover = event.type === "pointermove" ? event : undefined;
    show();
  };

  canvas.addEventListener("pointermove", follow);
  canvas.addEventListener("pointerleave", follow);
  canvas.addEventListener("click", (event) =>
    store.update({ mark: stage.pointNear(event.offsetX, event.offsetY, 16) }),
  );
  canvas.addEventListener("keydown", (event) => {
    const { viewport } = stage;
    if (event.key === "Enter")
      store.update({ mark: stage.pointNear(viewport.width / 2, viewport.height / 2, 16) });
  });
  store.watch(["mark"], () => {
    hover = undefined;
  });
  store.watch(["path", "parameters", "level", "mark", "view"], show);

  byId("go-form").addEventListener("submit", (event) => {
    event.preventDefault();
    attempt("go-message", () => {
      const [mark, level] = destination(store.state, byId("go").value);
      const { width, height } = stage.viewport;
      const span = Math.max(2, Math.log2(Math.min(width, height) / ARRIVAL_UNIT));
      store.update({
        mark,
        level: Math.max(level, store.state.level),
        view: { centre: centreOn(mark), span },
      });
      canvas.scrollIntoView({ block: "nearest" });
    });
  });
}
