import type { GrayCodeOptions } from "@planepath/graycode";
import type { Command } from "commander";
import { chosenFormat, Listing, type ListingFlags } from "../../output/listing.js";
import { withProgress } from "../../output/progress.js";
import { writeOutput } from "../../output/write.js";
import { choicesOption } from "../shared/arguments.js";
import { withListing } from "../shared/output-flags.js";
import {
  createPath,
  readStretch,
  type StretchFlags,
  withPath,
  withStretch,
} from "../shared/paths.js";
import { POINT_COLUMNS, type PointColumn, pointRows } from "./rows.js";

interface PointsFlags extends GrayCodeOptions, StretchFlags, ListingFlags {
  columns?: PointColumn[];
}

export const EXAMPLES: string[] = [
  "points ccurve --level 10 -o curve.csv",
  "points graycode --from 2^60 --to 2^60+9 --columns n,turn",
];

export function addCommand(program: Command): void {
  withListing(withStretch(withPath(program.command("points"))))
    .description("list consecutive points, by default as CSV")
    .addOption(choicesOption("--columns <LIST>", "the columns, by default n,x,y", POINT_COLUMNS))
    .action((name: string, flags: PointsFlags) => {
      const path = createPath(name, flags);
      const stretch = readStretch(path, flags);
      const { columns = ["n", "x", "y"] } = flags;
      if (columns.includes("direction") && !("direction" in path))
        throw new Error(`${name} has no direction column, as its steps may jump; use dx,dy`);
      const listing = new Listing(columns, chosenFormat(flags) ?? "csv");
      return withProgress(flags, (report) =>
        writeOutput(pointRows(path, stretch, columns, listing, report), flags.output),
      );
    });
}
