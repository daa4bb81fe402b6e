import type { Projection } from "../projection.js";
import { isSolid, type Subject } from "../subject.js";
import type { Look } from "./options.js";
import { type Grain, Tracer } from "./tracer.js";

/** Closer than this many pixels, the lines of a path that fills the plane merge into a flat tone. */
const DENSE = 3;

/** On shorter steps than this, in pixels, the colours of the four directions mix into a grey. */
const SHORTEST_DIRECTION = 3;

/** From the path's own steps up to the whole root, by the first block of each size. */
function grains({ path, root }: Subject): Grain[] {
  const strides = [root.last + 1n];
  for (let block = root; block.last > 0n; strides.push(block.last + 1n)) [block] = block.split();
  return strides
    .reverse()
    .map((stride) => ({ stride, chord: path.nToXY(stride).map(Number) as Grain["chord"] }));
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
  const tracerAt = (grain: Grain): Tracer =>
    new Tracer(subject, projection, grain, lineWidth ?? Math.max(width, height) / 100);
  // A wide line hides detail much finer than itself, and painting that would cost a great deal.
  const detail = Math.max(1, (lineWidth ?? 0) / 6);
  if (isSolid(subject.root)) {
    const exact = tracerAt({ stride: 1n, chord: [1, 0] });
    return projection.unit < Math.max(DENSE, detail) || exact.exceeds(maxSteps) ? undefined : exact;
  }
  const showsDirection = ({ chord }: Grain): boolean =>
    chord.includes(0) && Math.hypot(...chord) * projection.unit >= SHORTEST_DIRECTION;
  const every = grains(subject);
  const all =
    colorBy === "direction" && every.some(showsDirection) ? every.filter(showsDirection) : every;
  const finest = all.findLastIndex(({ chord }) => Math.hypot(...chord) * projection.unit <= detail);
  for (const grain of all.slice(Math.max(0, finest), -1)) {
    const tracer = tracerAt(grain);
    if (!tracer.exceeds(maxSteps)) return tracer;
  }
  return tracerAt(all[all.length - 1]);
}
