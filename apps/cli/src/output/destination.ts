import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { fileError } from "./messages.js";

/** As many links as Linux follows. */
const MOST_LINKS = 40;

type Destination =
  { kind: "descriptor"; descriptor: number } | { kind: "device" | "file"; path: string };

/** Follows links one by one, as the last may dangle and any may name a file that is already open. */
function follow(file: string): string | number {
  let path = file;
  for (let hops = 0; hops < MOST_LINKS; hops++) {
    if (!existsSync(dirname(path)))
      throw new Error(`cannot write ${file}: there is no folder ${dirname(path)}`);
    const folder = realpathSync.native(dirname(path));
    path = join(folder, basename(path));
    const open = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`).exec(path);
    if (open) return Number(open[1]);
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    const link = readlinkSync(path);
    path = isAbsolute(link) ? link : folder + sep + link;
  }
  throw new Error(`cannot write ${file}: its links go round in a circle`);
}

function checkWritable(path: string, name: string): void {
  try {
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw fileError("write", name, error);
  }
}

/** Where `-o FILE` leads. It refuses what cannot be written, before any long work is spent on it. */
export function findDestination(file: string = "-"): Destination {
  if (file === "-" || file === "/dev/stdout") return { kind: "descriptor", descriptor: 1 };
  if (file === "") throw new Error("--output needs a file name");
  const namesFolder = new Error(`cannot write ${file}: it names a folder`);
  if (/[/\\]$/.test(file)) throw namesFolder;
  const path = follow(file);
  if (typeof path === "number") return { kind: "descriptor", descriptor: path };
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw namesFolder;
  if (existing) checkWritable(path, file);
  if (existing && !existing.isFile()) return { kind: "device", path };
  checkWritable(dirname(path), `${file}, which is first made anew in the folder ${dirname(path)}`);
  return { kind: "file", path };
}
