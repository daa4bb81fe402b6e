import type { Pixels } from "@planepath/analysis/picture";
import type { Painting, Shot } from "./jobs.js";
import { Runner } from "./runner.js";

/** In milliseconds: what a coarse picture should take, and how long a gesture must rest for a sharp one to start. */
const COARSE_TIME = 45;
const REST = 110;
const MOST_SHRINK = 6;

export interface Frame extends Omit<Painting, "pixels"> {
  image: HTMLCanvasElement;
  shot: Shot;
}

export function toCanvas(
  { width, height, data }: Pixels,
  canvas: HTMLCanvasElement = document.createElement("canvas"),
): HTMLCanvasElement {
  Object.assign(canvas, { width, height });
  canvas.getContext("2d")?.putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
}

function frameOf({ pixels, ...rest }: Painting, shot: Shot): Frame {
  return { ...rest, shot, image: toCanvas(pixels) };
}

/** Makes a coarse picture at once and a sharp one later, each in a worker of its own. */
export class Frames {
  /** Is forgotten once a sharp one has caught up. */
  coarse: Frame | undefined;
  sharp: Frame | undefined;
  private readonly quick: Runner<"coarse">;
  private readonly careful: Runner<"pixels">;
  private latest: Shot | undefined;
  /** How many of the screen's pixels a coarse one covers, each way. It follows the machine's speed. */
  private shrink = 3;
  private timer: number | undefined;

  constructor(onFrame: (frame: Frame) => void, onFailure: (message: string) => void) {
    this.quick = new Runner("coarse", {
      done: ([painting, time], [shot, shrink]) => {
        this.shrink = Math.max(1, Math.min(MOST_SHRINK, shrink * (time / COARSE_TIME) ** 0.4));
        if (this.isSharp) return;
        this.coarse = frameOf(painting, shot);
        onFrame(this.coarse);
      },
      // The sharp picture will fail too, and say why.
      failed: () => {},
    });
    this.careful = new Runner("pixels", {
      done: (painting, shot) => {
        this.sharp = frameOf(painting, shot);
        if (!this.isSharp) return;
        this.coarse = undefined;
        onFrame(this.sharp);
      },
      failed: (message) => {
        [this.coarse, this.sharp] = [undefined, undefined];
        onFailure(message);
      },
    });
  }

  get isSharp(): boolean {
    return this.sharp?.shot === this.latest;
  }

  /** Whether what was last asked for has been drawn at all. */
  get isCurrent(): boolean {
    return this.isSharp || this.coarse?.shot === this.latest;
  }

  request(shot: Shot): void {
    this.latest = shot;
    this.quick.request([shot, this.shrink]);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.careful.request(shot), REST);
  }
}
