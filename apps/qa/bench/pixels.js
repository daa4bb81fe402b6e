import assert from "node:assert/strict";
import { drawPixels, drawScene, fitViewport, rasterize } from "@planepath/analysis/picture";
import { CCurve } from "@planepath/ccurve";
import { race, within } from "./measure.js";
import { seededWords } from "./seeded.js";

const [WIDTH, HEIGHT] = [1200, 800];
const curve = new CCurve();

/** The least that a picture could cost: a new frame, and a million dots that are moved, scaled and coloured. */
function dotLoop() {
  const places = Float64Array.from(seededWords(2e6, 28), (word) => word / 2 ** 32);
  return () => {
    const pixels = new Uint32Array(WIDTH * HEIGHT).fill(0xffffffff);
    for (let at = 0; at < places.length; at += 2) {
      const [x, y] = [(places[at] * WIDTH) | 0, (places[at + 1] * HEIGHT) | 0];
      pixels[y * WIDTH + x] = 0xff000000 | at;
    }
    return pixels[0];
  };
}

/** The view that is some doublings inside a level, round the point at a share of its N. */
function inside(level, doublings, [above, below]) {
  const whole = fitViewport(curve, { level, size: [WIDTH, HEIGHT] });
  const point = curve.nToXY((above << BigInt(level)) / below);
  const centre = point.map((numerator) => ({ numerator, denominator: 1n }));
  return {
    level,
    viewport: doublings ? { ...whole, centre, zoom: whole.zoom + doublings } : whole,
  };
}

const [LACE, SOLID] = [
  [7n, 15n],
  [3n ** 700n, 2n * 5n ** 478n],
];

const VIEWS = {
  "level 200, whole": inside(200, 0, LACE),
  "level 200, 2^50 times closer": inside(200, 50.3, LACE),
  "level 200, as close, where the curve is solid": inside(200, 50.3, SOLID),
  "level 1,000, whole": inside(1000, 0, LACE),
  "level 1,000, 2^450 times closer": inside(1000, 450.1, LACE),
};

export function* frames() {
  for (const [name, view] of Object.entries(VIEWS)) {
    const options = { ...view, colorBy: "view" };
    const ink = ({ data }) => data.reduce((sum, byte) => sum + 255 - byte, 0);
    const [ours, dots] = race([() => drawPixels(curve, options).width, dotLoop()], 25, 5);
    const [scene] = race([() => rasterize(drawScene(curve, options)).width], 3, 0);
    const inks = [drawPixels(curve, options), rasterize(drawScene(curve, options))].map(ink);
    assert(Math.abs(inks[0] / inks[1] - 1) < 0.05);
    yield within(`\`drawPixels\`, ${name}`, ours.ns, "a million dots", dots.ns, 3);
    yield within("the same by `rasterize(drawScene(…))`", scene.ns, "a million dots", dots.ns);
  }
}
