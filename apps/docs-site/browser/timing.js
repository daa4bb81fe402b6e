// How long the explorer takes to follow a gesture: first with a coarse picture, then with a sharp one.
import { base, browser, close } from "./launch.js";

const VIEWS = {
  "Level 16": "#level=16",
  "Level 200, whole": "#level=200",
  "Level 200, a window 2^40 wide": "#level=200&color=view&x=2^38&y=-2^95&span=40",
  "Level 1,000, a window 2^40 wide": "#level=1000&color=view&x=2^38&y=-2^495&span=40",
  "24 copies of level 200": "#level=200&tiling=plane",
  "Gray path, level 200": "#path=graycode&level=200",
};

/** Runs in the page: one notch of the wheel, and the milliseconds to each picture. */
function timeGesture(deltaY) {
  return new Promise((resolve) => {
    const [canvas, start, times] = [document.querySelector("#picture"), performance.now(), {}];
    const observer = new MutationObserver(() => {
      times[canvas.dataset.detail] ??= performance.now() - start;
      if (!times.sharp) return;
      observer.disconnect();
      resolve([times.coarse ?? times.sharp, times.sharp]);
    });
    observer.observe(canvas, { attributes: true });
    canvas.dispatchEvent(
      new WheelEvent("wheel", { deltaY, clientX: 420, clientY: 400, cancelable: true }),
    );
  });
}

console.log("| View | Coarse | Sharp |\n| --- | --- | --- |");
for (const [name, link] of Object.entries(VIEWS)) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  await page.goto(`${base}explorer/index.html${link}`);
  await page.waitForSelector('#picture[aria-busy="false"]');
  const runs = [];
  for (let at = 0; at < 7; at++) runs.push(await page.evaluate(timeGesture, at % 2 ? 100 : -100));
  const median = (which) => Math.round(runs.map((run) => run[which]).sort((a, b) => a - b)[3]);
  console.log(`| ${name} | ${median(0)} ms | ${median(1)} ms |`);
  await page.close();
}
await close();
