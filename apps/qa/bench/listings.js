// `xy`, `n` and `points` in every format: a whole process, for each row that it prints.
import assert from "node:assert/strict";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, measureCommand } from "./command.js";
import { timed } from "./measure.js";
import { seededWords } from "./seeded.js";
import { PATHS } from "./variety.js";

const ROWS = 2 ** 20;

function rowTime(args, folder, inputName) {
  const times = [1, 2].map(() => {
    const input = inputName ? openSync(join(folder, inputName)) : "ignore";
    const { ns } = measureCommand(`${args} -o out`, folder, input);
    if (inputName) closeSync(input);
    return ns;
  });
  const lines = readFileSync(join(folder, "out"), "latin1").split("\n").length;
  assert(lines > ROWS && lines <= ROWS + 4);
  return timed(`\`${args}\`, a row`, Math.min(...times) / ROWS);
}

export function listings() {
  return inScratchFolder(function* (folder) {
    const ns = [...seededWords(ROWS, 1)];
    writeFileSync(join(folder, "ns"), ns.join("\n"));
    writeFileSync(
      join(folder, "points"),
      ns.map((n) => PATHS["C curve"].nToXY(n).join(" ")).join("\n"),
    );
    for (const format of ["", "csv", "tsv", "json", "ndjson"].map(
      (name) => name && ` --format ${name}`,
    )) {
      yield rowTime(`xy ccurve${format}`, folder, "ns");
      yield rowTime(`n ccurve${format}`, folder, "points");
      if (format) yield rowTime(`points ccurve --level 20${format}`, folder);
    }
    yield rowTime("points ccurve --level 20 --columns n,x,y,dx,dy,turn", folder);
    yield rowTime("points graycode --level 10 --columns n,x,y,dx,dy,turn", folder);
  });
}
