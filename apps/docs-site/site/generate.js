// Makes what the guides show but do not hold: their pictures, and the OEIS catalogue.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { listSequences } from "@planepath/analysis/oeis";
import { drawFigures } from "./figures.js";

function catalogue() {
  const rows = listSequences().map(({ id, offset, description, terms }) => {
    const iterator = terms();
    const first = Array.from({ length: 8 }, () => iterator.next().value);
    return `| [${id}](https://oeis.org/${id}) | ${offset} | ${description} | ${first.join(", ")} |\n`;
  });
  const head = "| Sequence | Offset | What it is | First terms |\n| --- | --- | --- | --- |\n";
  return `${readFileSync("docs/oeis.md", "utf8")}\n## Catalogue\n\n${head}${rows.join("")}`;
}

rmSync("generated", { recursive: true, force: true });
mkdirSync("generated");
writeFileSync("generated/oeis.md", catalogue());
// typedoc takes one style sheet.
writeFileSync(
  "generated/site.css",
  ["explorer/style/colors.css", "site/site.css"].map((file) => readFileSync(file)).join("\n"),
);
drawFigures();
