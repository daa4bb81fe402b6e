// Walks round a drawing with the outside on the right hand. Steps may overlap, and may cross between
// the points of the grid, so positions are exact fractions.
import type { Fraction, Integer, PlanePath, Point } from "@planepath/core";
import { gcd, mustBe, reduced } from "@planepath/core/internal";
import { cross, difference } from "../hull.js";
import { checkStretch } from "../stretch.js";
import { type Region, StepIndex } from "./step-index.js";

const MAX_STEPS = 2n ** 24n;

/** Slanted steps can make an outline as long as the path. Each junction takes about 500 bytes. */
const MAX_JUNCTIONS = 2 ** 19;

/** The outline of a drawn stretch. Lengths are rounded only where a step is slanted. */
export interface TracedBoundary {
  /** Its corners, anticlockwise from the leftmost of the lowest. A dead end is walked on both sides. */
  outline: Point<Fraction>[];
  /** The area inside it. */
  area: Fraction;
  /** Its whole length. */
  length: number;
  /** Its length from the stretch's start to its end; `undefined` if either is enclosed. */
  right: number | undefined;
  /** Its length from the stretch's end back to its start; `undefined` if either is enclosed. */
  left: number | undefined;
}

type Vector = Point<bigint>;

/** The point `scaled` / `scale`, in lowest terms. */
interface Position {
  scaled: Vector;
  scale: bigint;
}

function dot(a: Vector, b: Vector): bigint {
  return a[0] * b[0] + a[1] * b[1];
}

/** From a position to a point, times the position's scale. */
function toward({ scaled, scale }: Position, [x, y]: Vector): Vector {
  return [x * scale - scaled[0], y * scale - scaled[1]];
}

function isAt(position: Position, point: Vector): boolean {
  return toward(position, point).every((offset) => offset === 0n);
}

function regionBetween(a: Position, b: Position): Region {
  const [[ax, ay], [bx, by]] = [a, b].map(({ scaled, scale }) =>
    scaled.map((value) => Number(value / scale)),
  );
  const slack = a.scale === 1n && b.scale === 1n ? 0 : 1;
  return [
    Math.min(ax, bx) - slack,
    Math.min(ay, by) - slack,
    Math.max(ax, bx) + slack,
    Math.max(ay, by) + slack,
  ];
}

/** Whether going on along `a` is further to the right than along `b`. Turning back is the last resort. */
function isMoreRight(heading: Vector, a: Vector, b: Vector): boolean {
  const isLeftOrBack = (v: Vector): boolean => (cross(heading, v) || -dot(heading, v)) > 0n;
  return isLeftOrBack(a) === isLeftOrBack(b) ? cross(a, b) > 0n : isLeftOrBack(b);
}

/** The end of the step that leads on from a position with the sharpest right turn. */
function nextTarget(index: StepIndex, here: Position, heading: Vector): Vector {
  let best: Vector | undefined;
  index.search(regionBetween(here, here), (a, b) => {
    const [toA, toB] = [toward(here, a), toward(here, b)];
    if (cross(toA, toB) !== 0n || dot(toA, toB) > 0n) return;
    for (const end of [a, b]) {
      if (
        !isAt(here, end) &&
        (!best || isMoreRight(heading, toward(here, end), toward(here, best)))
      )
        best = end;
    }
  });
  return best as Vector;
}

/** The first place on the way to `target` where another step crosses, begins or ends. */
function nextJunction(index: StepIndex, here: Position, target: Vector): Position {
  const way = toward(here, target);
  let [part, whole] = [1n, 1n];
  let junction: Position = { scaled: target, scale: 1n };
  const region = regionBetween(here, junction);
  const consider = (top: bigint, bottom: bigint): void => {
    if (top <= 0n || top * whole >= part * bottom) return;
    [part, whole] = [top, bottom];
    const [x, y] = here.scaled.map((value, axis) => value * whole + way[axis] * part);
    const common = gcd(gcd(x, y), here.scale * whole);
    junction = { scaled: [x / common, y / common], scale: (here.scale * whole) / common };
    Object.assign(region, regionBetween(here, junction));
  };
  index.search(region, (a, b) => {
    const [toA, toB] = [toward(here, a), toward(here, b)];
    const [sideA, sideB] = [cross(way, toA), cross(way, toB)];
    if (sideA === 0n) consider(dot(way, toA), dot(way, way));
    if (sideB === 0n) consider(dot(way, toB), dot(way, way));
    if (sideA < 0n && sideB > 0n) consider(cross(toA, toB), sideB - sideA);
    if (sideA > 0n && sideB < 0n) consider(cross(toB, toA), sideA - sideB);
  });
  return junction;
}

