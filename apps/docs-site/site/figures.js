// Each figure of the guides is defined once, as a link to the explorer, and drawn from that link.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { formatDecimal, parseInteger } from "@planepath/core";
import { sharesPlot } from "./shares-plot.js";

const DARK = "--background #10141f";

/** A link, and flags for what links do not say. A `window` stands for the link's x, y and span. */
const FIGURES = {
  "front.png": ["level=200&chord=level&color=view", `--size 1400 ${DARK}`],
  "curve-steps.svg": ["level=5&style=arrows&color=direction", "--labels --size 560"],
  "curve-visits.png": ["level=14&chord=level&color=visits", "--size 1200"],
  "curve-tiling.png": ["level=8&tiling=plane&style=triangles&window=-12,-12,28,28", "--size 560"],
  "gray-default.svg": ["path=graycode&level=3&color=n", "--labels --size 380"],
  "gray-sf.svg": ["path=graycode&level=3&applyType=sF&color=n", "--labels --size 380"],
  "gray-peano.svg": ["path=graycode&level=2&radix=3&color=n", "--labels --size 380"],
  "overlays.svg": ["level=10&chord=level&color=none&overlay=hull,boundary,box", "--size 760"],
  "query.svg": ["path=graycode&level=4&query=3,3,8,10", "--size 520"],
  "tapestry.png": ["level=14&tiling=square", `--size 760 ${DARK}`],
  "far-window.png": ["level=200&color=view&window=-2^38,-2^95-2^39,2^40,-2^95+2^38", "--size 900"],
};

const LEVELS_FIGURE = "curve-levels.svg";
const FLAGS = { color: "color-by", applyType: "apply-type" };

const pairsOf = (link) => link.split("&").map((pair) => pair.split("="));

function draw(file, link, flags) {
  const { path = "ccurve", ...keys } = Object.fromEntries(pairsOf(link));
  const args = Object.entries(keys).flatMap(([key, value]) =>
    key === "chord" ? ["--level-chord"] : [`--${FLAGS[key] ?? key}`, value],
  );
  const command = ["node_modules/@planepath/cli/dist/planepath.cjs", "draw", path, ...args];
  execFileSync(process.execPath, [...command, ...flags.split(" "), "-o", `generated/${file}`], {
    stdio: "inherit",
  });
}

function drawLevels() {
  const [width, height] = [250, 190];
  const panels = Array.from({ length: 9 }, (_, level) => {
    draw(LEVELS_FIGURE, `level=${level}&chord=level&color=n`, "--size 230x150 --line-width 2");
    const picture = readFileSync(`generated/${LEVELS_FIGURE}`, "utf8");
    const corner = [10 + (level % 3) * width, 8 + Math.floor(level / 3) * height];
    return `<g transform="translate(${corner})">${picture}<text x="115" y="170">Level ${level}</text></g>`;
  });
  const size = `width="${3 * width}" height="${3 * height}"`;
  writeFileSync(
    `generated/${LEVELS_FIGURE}`,
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${3 * width} ${3 * height}" font-family="sans-serif" text-anchor="middle"><rect ${size} fill="#fff"/>${panels.join("")}</svg>`,
  );
}

export function drawFigures() {
  draw(
    "icon.svg",
    "level=6&chord=level",
    "--size 64x64 --line-width 4 --color #2074d6 --background none",
  );
  drawLevels();
  writeFileSync("generated/shares.svg", sharesPlot());
  for (const [file, [link, flags]] of Object.entries(FIGURES)) draw(file, link, flags);
}

/** The explorer's fragment for a figure's file, if it is a picture of a path. */
export function linkOf(file) {
  if (file === LEVELS_FIGURE) return "#level=8&chord=level&color=n";
  if (!(file in FIGURES)) return undefined;
  return `#${FIGURES[file][0]}`.replace(/window=([^&]*)/, (_, corners) => {
    const [x1, y1, x2, y2] = corners.split(",").map((corner) => parseInteger(corner));
    const [x, y] = [x1 + x2, y1 + y2].map((numerator) =>
      formatDecimal({ numerator, denominator: 2n }),
    );
    return `x=${x}&y=${y}&span=${Math.log2(Number(y2 - y1 + 1n)).toFixed(3)}`;
  });
}
