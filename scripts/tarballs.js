// Builds and packs the libraries and the command, into tarballs/ or a given folder.
import { copyFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pnpm } from "./pnpm.js";
import { published } from "./published.js";

const filters = published.map(({ name }) => `--filter=${name}`);
const folder = resolve(process.argv[2] ?? "tarballs");
process.exitCode =
  pnpm(["exec", "turbo", "run", "build", ...filters]).status ||
  pnpm([...filters, "pack", "--pack-destination", folder]).status;

// Under a name with no version, an install line needs no wildcard, which not every shell expands.
for (const { short, version } of process.exitCode === 0 ? published : [])
  copyFileSync(join(folder, `planepath-${short}-${version}.tgz`), join(folder, `${short}.tgz`));
