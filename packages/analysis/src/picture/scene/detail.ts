import { boxSpan } from "@planepath/core/internal";
import type { Coloring, StepStyle } from "../choices.js";
import type { Projection } from "../projection.js";
import { isCurve, isSolid, type Subject } from "../subject.js";
import type { Look } from "./options.js";
import type { Sprites } from "./scene.js";
import { styleAt } from "./step-painter.js";
import { Tracer } from "./tracer.js";

/** Closer than this many pixels, the lines of a path that fills the plane merge into a flat tone. */
const DENSE = 3;

/** On shorter steps than this, in pixels, the colours of the four directions mix into a grey. */
const SHORTEST_DIRECTION = 3;

/** In pixels. Nothing finer is ever drawn, unless the whole path is. */
const FINEST = 0.25;

/** This many doublings take a step from under a pixel to the size of the largest picture. */
const USEFUL_DETAILS = 40;

/** In pixels: the longest step of the C curve or widest line that is painted by sprites, and the longest chord of a sprite. */
const LONGEST_SPRITE_STEP = 8;
const LONGEST_SPRITE_CHORD = 16;

/** So few steps of a Gray path are painted sooner than their sprites are made. */
const FEW_STEPS = 8192;

/** A sprite has one colour, so a picture must be this many chords across for its gradient to look smooth. */
const FEWEST_CHORDS = 64;

/** The stride of each level of detail, finest first, from a fraction of a pixel up. Each follows the first block of its size. */
function strides(subject: Subject, { unit }: Projection): bigint[] {
  const blocks = [subject.root];
  while (blocks[0].last > 0n && Number(boxSpan(blocks[0])) * unit > FINEST)
    blocks.unshift(blocks[0].split()[0]);
  return blocks.slice(0, USEFUL_DETAILS).map(({ last }) => last + 1n);
}

/**
 * The tracer whose steps are just under a pixel long, or longer if there would be more than `maxSteps`.
 * A path that fills its blocks has no coarser line, and gives `undefined`: it is drawn as areas.
 */
export function chooseTracer(
  subject: Subject,
  projection: Projection,
  { lineWidth, colorBy }: Look,
  maxSteps: number,
): Tracer | undefined {
  const { width, height } = projection.viewport;
  const widestLine = lineWidth ?? Math.max(width, height) / 100;
  // A wide line hides detail much finer than itself, and painting that would cost a great deal.
  const finestLength = Math.max(1, (lineWidth ?? 0) / 6);
  if (isSolid(subject.root)) {
    const exact = new Tracer(subject, projection, widestLine, 1n, [1, 0]);
    return projection.unit < Math.max(DENSE, finestLength) || exact.exceeds(maxSteps)
      ? undefined
      : exact;
  }
  const showsDirection = ({ chord, stepLength }: Tracer): boolean =>
    chord.includes(0) && stepLength >= SHORTEST_DIRECTION;
  const every = strides(subject, projection).map(
    (stride) => new Tracer(subject, projection, widestLine, stride),
  );
  const all =
    colorBy === "direction" && every.some(showsDirection) ? every.filter(showsDirection) : every;
  const finest = all.findLastIndex(({ stepLength }) => stepLength <= finestLength);
  const candidates = all.slice(Math.max(0, finest), -1);
  return candidates.find((tracer) => !tracer.exceeds(maxSteps)) ?? all[all.length - 1];
}

/**
 * How to paint a tracer's steps as sprites, if they are small enough. On the C curve, each step of the
 * tracer that comes with them is the chord of many of this one's.
 */
export function chooseSprites(
  tracer: Tracer,
  style: StepStyle,
  lineWidth: number,
  coloring: Coloring,
): [Tracer, Sprites?] {
  const { subject, projection, stride, stepLength } = tracer;
  const isSmall = stepLength > FINEST && lineWidth <= LONGEST_SPRITE_STEP;
  if (!isSmall || styleAt(style, stepLength) !== "lines") return [tracer];
  if (!isCurve(subject.path) && stepLength <= LONGEST_SPRITE_CHORD && tracer.exceeds(FEW_STEPS))
    return [tracer, { longestChord: LONGEST_SPRITE_CHORD }];
  if (!isCurve(subject.path) || stepLength > LONGEST_SPRITE_STEP) return [tracer];
  const { width, height } = projection.viewport;
  const longest = Math.min(LONGEST_SPRITE_CHORD, Math.max(width, height) / FEWEST_CHORDS);
  // The colour of a direction changes from step to step.
  const levels = coloring === "direction" ? 0 : Math.floor(2 * Math.log2(longest / stepLength));
  const coarser =
    levels > 0 ? new Tracer(subject, projection, lineWidth, stride << BigInt(levels)) : tracer;
  return [coarser, { longestChord: coarser.stepLength, curveStep: stepLength }];
}
