// N to X,Y and back for any argument: checked, and handed to the primitive for its kind.
import type { Integer, Point } from "../types.js";
import { checkN } from "./levels.js";
import { latticePoint } from "./rectangles.js";
import { between } from "./steps.js";

/** A path as its helpers see it, protected members included. */
export interface Primitives {
  locate(n: number): Point;
  locateBig(n: bigint): Point<bigint>;
  find(x: number, y: number): number | undefined;
  findAllBig(x: bigint, y: bigint): bigint[];
  nToXY(n: Integer): Point<Integer>;
  xyToN(x: Integer, y: Integer): Integer | undefined;
}

export function locateChecked(path: Primitives, n: Integer): Point<Integer> {
  checkN("n", n);
  if (typeof n === "bigint") return path.locateBig(n);
  const whole = Math.floor(n) + 0;
  const point = path.locate(whole);
  return whole === n ? point : between(point, path.locate(whole + 1), n - whole);
}

export function findChecked(path: Primitives, anyX: Integer, anyY: Integer): Integer | undefined {
  const point = latticePoint(anyX, anyY);
  if (typeof anyX === "bigint") return path.findAllBig(anyX, anyY as bigint)[0];
  return path.find(point[0] as number, point[1] as number);
}
