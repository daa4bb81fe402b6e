import type { IndexFlags } from "../commands/index-csv.js";
import { addKeys } from "../csv/add-keys.js";
import { readUtf8 } from "../input/text.js";
import { withProgress } from "../output/progress.js";
import { writeOutput } from "../output/write.js";
import { createPath } from "../paths.js";
import { createGrid } from "./grid.js";
import { cellKeyer, gridKeyer, type Keyer, schemeKeyer } from "./keyers.js";
import { readScheme } from "./scheme-file.js";

async function createKeyer(name: string, flags: IndexFlags): Promise<Keyer> {
  const { scheme, x, y, bounds } = flags;
  if (scheme !== undefined) return schemeKeyer(await readScheme(scheme));
  if (x === undefined || y === undefined)
    throw new Error("give --x COL and --y COL, or --scheme FILE");
  const grid = createGrid(flags);
  return grid && bounds
    ? gridKeyer([x, y], grid, bounds)
    : cellKeyer([x, y], createPath(name, flags));
}

export async function index(
  name: string,
  file: string | undefined,
  flags: IndexFlags,
): Promise<void> {
  if (flags.scheme === "-" && (file ?? "-") === "-")
    throw new Error("the scheme and the rows cannot both come from standard input");
  const decimal = flags.decimal && ({ point: ".", comma: "," } as const)[flags.decimal];
  const job = { ...flags, decimal, keyer: await createKeyer(name, flags) };
  await withProgress({ ...flags, counting: "lines" }, (report) =>
    writeOutput(addKeys(readUtf8(file, flags.encoding), job, report), flags.output),
  );
  job.keyer.noteAll();
}
