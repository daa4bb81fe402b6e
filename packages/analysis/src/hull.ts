import type { Fraction, Point } from "@planepath/core";
import { compare, reduced } from "@planepath/core/internal";

/** The smallest convex polygon that holds some points. */
export interface Hull {
  /** Its corners, anticlockwise from the lowest of the leftmost. */
  vertices: Point<bigint>[];
  /** A whole number or a half. */
  area: Fraction;
}

type Vertex = Point<bigint>;

export function cross([ax, ay]: Readonly<Vertex>, [bx, by]: Readonly<Vertex>): bigint {
  return ax * by - ay * bx;
}

export function difference([ax, ay]: Readonly<Vertex>, [bx, by]: Readonly<Vertex>): Vertex {
  return [ax - bx, ay - by];
}

function halfHull(sorted: Vertex[]): Vertex[] {
  const chain: Vertex[] = [];
  for (const point of sorted) {
    while (chain.length > 1) {
      const [before, last] = chain.slice(-2);
      if (cross(difference(last, before), difference(point, last)) > 0n) break;
      chain.pop();
    }
    chain.push(point);
  }
  return chain.slice(0, -1);
}

/** The corners of the convex hull, anticlockwise from the lowest of the leftmost, by Andrew's monotone chain. */
export function hullOf(points: readonly Vertex[]): Vertex[] {
  const order = (a: Vertex, b: Vertex): number => compare(a[0], b[0]) || compare(a[1], b[1]);
  const sorted = points
    .toSorted(order)
    .filter((point, at, all) => at === 0 || order(point, all[at - 1]) !== 0);
  return sorted.length < 2 ? sorted : [...halfHull(sorted), ...halfHull(sorted.toReversed())];
}

/** Each side of a closed polygon, as the step along it. */
export function sidesOf(vertices: readonly Vertex[]): Vertex[] {
  return vertices.map((vertex, at) => difference(vertices[(at + 1) % vertices.length], vertex));
}

export function areaOf(vertices: readonly Vertex[]): Fraction {
  return reduced(
    sidesOf(vertices).reduce((sum, side, at) => sum + cross(vertices[at], side), 0n),
    2n,
  );
}
