import { byId, element, say } from "./dom.js";
import { toCanvas } from "./frames.js";
import { OPENING, readLink } from "./link.js";
import { Runner } from "./runner.js";
import { onThemeChange, paperColor } from "./theme.js";
import { viewportOf } from "./view.js";

const STARTS: Record<string, string> = {
  "Level 200": OPENING,
  "Far inside it": "#level=200&color=view&x=2^38&y=-2^95&span=40.5",
  "Step by step": "#level=5&style=arrows&color=direction",
  "Four copies": "#level=14&tiling=square",
  "Gray order": "#path=graycode&level=3&style=arrows&color=view",
  "A query's runs": "#path=graycode&radix=3&level=3&query=4,5,19,16",
};

/** Links to good views, each with a small picture. */
export function addStarts(): void {
  const canvases = Object.entries(STARTS).map(([name, href]) => {
    const canvas = element("canvas");
    byId("starts").append(element("li", Object.assign(element("a", canvas, name), { href })));
    return canvas;
  });
  const runner = new Runner("thumbnails", {
    done(pictures): void {
      for (const [at, pixels] of pictures.entries()) toCanvas(pixels, canvases[at]);
    },
    failed: (message) => say("picture-message", message),
  });
  const draw = (): void =>
    runner.request(
      Object.values(STARTS).map((link) => {
        const { state } = readLink(link);
        return {
          state,
          viewport: viewportOf(state, [150, 100]),
          background: paperColor(),
          scale: 2,
        };
      }),
    );
  onThemeChange(draw);
  draw();
}
