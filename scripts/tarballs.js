// Builds and packs the libraries and the command, into tarballs/ or a given folder.
import { copyFileSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pnpm } from "./pnpm.js";

const filters = ["--filter=./packages/*", "--filter=@planepath/cli"];
const folder = resolve(process.argv[2] ?? "tarballs");
process.exitCode =
  pnpm(["exec", "turbo", "run", "build", ...filters]).status ||
  pnpm([...filters, "pack", "--pack-destination", folder]).status;

// Under a name with no version, an install line needs no wildcard, which not every shell expands.
if (process.exitCode === 0) {
  const { version } = JSON.parse(
    readFileSync(new URL("../apps/cli/package.json", import.meta.url)),
  );
  for (const name of ["core", "ccurve", "graycode", "analysis", "cli"])
    copyFileSync(join(folder, `planepath-${name}-${version}.tgz`), join(folder, `${name}.tgz`));
}
