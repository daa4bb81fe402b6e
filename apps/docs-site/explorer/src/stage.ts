import {
  type Color,
  type Pixels,
  pixelToCell,
  pointToPixel,
  type Viewport,
} from "@planepath/analysis/picture";
import type { Point } from "@planepath/core";
import { byId, say } from "./dom.js";
import type { Shot } from "./jobs.js";
import { Runner } from "./runner.js";
import { pathOf, type Size, viewportOf, wholeViewport } from "./state.js";
import type { Store } from "./store.js";

/** With more pixels than this, sharpness is not worth the wait. */
const MOST_PIXELS = 5e6;

/** Further out than this zoom, a rectangle query is too slow for the page to wait on. */
const FURTHEST_SEARCH = -1000;

export function toCanvas({ width, height, data }: Pixels): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
}

/** The canvas. While a new picture is being made, it shows the last one moved and scaled to fit. */
export class Stage {
  readonly canvas = byId<HTMLCanvasElement>("picture");
  /** The rectangle being dragged, as x, y, width and height in pixels. */
  band: [number, number, number, number] | undefined;
  onView: () => void = () => {};
  private readonly store: Store;
  private readonly dark = matchMedia("(prefers-color-scheme: dark)");
  private readonly runner: Runner<"pixels">;
  private fitted: Viewport | undefined;
  private shown: { image: HTMLCanvasElement; viewport: Viewport } | undefined;

  constructor(store: Store) {
    this.store = store;
    this.runner = new Runner("pixels", {
      done: ([pixels, warning], { viewport }, isLatest) => {
        this.shown = { image: toCanvas(pixels), viewport };
        this.settle(warning, isLatest);
      },
      failed: (message) => {
        this.shown = undefined;
        this.settle(message, true);
      },
    });
    const refit = (): void => {
      this.fitted = undefined;
      this.refresh();
    };
    store.watch(["path", "parameters", "level", "tiling"], refit);
    store.watch(["view", "style", "color", "overlays", "query"], () => this.refresh());
    store.watch(["mark"], () => this.paint());
    new ResizeObserver(refit).observe(this.canvas);
    this.dark.addEventListener("change", refit);
  }

  private get size(): Size {
    return [Math.max(1, this.canvas.clientWidth), Math.max(1, this.canvas.clientHeight)];
  }

  /** The viewport that shows the whole level. */
  get whole(): Viewport {
    this.fitted ??= wholeViewport(this.store.state, this.size);
    return this.fitted;
  }

  get viewport(): Viewport {
    const { view } = this.store.state;
    return view ? viewportOf(view, this.size) : this.whole;
  }

  /** The point at a pixel; or, where points are too small to aim at, one of the level within `reach` pixels. */
  pointNear(x: number, y: number, reach: number): Point<bigint> {
    const { viewport } = this;
    const { state } = this.store;
    const path = pathOf(state);
    const cell = pixelToCell(viewport, x, y);
    const isShown = (n: bigint | undefined): n is bigint =>
      n !== undefined && path.nToLevel(n) <= state.level;
    if (viewport.zoom > 2 || viewport.zoom < FURTHEST_SEARCH || isShown(path.xyToN(...cell)))
      return cell;
    for (let radius = 1; radius <= reach; radius *= 4) {
      const [run] = path.rectToNRuns(
        ...pixelToCell(viewport, x - radius, y - radius),
        ...pixelToCell(viewport, x + radius, y + radius),
      );
      if (isShown(run?.[0])) return path.nToXY(run[0]);
    }
    return cell;
  }

  get shot(): Shot {
    const [width, height] = this.size;
    const background: Color = this.dark.matches ? [16, 20, 31] : [255, 255, 255];
    const scale = Math.max(
      1,
      Math.min(
        Math.ceil(devicePixelRatio),
        3,
        Math.floor(Math.sqrt(MOST_PIXELS / (width * height))),
      ),
    );
    return { state: this.store.state, viewport: this.viewport, background, scale };
  }

  private refresh(): void {
    this.canvas.ariaBusy = "true";
    this.runner.request(this.shot);
    this.paint();
    this.onView();
  }

  private settle(message: string, isLatest: boolean): void {
    say("picture-message", message);
    this.paint();
    this.canvas.ariaBusy = String(!isLatest);
  }

  paint(): void {
    const { canvas, shown } = this;
    const { viewport, scale, state } = this.shot;
    [canvas.width, canvas.height] = [viewport.width * scale, viewport.height * scale];
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.scale(scale, scale);
    if (shown) {
      const [x, y] = pointToPixel(viewport, ...shown.viewport.centre);
      const growth = 2 ** (viewport.zoom - shown.viewport.zoom);
      const [width, height] = [shown.viewport.width * growth, shown.viewport.height * growth];
      if (growth < 1000)
        context.drawImage(shown.image, x - width / 2, y - height / 2, width, height);
    }
    context.strokeStyle = getComputedStyle(canvas).color;
    context.lineWidth = 2;
    if (this.band) context.strokeRect(...this.band);
    if (state.mark) {
      context.arc(...pointToPixel(viewport, ...state.mark), 7, 0, 2 * Math.PI);
      context.stroke();
    }
  }
}
