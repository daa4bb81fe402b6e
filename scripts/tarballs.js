// Builds and packs the libraries and the command, into tarballs/ or a given folder.
import { resolve } from "node:path";
import { pnpm } from "./pnpm.js";

const filters = ["--filter=./packages/*", "--filter=@planepath/cli"];
const folder = resolve(process.argv[2] ?? "tarballs");
process.exitCode =
  pnpm(["exec", "turbo", "run", "build", ...filters]).status ||
  pnpm([...filters, "pack", "--pack-destination", folder]).status;
