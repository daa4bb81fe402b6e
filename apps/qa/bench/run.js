// Usage: npm run bench -- [PACKAGE...]. Prints a Markdown table; a missed ratio is marked, not hidden.
import { cpus } from "node:os";
import { measures, pictures } from "./analysis.js";
import { curveBulk, grayBulk } from "./bulk.js";
import { commands } from "./command.js";
import { gridKeys, indexing } from "./keys.js";
import { curveScalars, grayScalars } from "./scalar.js";

const SUITES = {
  ccurve: [curveScalars, curveBulk],
  graycode: [grayScalars, grayBulk, gridKeys],
  analysis: [measures, pictures],
  cli: [commands, indexing],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
if (!names.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`Choose from: ${Object.keys(SUITES).join(", ")}`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
console.log("| Work | planepath | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |");
for (const suite of names.flatMap((name) => SUITES[name])) {
  for (const { work, ours, peer, ratio, atLeast, atMost } of suite()) {
    const [sense, target, met] = atLeast
      ? [" as fast", `≥ ${atLeast}`, ratio >= atLeast]
      : ["", `≤ ${atMost}`, ratio <= atMost];
    const figure = Number(ratio.toPrecision(3));
    console.log(
      `| ${work} | ${ours} | ${peer} | ${figure}×${sense} | ${target}${met ? "" : " **missed**"} |`,
    );
  }
}
