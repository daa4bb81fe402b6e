// The figures of the guides that a reader can move. Each takes the place of a still picture.
import { pixelToCell } from "@planepath/analysis/picture";
import { element, toCanvas } from "./dom.js";
import { JOBS } from "./jobs.js";
import { readLink } from "./link.js";
import type { Rectangle, State } from "./state.js";
import { onThemeChange, paperColor } from "./theme.js";
import { KEY_STEPS, type Size, viewportOf } from "./view.js";

class GuideFigure {
  readonly canvas = element("canvas");
  readonly output = element("output");
  readonly state: State;

  constructor(
    figure: HTMLElement,
    private readonly describe: (state: State) => string,
  ) {
    this.state = readLink(figure.dataset.link as string).state;
    Object.assign(this.canvas, { role: "img", ariaLabel: figure.dataset.label });
    figure.querySelector(".figure")?.replaceWith(this.canvas, this.output);
    figure.classList.add("moves");
    new ResizeObserver(() => this.update({})).observe(this.canvas);
    onThemeChange(() => this.update({}));
  }

  get size(): Size {
    return [Math.max(1, this.canvas.clientWidth), Math.max(1, this.canvas.clientHeight)];
  }

  update(change: Partial<State>): void {
    const state = Object.assign(this.state, change);
    const spec = { state, viewport: viewportOf(state, this.size), background: paperColor() };
    toCanvas(
      JOBS.pixels({ ...spec, scale: 2 }, { labels: !state.chord && this.size[0] > 240 }).pixels,
      this.canvas,
    );
    this.output.value = this.describe(state);
  }
}

function addDoubling(still: HTMLElement): void {
  const figure = new GuideFigure(
    still,
    ({ level }) => `Level ${level}: ${(2 ** level).toLocaleString("en")} step${level ? "s" : ""}`,
  );
  const range = { type: "range", max: 18, value: figure.state.level, ariaLabel: "Level" };
  const slider = Object.assign(element("input"), range);
  slider.addEventListener("input", () => figure.update({ level: slider.valueAsNumber }));
  figure.output.before(slider);
}

function describeRuns(state: State): string {
  const { runs } = JOBS.runs(state);
  const listed = runs.map(([lo, hi]) => (lo === hi ? lo : `${lo}–${hi}`)).join(", ");
  return `${runs.length} run${runs.length > 1 ? "s" : ""}: ${listed}`;
}

function addRectangle(still: HTMLElement): void {
  const figure = new GuideFigure(still, describeRuns);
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
    figure.update({ query: moved as Rectangle });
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

for (const figure of document.querySelectorAll<HTMLElement>("figure[data-link]"))
  (figure.dataset.link?.includes("query=") ? addRectangle : addDoubling)(figure);
