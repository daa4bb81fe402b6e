import { type Block, descend, type PlanePath, type Point } from "@planepath/core";

/** The most vertices in a stamp: enough to make the bigint work for each one small beside them. */
export const STAMP_VERTICES = 1024n;

/** The vertices of a block, as X, Y pairs counted from its box's lower left corner. */
interface Stamp {
  offsets: Float64Array;
  /** Its first and last vertex, exactly. */
  ends: Point<Point<bigint>>;
}

/** Blocks of one shape differ only by a shift, so each shape's vertices are worked out once. */
export class Stamps {
  private readonly path: PlanePath;
  private readonly stride: bigint;
  private readonly known = new Map<string, Stamp>();

  /** A vertex stands for a block of up to `stride` points, and is the first of them. */
  constructor(path: PlanePath, stride: bigint) {
    this.path = path;
    this.stride = stride;
  }

  of(block: Block): Stamp {
    const { shape } = block;
    let stamp = this.known.get(shape);
    if (!stamp) {
      const parts = descend([block], (part) =>
        part.last - part.first < this.stride ? "take" : "split",
      );
      const vertices = Array.from(parts, (part): Point<bigint> => {
        const [x, y] =
          part.first === part.last ? [part.xMin, part.yMin] : this.path.nToXY(part.first);
        return [x - block.xMin, y - block.yMin];
      });
      stamp = {
        offsets: Float64Array.from(vertices.flat(), Number),
        ends: [vertices[0], vertices[vertices.length - 1]],
      };
      this.known.set(shape, stamp);
    }
    return stamp;
  }

  /** A block's first and last vertex, in the path's coordinates. */
  ends(block: Block): Point<Point<bigint>> {
    return this.of(block).ends.map(([x, y]) => [x + block.xMin, y + block.yMin]) as Point<
      Point<bigint>
    >;
  }
}
