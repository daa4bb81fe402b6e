// A path drawn step by step: as lines, arrows or triangles, coloured in any of the ways.
import type { Box } from "@planepath/core";
import type { Color } from "../colors.js";
import type { Coloring, StepStyle } from "./options.js";
import type { Canvas, Pen } from "./scene.js";
import type { StepSink, Tracer } from "./tracer.js";
import { countVisits } from "./visits.js";

/** On a shorter step than this, in pixels, an arrowhead is only a blot. */
const SHORTEST_ARROW = 7;

/** The width of a step that passes over other points, beside that of a step to a neighbour. */
const JUMP_WIDTH = 0.25;

interface Brush {
  style: StepStyle;
  lineWidth: number;
  colors: readonly Color[];
}

/** Thin enough to leave white between steps a pixel long, and never clumsy on long ones. */
export function suitableWidth(stepLength: number, pictureSide: number): number {
  return Math.min(0.7 * stepLength ** 0.53, Math.max(1.5, pictureSide / 200));
}

/** Draws steps in one style, each in any of the brush's colours. */
class StepPainter {
  private readonly style: StepStyle;
  private readonly stepLength: number;
  private readonly headLength: number;
  private readonly jumps: Pen[];
  private readonly lines: Pen[];
  private readonly fills: Pen[];

  constructor(canvas: Canvas, { style, lineWidth, colors }: Brush, stepLength: number) {
    this.style = style === "arrows" && stepLength < SHORTEST_ARROW ? "lines" : style;
    this.stepLength = stepLength;
    this.headLength = Math.min(0.36 * stepLength, 5 * lineWidth);
    // Long steps run over short ones. Drawn thin, they leave the pattern of the short ones to be seen.
    this.jumps = colors.map((color) => canvas.pen(color, lineWidth * JUMP_WIDTH));
    this.lines = colors.map((color) => canvas.pen(color, lineWidth));
    this.fills = colors.map((color) => canvas.pen(color));
  }

  /** A line changes from `color` to `endColor` half way. */
  draw(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    color: number,
    endColor: number = color,
  ): void {
    const middleX = (x0 + x1) / 2;
    const middleY = (y0 + y1) / 2;
    const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2) || 1;
    const isJump = length > 1.5 * this.stepLength;
    if (this.style !== "triangles" || isJump) {
      const pens = isJump ? this.jumps : this.lines;
      if (color === endColor) {
        pens[color].line(x0, y0, x1, y1);
      } else {
        pens[color].line(x0, y0, middleX, middleY);
        pens[endColor].line(middleX, middleY, x1, y1);
      }
      if (this.style === "lines" || isJump) return;
    }
    // Y points down here, so (−dy, dx) is to the right of the step.
    const dx = (x1 - x0) / length;
    const dy = (y1 - y0) / length;
    if (this.style === "triangles") {
      const height = Math.min(length, this.stepLength) / 2;
      this.fills[color].polygon(x0, y0, x1, y1, middleX - dy * height, middleY + dx * height);
    } else {
      // The head lies past the middle, so that a segment travelled both ways shows two.
      const [baseX, baseY] = [
        middleX + dx * 0.06 * this.stepLength,
        middleY + dy * 0.06 * this.stepLength,
      ];
      const [wingX, wingY] = [-dy * 0.42 * this.headLength, dx * 0.42 * this.headLength];
      const [tipX, tipY] = [baseX + dx * this.headLength, baseY + dy * this.headLength];
      this.fills[endColor].polygon(
        baseX + wingX,
        baseY + wingY,
        baseX - wingX,
        baseY - wingY,
        tipX,
        tipY,
      );
    }
  }
}

function stepColorer(
  painter: StepPainter,
  tracer: Tracer,
  colorBy: Coloring,
  count: number,
): (copy: number) => StepSink["step"] {
  switch (colorBy) {
    case "none":
      return (copy) => (x0, y0, x1, y1) => painter.draw(x0, y0, x1, y1, copy % count);
    case "n":
      return () => (x0, y0, x1, y1, along) =>
        painter.draw(x0, y0, x1, y1, Math.min(count - 1, Math.floor(along * count)));
    case "direction": {
      // The nudge puts all four diagonals on the same side of the rounding.
      const offset = tracer.projection.viewport.turn / 2 + 0.01;
      return () => (x0, y0, x1, y1) =>
        painter.draw(
          x0,
          y0,
          x1,
          y1,
          (Math.round((Math.atan2(y0 - y1, x1 - x0) * 2) / Math.PI - offset) & 3) % count,
        );
    }
    case "visits": {
      const visits = countVisits(tracer);
      return () => (x0, y0, x1, y1) =>
        painter.draw(x0, y0, x1, y1, (visits(x0, y0) - 1) % count, (visits(x1, y1) - 1) % count);
    }
  }
}

/** Paints every copy. */
export function paintSteps(canvas: Canvas, tracer: Tracer, brush: Brush, colorBy: Coloring): void {
  const { subject, stepLength } = tracer;
  const stepOf = stepColorer(
    new StepPainter(canvas, brush, stepLength),
    tracer,
    colorBy,
    brush.colors.length,
  );
  // With no step to draw, the one point still shows.
  const dots = canvas.pen(brush.colors[0], 3 * brush.lineWidth);
  const begin =
    subject.from === subject.to ? (x: number, y: number): void => dots.dot(x, y) : undefined;
  for (const [index, copy] of subject.copies.entries())
    tracer.trace(copy, { step: stepOf(index), begin });
}

/** Paints each run inside a query in the next colour, with a dot where it begins. */
export function paintRunSteps(canvas: Canvas, tracer: Tracer, brush: Brush, query: Box): void {
  const painter = new StepPainter(canvas, brush, tracer.stepLength);
  const dots = brush.colors.map((color) =>
    canvas.pen(color, Math.min(2.6 * brush.lineWidth, 0.8 * tracer.stepLength)),
  );
  let color = -1;
  const sink: StepSink = {
    begin(x: number, y: number): void {
      color = (color + 1) % dots.length;
      dots[color].dot(x, y);
    },
    step: (x0, y0, x1, y1) => painter.draw(x0, y0, x1, y1, Math.max(0, color)),
  };
  tracer.trace({ start: [0n, 0n], turn: 0 }, sink, query);
}
