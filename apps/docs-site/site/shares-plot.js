// The shares of the C curve's points that are visited once to four times, by level.
import { measureByLevel } from "@planepath/analysis";

const LAST = 300;
const [LEFT, TOP, WIDTH, HEIGHT] = [46, 12, 326, 200];

/** Each line's measure, name and colour, and the level and share where its name stands. */
const LINES = [
  ["single", "once", "#1d5fb8", 12, 0.88],
  ["double", "twice", "#0b7a53", 8, 0.335],
  ["triple", "three times", "#a85a00", 112, 0.2],
  ["quadruple", "four times", "#b3264f", 150, 0.74],
];

const xOf = (level) => (LEFT + (level * WIDTH) / LAST).toFixed(1);
const yOf = (share) => (TOP + (1 - share) * HEIGHT).toFixed(1);
const countsOf = (name) => Array.from(measureByLevel(`points.${name}`, 0, LAST), Number);

export function sharesPlot() {
  const all = countsOf("distinct");
  const lines = LINES.map(([measure, name, color, level, share]) => {
    const points = countsOf(measure).map((count, at) => `${xOf(at)} ${yOf(count / all[at])}`);
    return `<path d="M${points.join("L")}" fill="none" stroke="${color}" stroke-width="2"/><text x="${xOf(level)}" y="${yOf(share)}" fill="${color}" font-weight="bold">${name}</text>`;
  });
  const rules = [0, 0.25, 0.5, 0.75, 1].map(
    (share) =>
      `<path d="M${LEFT} ${yOf(share)}h${WIDTH}" stroke="#d8dce2"/><text x="${LEFT - 8}" y="${yOf(share)}" dy="5" text-anchor="end">${100 * share}%</text>`,
  );
  const levels = [0, 50, 100, 150, 200, 250, 300].map(
    (level) =>
      `<text x="${xOf(level)}" y="${TOP + HEIGHT + 22}" text-anchor="middle">${level || "level 0"}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="390" height="242" viewBox="0 0 390 242" font-family="sans-serif" font-size="13" fill="#333"><rect width="390" height="242" fill="#fff"/>${[...rules, ...levels, ...lines].join("")}</svg>`;
}
