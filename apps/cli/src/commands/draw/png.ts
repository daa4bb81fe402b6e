import {
  drawPixelScene,
  type PictureOptions,
  rasterize,
  rasterizeBands,
} from "@planepath/analysis/picture";
import type { PlanePath } from "@planepath/core";
import { encodePng } from "../../output/png.js";
import type { Report } from "../../output/progress.js";
import type { DrawFlags } from "./flags.js";
import { noteBlank, notePaper } from "./notes.js";
import { centred, onPaper } from "./paper.js";

const PRINT_DPI = 300;

export function drawPng(
  path: PlanePath,
  options: PictureOptions,
  { page, dpi = page && PRINT_DPI }: DrawFlags,
  onProgress: Report,
): AsyncIterable<Uint8Array> {
  const paper = page && onPaper(path, { ...options, page: page.millimetres }, dpi as number);
  const scene = drawPixelScene(path, paper?.options ?? options);
  if (scene.layers.length === 0) noteBlank();
  const isOpaque = (scene.background[3] ?? 1) === 1;
  const bands = rasterizeBands(scene, { scale: paper?.scale, onProgress });
  if (!paper) return encodePng(scene, bands, isOpaque, dpi);
  notePaper(path, { ...options, page: page.millimetres, penWidth: 0 }, page);
  const [width, height] = paper.pixels;
  const blank = rasterize({ ...scene, width, height: 1, layers: [], labels: [] });
  const rows = centred(bands, Math.round(scene.height * paper.scale), blank, height);
  return encodePng({ width, height }, rows, isOpaque, dpi);
}
