import { type Fraction, formatDecimal, type PlanePath, roundFraction } from "@planepath/core";
import type { GrayGrid } from "@planepath/graycode";
import { note } from "../../output/messages.js";
import type { Corners } from "../shared/arguments.js";
import { warnOfWideKeys } from "../shared/key-flags.js";
import { type Keyer, keyNarrower, OUTSIDE } from "../shared/keyer.js";

type Coordinate = number | Fraction;

const COMPASSES = ["EW", "NS"] as const;

export function gridKeyer(names: string[], grid: GrayGrid, bounds: Corners): Keyer {
  const narrow = keyNarrower(grid.maxKey);
  const ends = bounds.map((end) => Number(formatDecimal(end)));
  return {
    columns: names.map((name, axis) => ({
      name,
      type: "number",
      compass: COMPASSES[axis],
      min: Math.min(ends[axis], ends[axis + 2]),
      max: Math.max(ends[axis], ends[axis + 2]),
    })),
    key: (values: Coordinate[]) => narrow(grid.key(values[0], values[1])),
    problemWith: (value: Coordinate, axis) =>
      (axis === 0 ? grid.column(value) : grid.row(value)) === undefined ? OUTSIDE : undefined,
    noteAll: () => warnOfWideKeys(grid.maxKey),
  };
}

/** For coordinates that are themselves the cells of the path. */
export function cellKeyer(names: string[], path: PlanePath): Keyer {
  let greatest = 0n;
  let hasRounded = false;
  const cellOf = (value: Coordinate): bigint =>
    typeof value === "number" ? BigInt(Math.round(value)) : roundFraction(value);
  const isWhole = (value: Coordinate): boolean =>
    typeof value === "number"
      ? Number.isInteger(value)
      : value.numerator % value.denominator === 0n;
  return {
    columns: names.map((name, axis) => ({
      name,
      type: "number",
      compass: COMPASSES[axis],
      min: 0,
      max: Infinity,
    })),
    key(values: Coordinate[]) {
      const [x, y] = [values[0], values[1]];
      // Below 2^16 every key is a safe integer, and numbers are much the quicker.
      const areSmall = typeof x === "number" && typeof y === "number" && x < 65535 && y < 65535;
      const n = areSmall ? path.xyToN(x, y) : path.xyToN(cellOf(x), cellOf(y));
      if (n === undefined) throw new RangeError("a negative coordinate has no key");
      hasRounded ||= !(isWhole(x) && isWhole(y));
      if (!areSmall && n > greatest) greatest = BigInt(n);
      return n <= Number.MAX_SAFE_INTEGER ? Number(n) : n;
    },
    problemWith: (value: Coordinate) =>
      cellOf(value) < 0n ? "is negative, which needs --bounds and --level" : undefined,
    noteAll() {
      if (hasRounded)
        note(
          "fractions were rounded to whole cells; for real coordinates, give --bounds and --level",
        );
      warnOfWideKeys(greatest);
    },
  };
}
