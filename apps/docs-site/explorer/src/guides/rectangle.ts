// A rectangle that the reader moves over a Gray path, and its runs.
import { pixelToCell } from "@planepath/analysis/picture";
import { JOBS } from "../jobs.js";
import type { Rectangle } from "../state.js";
import { KEY_STEPS, viewportOf } from "../view.js";
import { GuideFigure } from "./figure.js";

function drawRuns(figure: GuideFigure): string {
  figure.paintPath();
  const { runs } = JOBS.runs(figure.state);
  const listed = runs.map(([lo, hi]) => (lo === hi ? lo : `${lo}–${hi}`)).join(", ");
  return `${runs.length} run${runs.length > 1 ? "s" : ""}: ${listed}`;
}

export function addRectangle(still: HTMLElement): void {
  const figure = new GuideFigure(still, drawRuns);
  const { canvas, state } = figure;
  const last = 2 ** state.level - 1;
  const corners = (): number[] => (state.query as Rectangle).map(Number);
  /** Moves the rectangle from where it was, or only its upper right corner, and keeps it on the grid. */
  const move = (was: number[], steps: number[], isResizing: boolean): void => {
    const moved = was.map((value, at) => {
      const [low, high] = [was[at % 2], was[(at % 2) + 2]];
      const step = Math.max(isResizing ? low - high : -low, Math.min(last - high, steps[at % 2]));
      return BigInt(isResizing && at < 2 ? value : value + step);
    });
    state.query = moved as Rectangle;
    figure.update();
  };
  const cellAt = ({ offsetX, offsetY }: PointerEvent): number[] =>
    pixelToCell(viewportOf(state, figure.size), offsetX, offsetY).map(Number);

  Object.assign(canvas, { tabIndex: 0, role: "application" });
  canvas.addEventListener("pointerdown", (event) => {
    const [was, [x, y]] = [corners(), cellAt(event)];
    canvas.setPointerCapture(event.pointerId);
    canvas.onpointermove = (later): void => {
      const [nextX, nextY] = cellAt(later);
      if (later.buttons) move(was, [nextX - x, nextY - y], x >= was[2] && y >= was[3]);
    };
  });
  canvas.addEventListener("keydown", (event) => {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    move(corners(), [KEY_STEPS[event.key][0], -KEY_STEPS[event.key][1]], event.shiftKey);
  });
}