/** A junction on the outline, and the direction in which the outline leaves it. */
interface Stop extends Position {
  heading: Vector;
}

function isSameWay(a: Vector, b: Vector): boolean {
  return cross(a, b) === 0n && dot(a, b) > 0n;
}

function traceStops(index: StepIndex): Stop[] {
  const corner = index.lowest();
  // A lone point is its own outline, and has no way on.
  if (index.steps === 0) return [{ scaled: corner, scale: 1n, heading: [0n, 0n] }];
  const stops: Stop[] = [];
  for (let here: Position = { scaled: corner, scale: 1n }; ; ) {
    const target = nextTarget(index, here, stops.at(-1)?.heading ?? [1n, 0n]);
    const heading = toward(here, target);
    if (stops.length > 0 && isAt(here, corner) && isSameWay(heading, stops[0].heading))
      return stops;
    if (stops.length === MAX_JUNCTIONS)
      throw new RangeError("the outline is past the limit of 2^19 junctions");
    stops.push({ scaled: here.scaled, scale: here.scale, heading });
    here = nextJunction(index, here, target);
  }
}

function sideLength(a: Position, b: Position): number {
  const [dx, dy] = a.scaled.map((value, axis) =>
    Number(b.scaled[axis] * a.scale - value * b.scale),
  );
  return Math.sqrt(dx * dx + dy * dy) / Number(a.scale * b.scale);
}

function areaInside(stops: Stop[]): Fraction {
  return stops.reduce(
    (sum: Fraction, a, at) => {
      const b = stops[(at + 1) % stops.length];
      const below = 2n * a.scale * b.scale;
      return reduced(
        sum.numerator * below + cross(a.scaled, b.scaled) * sum.denominator,
        sum.denominator * below,
      );
    },
    reduced(0n, 1n),
  );
}

/** The stops from the stretch's start on, and how many come before its end. Not if either is enclosed. */
function fromStart(index: StepIndex, stops: Stop[]): [stops: Stop[], toEnd: number] | undefined {
  const [start, end] = [index.point(0), index.point(index.steps)];
  const firstStep = difference(index.point(Math.min(1, index.steps)), start);
  const atStart = stops.filter((stop) => isAt(stop, start));
  const from = stops.indexOf(
    atStart.find((stop) => isSameWay(stop.heading, firstStep)) ?? atStart[0],
  );
  if (from < 0) return undefined;
  const loop = [...stops.slice(from), ...stops.slice(0, from + 1)];
  const toEnd = loop.findIndex((stop, at) => at > 0 && isAt(stop, end));
  return toEnd < 0 ? undefined : [loop, toEnd];
}

function lengthAlong(stops: Position[]): number {
  return stops.slice(1).reduce((sum, stop, at) => sum + sideLength(stops[at], stop), 0);
}

function placed({ origin }: StepIndex, { scaled, scale }: Position): Point<Fraction> {
  return scaled.map((value, axis) =>
    reduced(value + origin[axis] * scale, scale),
  ) as Point<Fraction>;
}

/** The outline of at least one step from start to end, or all the way round if either is enclosed. */
export function traceRightSide(path: PlanePath, first: bigint, last: bigint): Point<Fraction>[] {
  const index = new StepIndex(path, first, last);
  const stops = traceStops(index);
  const [loop, toEnd] = fromStart(index, stops) ?? [[...stops, stops[0]], stops.length];
  return loop.slice(0, toEnd + 1).map((stop) => placed(index, stop));
}

/**
 * Traces the outline of any stretch of any path, drawn with a straight line for each step.
 *
 * @throws RangeError past the limit of 2^24 steps, or of 2^19 junctions on the outline.
 * @example
 * const { right, left, area } = walkBoundary(new CCurve(), 0, 64);
 * [right, left, area.numerator]; // [38, 64, 6n]
 */
export function walkBoundary<T extends Integer>(path: PlanePath, from: T, to: T): TracedBoundary {
  const [first, last] = checkStretch(path, from, to);
  if (last - first > MAX_STEPS)
    throw new RangeError(mustBe("to − from", "within the limit of 2^24 steps", last - first));
  const index = new StepIndex(path, first, last);
  const stops = traceStops(index);
  const corners = stops.filter(
    (stop, at) => !isSameWay(stop.heading, (stops.at(at - 1) as Stop).heading),
  );
  const [loop, toEnd = 0] = fromStart(index, stops) ?? [];
  return {
    outline: corners.map((corner) => placed(index, corner)),
    area: areaInside(corners),
    length: lengthAlong([...stops, stops[0]]),
    right: loop && lengthAlong(loop.slice(0, toEnd + 1)),
    left: loop && lengthAlong(loop.slice(toEnd)),
  };
}
