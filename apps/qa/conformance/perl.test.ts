// Compares every path with Kevin Ryde's Math::PlanePath (Debian: libmath-planepath-perl).
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CCurve } from "@planepath/ccurve";
import { GrayCode } from "@planepath/graycode";
import { expect, test } from "vitest";
import { seededWords } from "../bench/seeded.js";

const REFERENCE = fileURLToPath(new URL("reference.pl", import.meta.url));

/** Each Perl method, as a call on one of our paths. */
const METHODS = {
  n_to_xy: (path, n) => path.tryNToXY(n),
  n_to_dxdy: (path, n) => path.nToDxDy(n),
  n_to_rsquared: (path, n) => path.nToRSquared(n),
  n_to_n_list: (path, n) => path.nToNList(n),
  n_to_level: (path, n) => path.nToLevel(n),
  level_to_n_range: (path, level) => path.levelToNRange(level),
  xy_to_n: (path, x, y) => path.xyToN(x, y),
  xy_to_n_list: (path, x, y) => path.xyToNList(x, y),
  xy_is_visited: (path, x, y) => Number(path.xyIsVisited(x, y)),
  xyxy_to_n: (path, ...ends) => path.xyxyToN(...ends),
  xyxy_to_n_list: (path, ...ends) => path.xyxyToNList(...ends),
  xyxy_to_n_either: (path, ...ends) => path.xyxyToN(...ends, { either: true }),
  n_start: (path) => path.nStart,
  x_minimum: (path) => path.traits.xMinimum,
  y_minimum: (path) => path.traits.yMinimum,
  x_negative_at_n: (path) => path.traits.xNegativeAtN,
  y_negative_at_n: (path) => path.traits.yNegativeAtN,
  dx_minimum: (path) => path.traits.dxMinimum,
  dx_maximum: (path) => path.traits.dxMaximum,
  dy_minimum: (path) => path.traits.dyMinimum,
  dy_maximum: (path) => path.traits.dyMaximum,
  turn_any_left: (path) => Number(path.traits.turns.includes("left")),
  turn_any_right: (path) => Number(path.traits.turns.includes("right")),
  turn_any_straight: (path) =>
    Number(path.traits.turns.some((turn) => turn === "straight" || turn === "reverse")),
};

function questionsFor(path, depth) {
  const words = [...seededWords(depth, 7)];
  const questions = Object.keys(METHODS)
    .filter((name) => METHODS[name].length === 1 && !name.startsWith("xyxy"))
    .map((name) => [name]);
  questions.push(
    ["n_to_xy", -1],
    ["level_to_n_range", 0],
    ["level_to_n_range", 1],
    ["level_to_n_range", 2],
  );
  for (const n of [...words.keys(), ...words]) {
    const [here, next] = path.points(n, n + 1);
    for (const name of ["n_to_xy", "n_to_dxdy", "n_to_rsquared", "n_to_n_list", "n_to_level"])
      questions.push([name, n]);
    questions.push(["n_to_xy", (n % 1e6) + 0.25], ["n_to_dxdy", (n % 1e6) + 0.75]);
    questions.push(
      ["xyxy_to_n", ...here, ...next],
      ["xyxy_to_n_list", ...next, ...here],
      ["xyxy_to_n_either", ...next, ...here],
    );
  }
  for (const word of words) {
    const [x, y] = [(word & 127) - 40, ((word >> 8) & 127) - 40];
    questions.push(["xy_to_n", x + 0.5, y - 0.25], ["xy_to_n_list", x, y], ["xy_is_visited", x, y]);
  }
  for (const word of words.slice(0, depth / 50)) {
    const n = BigInt(word) ** 3n + 12345n;
    questions.push(["n_to_xy", n], ["xy_to_n_list", ...path.nToXY(n)]);
  }
  return questions;
}

function askPerl(args, questions) {
  const word = (value) => (typeof value === "bigint" ? `${value}n` : value);
  const input = questions.map((question) => `${question.map(word).join(" ")}\n`).join("");
  return execFileSync("perl", [REFERENCE, ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  }).split("\n");
}

const grayForms = [2, 3, 4, 5, 10, 37, 1000].flatMap((radix) =>
  ["reflected", "modular"].flatMap((grayType) =>
    ["TsF", "Ts", "Fs", "FsT", "sT", "sF"].map((applyType) => [
      `GrayCode radix ${radix} gray_type ${grayType} apply_type ${applyType}`,
      new GrayCode({ radix, grayType, applyType }),
      200,
    ]),
  ),
);

test.each([["CCurve", new CCurve(), 3000], ...grayForms])("%s", (args, path, depth) => {
  const questions = questionsFor(path, depth);
  const answers = askPerl(args.split(" "), questions);
  const differences = questions.flatMap(([name, ...values], at) => {
    const ours = [METHODS[name](path, ...values) ?? []].flat().join(" ");
    return ours === answers[at] ? [] : [`${name}(${values}): ours ${ours}, Perl ${answers[at]}`];
  });
  expect(differences.slice(0, 10)).toEqual([]);

  // Perl only promises a range that holds the exact one.
  const [lo, hi] = askPerl(args.split(" "), [["rect_to_n_range", -3, 3, 8, 10]])[0]
    .split(" ")
    .map(Number);
  const exact = path.rectToNRange(-3, 3, 8, 10);
  expect(lo <= exact[0] && exact[1] <= hi).toBe(true);
});
