// How far a subject reaches, and so what a picture of it has to hold.
import { descend, type Point } from "@planepath/core";
import { bigLength } from "@planepath/core/internal";
import { convexHull } from "../curve/convex-hull.js";
import { hullOf } from "../hull.js";
import { boxAround, cornersOf } from "./corners.js";
import { isCurve, isSolid, place, type Subject, withinStretch } from "./subject.js";

function hullOfBlocks({ path, root, from, to }: Subject): Point<bigint>[] {
  if (isCurve(path)) {
    // A block and the point after it are a copy of a level.
    const blocks = [...descend([root], (block) => withinStretch(block, from, to - 1n))];
    const corners = blocks.flatMap(({ first, last }) => {
      const copy = { start: path.nToXY(first), turn: path.direction(first) };
      return convexHull(bigLength(last - first)).vertices.map((vertex) => place(copy, vertex));
    });
    return hullOf([path.nToXY(to), ...corners]);
  }
  const solids = descend([root], (block) => {
    const verdict = withinStretch(block, from, to);
    return verdict === "take" && !isSolid(block) ? "split" : verdict;
  });
  return hullOf([...solids].flatMap(cornersOf));
}

/** The corners of the convex hull of the stretch. */
export function stretchHull(subject: Subject): Point<bigint>[] {
  subject.hull ??= hullOfBlocks(subject);
  return subject.hull;
}

/** Points whose hull holds all that is to be shown, which with `showsBox` takes in the bounding box. */
export function framePoints(subject: Subject, showsBox: boolean = false): Point<bigint>[] {
  if (subject.window) return cornersOf(subject.window);
  const hull = stretchHull(subject);
  const copies = subject.copies.flatMap((copy) => hull.map((vertex) => place(copy, vertex)));
  return showsBox ? [...copies, ...cornersOf(boxAround(hull))] : copies;
}
