// The recipes of the guide to pictures, each built by Vite as an app of its own.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { drawPixels, fitViewport, moveViewport } from "@planepath/analysis/picture";
import { CCurve } from "@planepath/ccurve";
import { build } from "vite";
import { expect, test } from "vitest";
import { eventually, visit } from "./site.js";

/** Opens the recipe under a heading. `prepare` can change the page before it runs. */
async function run(heading, options, prepare) {
  const section = readFileSync("docs/pictures.md", "utf8").split(`### ${heading}`)[1];
  mkdirSync("generated/recipe", { recursive: true });
  writeFileSync("generated/recipe/main.ts", /```ts\n(.*?)```/s.exec(section)[1]);
  const { output } = await build({
    configFile: false,
    logLevel: "warn",
    build: { write: false, rollupOptions: { input: "generated/recipe/main.ts" } },
  });
  const page = await visit("index.html", options);
  await page.goto("about:blank");
  await page.setContent('<body style="margin: 0">');
  if (prepare) await page.evaluate(prepare);
  await page.addScriptTag({ content: output[0].code, type: "module" });
  await page.waitForSelector("canvas");
  return page;
}

/** The canvas's size, and its sum of red in each of 20 by 20 parts. */
function summary({ width, height, data }) {
  const sums = Array(400).fill(0);
  for (let at = 0; at < width * height; at++) {
    const [column, row] = [(at % width) / width, at / width / height];
    sums[20 * Math.floor(20 * row) + Math.floor(20 * column)] += data[4 * at];
  }
  return [width, height, sums];
}

test("the canvas pans and zooms on a dense screen", async () => {
  const page = await run("A canvas that pans and zooms", { deviceScaleFactor: 1.5 });
  const shown = () =>
    page.evaluate(`{
      const canvas = document.querySelector("canvas");
      (${summary})(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height));
    }`);
  const curve = new CCurve();
  const expected = (viewport) =>
    summary(drawPixels(curve, { level: 200, viewport, scale: 1.5, colorBy: "view" }));
  const whole = fitViewport(curve, { level: 200, size: [800, 500] });
  await eventually(shown).toEqual(expected(whole));
  expect((await shown()).slice(0, 2)).toEqual([1200, 750]);

  await page.mouse.move(300, 200);
  await page.mouse.down();
  await page.mouse.move(360, 240);
  await page.mouse.up();
  await page.mouse.move(400, 400);
  const dragged = moveViewport(whole, [300, 200], [360, 240]);
  await eventually(shown).toEqual(expected(dragged));

  await page.dispatchEvent("canvas", "wheel", { deltaY: -300, clientX: 400, clientY: 400 });
  await eventually(shown).toEqual(expected(moveViewport(dragged, [400, 400], [400, 400], 1.5)));
});

test("the curve unfolds with no jump between levels, and stays on its canvas", async () => {
  const page = await run("An animation of the curve unfolding", {}, () => {
    window.requestAnimationFrame = (frame) => {
      window.nextFrame = frame;
    };
    CanvasRenderingContext2D.prototype.lineTo = (x, y) => window.points.push([x, y]);
  });
  const pointsAt = (time) =>
    page.evaluate((time) => {
      window.points = [];
      window.nextFrame(time);
      return window.points;
    }, time);
  for (let level = 1; level < 12; level++) {
    const [before, after] = [await pointsAt(1000 * level - 1), await pointsAt(1000 * level)];
    expect([before.length, after.length]).toEqual([2 ** level + 1, 2 ** (level + 1) + 1]);
    const jumps = before.map(([x, y], n) => Math.hypot(x - after[2 * n][0], y - after[2 * n][1]));
    expect(Math.max(...jumps)).toBeLessThan(0.01);
  }
  expect((await pointsAt(500))[1].map(Math.round)).toEqual([400, 295]);
  const last = await pointsAt(11999);
  expect(last.filter(([x, y]) => !(x > 0 && x < 800 && y > 0 && y < 500))).toEqual([]);
});
