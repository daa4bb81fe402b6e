import { formatDecimal, type Integer, type PlanePath, roundFraction } from "@planepath/core";
import type { GrayGrid, KeyScheme } from "@planepath/graycode";
import { note } from "../../output/messages.js";
import type { CellValue } from "../../table/cell-types.js";
import type { Column } from "../../table/columns.js";
import type { Corners } from "../shared/arguments.js";
import { warnOfWideKeys } from "../shared/key-flags.js";
import { hasPlace } from "../shared/scheme-file.js";

/** What turns a row's coordinates into its key. */
export interface Keyer {
  columns: Column[];
  /** Gives a `number` where it can, as that is the quicker to print. @throws for a value that `faultOf` finds fault with. */
  key(values: ArrayLike<CellValue>): Integer;
  /** The keys of many rows of numbers that are within the columns' bounds, if that is the quicker way. */
  keyAll?(columns: Float64Array[], keys: Float64Array): void;
  /** Why a value has no place on an axis, if it has none. */
  faultOf(value: CellValue, axis: number): string | undefined;
  /** Prints what the user should know of the keys that were made. */
  noteAll(): void;
}

const OUTSIDE = "is outside the bounds";

const COMPASSES = ["EW", "NS"] as const;

/** Turns the keys up to some greatest one into numbers, if they all fit. */
function narrowing(greatest: bigint): (key: bigint) => Integer {
  if (greatest > Number.MAX_SAFE_INTEGER) return (key) => key;
  // Several times quicker than `Number(key)`.
  const wide = BigUint64Array.of(1n);
  const words = new Uint32Array(wide.buffer);
  const low = words.indexOf(1);
  return (key) => {
    wide[0] = key;
    return words[1 - low] * 2 ** 32 + words[low];
  };
}

export function gridKeyer(names: string[], grid: GrayGrid, bounds: Corners): Keyer {
  const narrow = narrowing(grid.maxKey);
  const ends = bounds.map((end) => Number(formatDecimal(end)));
  return {
    columns: names.map((name, axis) => ({
      name,
      type: "number",
      compass: COMPASSES[axis],
      min: Math.min(ends[axis], ends[axis + 2]),
      max: Math.max(ends[axis], ends[axis + 2]),
    })),
    key: (values) => narrow(grid.key(values[0], values[1])),
    faultOf: (value, axis) =>
      (axis === 0 ? grid.column(value) : grid.row(value)) === undefined ? OUTSIDE : undefined,
    noteAll: () => warnOfWideKeys(grid.maxKey),
  };
}

function compassOf(name: string): Column["compass"] {
  if (/^(lon|lng|long|longitude)$/i.test(name)) return "EW";
  return /^lat(itude)?$/i.test(name) ? "NS" : undefined;
}

export function schemeKeyer(scheme: KeyScheme): Keyer {
  const narrow = narrowing(scheme.maxKey);
  const { axes } = scheme.toJSON();
  const names = axes.map(({ name }) => name);
  const row: Record<string, CellValue> = Object.fromEntries(names.map((name) => [name, 0]));
  return {
    columns: axes.map(({ name, type, min, max }) => {
      const isTime = type === "time";
      const [low, high] = [min, max].map((bound) =>
        isTime ? Date.parse(`${bound}`) : Number(bound),
      );
      return { name, type, compass: compassOf(name), min: low, max: high };
    }),
    key(values) {
      for (let axis = 0; axis < names.length; axis++) row[names[axis]] = values[axis];
      return narrow(scheme.key(row));
    },
    keyAll:
      scheme.maxKey < 2 ** 53
        ? (values, keys) =>
            scheme.keyBatch(
              Object.fromEntries(names.map((name, axis) => [name, values[axis]])),
              keys,
            )
        : undefined,
    faultOf: (value, axis) => (hasPlace(scheme, names[axis], value) ? undefined : OUTSIDE),
    noteAll: () => warnOfWideKeys(scheme.maxKey),
  };
}

/** For coordinates that are themselves the cells of the path. */
export function cellKeyer(names: string[], path: PlanePath): Keyer {
  let greatest = 0n;
  let hasRounded = false;
  const cellOf = (value: CellValue): bigint =>
    typeof value === "number" ? BigInt(Math.round(value)) : roundFraction(value);
  const isWhole = (value: CellValue): boolean =>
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
    key(values) {
      const [x, y] = [values[0], values[1]];
      // Below 2^16 every key is a safe integer, and numbers are much the quicker.
      const areSmall = typeof x === "number" && typeof y === "number" && x < 65535 && y < 65535;
      const n = areSmall ? path.xyToN(x, y) : path.xyToN(cellOf(x), cellOf(y));
      if (n === undefined) throw new RangeError("a negative coordinate has no key");
      hasRounded ||= !(isWhole(x) && isWhole(y));
      if (!areSmall && n > greatest) greatest = BigInt(n);
      return n <= Number.MAX_SAFE_INTEGER ? Number(n) : n;
    },
    faultOf: (value) =>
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
