// Usage: npm run bench -- [SUITE...]. Prints a Markdown table; a missed ratio is marked, not hidden.
import { cpus } from "node:os";
import { measures, pictures } from "./analysis.js";
import { batches, fills, grayPeers } from "./bulk.js";
import { codes } from "./codes.js";
import { commands } from "./command.js";
import { cappedRanges, gridKeys, indexing } from "./keys.js";
import { listings } from "./listings.js";
import { scalars } from "./scalar.js";
import { useEverything } from "./variety.js";

const pathSuite = (name) => [scalars, fills, batches].map((suite) => () => suite(name));

const SUITES = {
  ccurve: pathSuite("C curve"),
  graycode: [
    codes,
    ...pathSuite("binary Gray"),
    ...pathSuite("radix 3"),
    grayPeers,
    gridKeys,
    cappedRanges,
  ],
  analysis: [measures, pictures],
  cli: [commands, listings, indexing],
};

function verdict({ ratio, atLeast, atMost }) {
  if (ratio === undefined) return ["", ""];
  const figure = `${Number(ratio.toPrecision(3))}×`;
  const missed = ratio < atLeast || ratio > atMost ? " **missed**" : "";
  if (atLeast) return [`${figure} as fast`, `≥ ${atLeast}${missed}`];
  return [figure, atMost ? `≤ ${atMost}${missed}` : ""];
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
if (!names.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`Choose from: ${Object.keys(SUITES).join(", ")}`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
console.log("| Work | planepath | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |");
useEverything();
for (const suite of names.flatMap((name) => SUITES[name])) {
  for await (const row of suite())
    console.log(`| ${[row.work, row.ours, row.peer, ...verdict(row)].join(" | ")} |`);
}
