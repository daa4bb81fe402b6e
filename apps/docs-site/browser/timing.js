// How many frames a second Dive shows, and how long the explorer takes to follow a gesture.
import { base, browser, close } from "./launch.js";

const VIEWS = {
  "Level 200": "",
  "Level 1,000": "#level=1000",
  "Four copies of level 200": "#level=200&tiling=square",
  "Level 200, coloured by visits": "#level=200&color=visits",
  "Level 200, coloured by direction": "#level=200&color=direction",
  "Level 200, coloured by N": "#level=200&color=n",
  "Level 200, in one colour": "#level=200&color=none",
  "A Gray path at level 200": "#path=graycode&level=200",
  "A Gray path at level 1,000": "#path=graycode&level=1000",
  "A Gray path, coloured by N": "#path=graycode&level=200&color=n",
  "A Gray path, coloured by direction": "#path=graycode&level=200&color=direction",
};

/** Runs in the page: one notch of the wheel, and the milliseconds to its picture. */
function timeGesture(deltaY) {
  return new Promise((resolve) => {
    const [canvas, start] = [document.querySelector("#picture"), performance.now()];
    const observer = new MutationObserver(() => {
      if (canvas.ariaBusy === "true") return;
      observer.disconnect();
      resolve(performance.now() - start);
    });
    observer.observe(canvas, { attributes: true });
    canvas.dispatchEvent(
      new WheelEvent("wheel", { deltaY, clientX: 420, clientY: 400, cancelable: true }),
    );
  });
}

/** Runs in the page: a whole Dive. It counts a frame only once the browser has come to show it. */
async function timeDive() {
  const button = document.querySelector("#dive");
  const { putImageData } = CanvasRenderingContext2D.prototype;
  let [frames, isNew] = [0, false];
  CanvasRenderingContext2D.prototype.putImageData = function (...args) {
    isNew = true;
    putImageData.apply(this, args);
  };
  const start = performance.now();
  for (button.click(); button.textContent === "Stop"; isNew = false) {
    await new Promise(requestAnimationFrame);
    frames += Number(isNew);
  }
  return [frames, (performance.now() - start) / 1000];
}

console.log(
  "| View | One notch of the wheel | Dive | Frames a second, at least 30 |\n| --- | --- | --- | --- |",
);
for (const [name, link] of Object.entries(VIEWS)) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  await page.goto(`${base}explorer/index.html${link}`);
  await page.waitForSelector('#picture[aria-busy="false"]');
  const runs = [];
  for (let at = 0; at < 7; at++) runs.push(await page.evaluate(timeGesture, at % 2 ? 100 : -100));
  await page.click("#fit");
  const [frames, seconds] = await page.evaluate(timeDive);
  const rate = `${Math.round(frames / seconds)}${frames / seconds < 30 ? " **missed**" : ""}`;
  console.log(
    `| ${name} | ${Math.round(runs.sort((a, b) => a - b)[3])} ms | ${seconds.toFixed(1)} s | ${rate} |`,
  );
  await page.close();
}
await close();
