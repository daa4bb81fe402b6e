import { extname } from "node:path";
import type { PlanePath } from "@planepath/core";
import type { Command } from "commander";
import { examples } from "../help.js";
import { findDestination } from "../output/destination.js";
import { note } from "../output/messages.js";
import { type Report, withProgress } from "../output/progress.js";
import { type Chunk, outputOption, writeOutput } from "../output/write.js";
import { createPath, readStretch, type StretchFlags, withPath, withStretch } from "../paths.js";
import { type DrawFlags, drawOptions, type Target } from "./draw-options.js";

const BLANK = "the picture is blank: no step of the path lies in it";
const EXTENSIONS: Record<string, Target> = { ".svg": "svg", ".png": "png", ".txt": "text" };
const TARGET_NAMES: Record<Target, string> = {
  text: "a text grid",
  svg: "-o FILE.svg",
  png: "-o FILE.png",
  plotter: "--plotter",
};

function targetOf({ output, plotter }: DrawFlags): Target {
  if (output === undefined || output === "-") return plotter ? "plotter" : "text";
  const target = EXTENSIONS[extname(output).toLowerCase()];
  if (!target)
    throw new Error(
      `cannot tell the format of ${output}: its extension must be .svg, .png or .txt`,
    );
  if (plotter && target !== "svg") throw new Error("--plotter writes SVG; give -o FILE.svg");
  findDestination(output);
  return plotter ? "plotter" : target;
}

function* withLineEnds(lines: Iterable<string>): Generator<string, void> {
  for (const line of lines) yield `${line}\n`;
}

function* notingBlank(svg: Iterable<string>): Generator<string, void> {
  let isBlank = true;
  for (const chunk of svg) {
    isBlank &&= !chunk.includes("<path");
    yield chunk;
  }
  if (isBlank) note(BLANK);
}

async function render(
  path: PlanePath,
  target: Target,
  flags: DrawFlags,
  report: Report,
): Promise<Iterable<Chunk>> {
  const { drawPlotter, drawScene, drawSvg, drawText, rasterize } = await import(
    "@planepath/analysis/picture"
  );
  const { radix, applyType, grayType, output, plotter, color, overlay, ...named } = flags;
  const options = { ...named, colors: color, overlays: overlay };
  switch (target) {
    case "text":
      return withLineEnds(drawText(path, options));
    case "svg":
      return notingBlank([drawSvg(path, options)]);
    case "plotter":
      if (color && color.length > 1) throw new Error("--plotter takes one --color");
      return notingBlank(
        drawPlotter(path, { ...named, color: color?.[0], penWidth: named.lineWidth }, report),
      );
    case "png": {
      const { encodePng } = await import("../output/png.js");
      const scene = drawScene(path, options);
      if (scene.layers.length === 0) note(BLANK);
      // Encoding takes about as long again, and cannot report.
      const pixels = rasterize(scene, { onProgress: (done) => report(done / 2) });
      return [encodePng(pixels, (flags.background?.[3] ?? 1) === 1)];
    }
  }
}

export function addDraw(program: Command): void {
  const command = withStretch(withPath(program.command("draw")))
    .description("draw a numbered grid, an SVG, a PNG or a plotter file")
    .addOption(outputOption("FILE.svg or FILE.png; without it, a text grid"));
  const options = drawOptions();
  for (const [option] of options) command.addOption(option);
  command
    .addHelpText(
      "after",
      examples(
        "draw graycode --level 3",
        "draw ccurve --level 16 --color-by n --level-chord -o curve.png",
        "draw ccurve --level 12 --plotter --page A3 -o plot.svg",
      ),
    )
    .action((name: string, flags: DrawFlags & StretchFlags) => {
      const path = createPath(name, flags);
      // For its errors alone, which name flags where those of the library name options.
      if (flags.level === undefined) readStretch(path, flags);
      const target = targetOf(flags);
      for (const [option, targets] of options) {
        if (option.attributeName() in flags && !targets.includes(target)) {
          throw new Error(
            `${option.long} goes with ${targets.map((each) => TARGET_NAMES[each]).join(" or ")}, not ${TARGET_NAMES[target]}`,
          );
        }
      }
      return withProgress(flags, async (report) =>
        writeOutput(await render(path, target, flags, report), flags.output),
      );
    });
}
