import { nearestPoint, pointToPixel, type Viewport } from "@planepath/analysis/picture";
import type { Point } from "@planepath/core";
import { byId, say } from "./dom.js";
import { type Frame, Frames, toCanvas } from "./frames.js";
import { JOBS, type Shot } from "./jobs.js";
import { showLegend } from "./legend.js";
import { layoutOf, pathOf, type State } from "./state.js";
import type { Store } from "./store.js";
import { onThemeChange, paperColor } from "./theme.js";
import { type Size, viewportOf } from "./view.js";

/** With more pixels than this, sharpness is not worth the wait. */
const MOST_PIXELS = 5e6;

const LAYOUT: Array<keyof State> = ["path", "parameters", "level", "tiling", "chord"];
const LOOK: Array<keyof State> = ["style", "color", "overlays", "query"];

const agree = (a: State, b: State, keys: Array<keyof State>): boolean =>
  keys.every((key) => a[key] === b[key]);

/** The canvas. While a new picture is being made, it shows the last ones moved and scaled to fit. */
export class Stage {
  readonly canvas = byId<HTMLCanvasElement>("picture");
  /** The rectangle being dragged, as x, y, width and height in pixels. */
  band: [number, number, number, number] | undefined;
  /** Each is called when the view or the layout has changed. */
  readonly onView: Array<() => void> = [];
  private readonly store: Store;
  private readonly frames: Frames;
  private size: Size = [1, 1];
  private fitted: Viewport | undefined;

  constructor(store: Store) {
    this.store = store;
    this.frames = new Frames(
      ({ legend, isEmpty, warning, shot }) => {
        showLegend(legend, shot.state);
        byId("empty").hidden = !isEmpty;
        this.settle(warning, this.frames.isSharp);
      },
      (message) => this.settle(message, true),
    );
    const refit = (): void => {
      // On paper the picture stays as it was on the screen.
      if (matchMedia("print").matches) return;
      this.size = [Math.max(1, this.canvas.clientWidth), Math.max(1, this.canvas.clientHeight)];
      this.fitted = undefined;
      this.refresh();
    };
    store.watch(LAYOUT, refit);
    store.watch(["view", ...LOOK], () => this.refresh());
    store.watch(["mark"], () => this.paint());
    new ResizeObserver(refit).observe(this.canvas);
    onThemeChange(refit);
    const print = matchMedia("print");
    addEventListener("beforeprint", () => this.paintForPaper());
    print.addEventListener("change", () => (print.matches ? this.paintForPaper() : this.paint()));
    addEventListener("afterprint", () => this.paint());
  }

  /** The viewport that shows the whole level. */
  get whole(): Viewport {
    this.fitted ??= viewportOf({ ...this.store.state, view: undefined }, this.size);
    return this.fitted;
  }

  get viewport(): Viewport {
    return this.store.state.view ? viewportOf(this.store.state, this.size) : this.whole;
  }

  get middle(): Point {
    return [this.size[0] / 2, this.size[1] / 2];
  }

  /** The visited point nearest to a pixel position, within `reach` pixels or else the picture's size. */
  pointNear([x, y]: number[], reach?: number): Point<bigint> | undefined {
    const { state } = this.store;
    return nearestPoint(
      pathOf(state),
      { ...layoutOf(state), viewport: this.viewport, reach },
      x,
      y,
    );
  }

  get shot(): Shot {
    const affordable = Math.floor(Math.sqrt(MOST_PIXELS / (this.size[0] * this.size[1])));
    const scale = Math.max(1, Math.min(Math.ceil(devicePixelRatio), 3, affordable));
    return { state: this.store.state, viewport: this.viewport, background: paperColor(), scale };
  }

  private refresh(): void {
    this.frames.request(this.shot);
    this.settle("", false);
    for (const listener of this.onView) listener();
  }

  private settle(message: string, isDone: boolean): void {
    say("picture-message", message);
    this.paint();
    this.canvas.ariaBusy = String(!isDone);
    this.canvas.dataset.detail = isDone ? "sharp" : this.frames.isCurrent ? "coarse" : "stale";
  }

  private place(context: CanvasRenderingContext2D, frame: Frame, { viewport, state }: Shot): void {
    // Another level has other coordinates, so its picture stays where it was.
    const seen = agree(frame.shot.state, state, LAYOUT) ? viewport : frame.shot.viewport;
    const [x, y] = pointToPixel(seen, ...frame.viewport.centre);
    const growth = 2 ** (seen.zoom - frame.viewport.zoom);
    const [width, height] = [frame.viewport.width * growth, frame.viewport.height * growth];
    if (growth < 1000) context.drawImage(frame.image, x - width / 2, y - height / 2, width, height);
  }

  /** Printing cannot wait for a worker. */
  private paintForPaper(): void {
    toCanvas(JOBS.pixels({ ...this.shot, background: [255, 255, 255] }).pixels, this.canvas);
  }

  paint(): void {
    if (matchMedia("print").matches) return;
    const { canvas, shot } = this;
    const { viewport, scale, state } = shot;
    const { coarse, sharp } = this.frames;
    [canvas.width, canvas.height] = [viewport.width * scale, viewport.height * scale];
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.scale(scale, scale);
    if (coarse) this.place(context, coarse, shot);
    // During a pan the sharp picture is still the better one, wherever it reaches.
    const isStillTrue =
      sharp &&
      agree(sharp.shot.state, state, [...LAYOUT, ...LOOK]) &&
      Math.abs(sharp.viewport.zoom - viewport.zoom) < 0.01;
    if (sharp && (!coarse || isStillTrue)) this.place(context, sharp, shot);
    context.strokeStyle = getComputedStyle(canvas).color;
    context.lineWidth = 2;
    if (this.band) context.strokeRect(...this.band);
    if (state.mark) {
      context.arc(...pointToPixel(viewport, ...state.mark), 7, 0, 2 * Math.PI);
      context.stroke();
    }
  }
}
