// Makes what the guides show but do not hold: their pictures, and the OEIS catalogue.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { listSequences } from "@planepath/analysis/oeis";

const PICTURES = {
  "icon.svg":
    "ccurve --level 6 --level-chord --size 64x64 --line-width 4 --color #2074d6 --background none",
  "front.png": "ccurve --level 200 --level-chord --color-by n --size 1400 --background #10141f",
  "curve-steps.svg": "ccurve --level 5 --style arrows --labels --color-by direction --size 560",
  "curve-visits.png": "ccurve --level 14 --level-chord --color-by visits --size 1200",
  "curve-tiling.png":
    "ccurve --level 8 --tiling plane --style triangles --window -12,-12,28,28 --size 560",
  "gray-default.svg": "graycode --level 3 --labels --color-by n --size 290",
  "gray-sf.svg": "graycode --level 3 --labels --color-by n --apply-type sF --size 290",
  "gray-peano.svg": "graycode --level 3 --radix 3 --color-by n --size 290",
  "overlays.svg": "ccurve --level 10 --level-chord --overlay hull,boundary,box --size 760",
  "query.svg": "graycode --level 4 --query 3,3,8,10 --labels --size 680",
  "tapestry.png": "ccurve --level 14 --tiling square --background #10141f --size 760",
  "far-window.png":
    "ccurve --level 200 --window -60,-2^95-30,60,-2^95+40 --color-by direction --size 900",
};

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
for (const [file, args] of Object.entries(PICTURES)) {
  const command = ["node_modules/@planepath/cli/dist/planepath.cjs", "draw", ...args.split(" ")];
  execFileSync(process.execPath, [...command, "-o", `generated/${file}`], { stdio: "inherit" });
}
