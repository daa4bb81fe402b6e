/** The least and the greatest value that a column can be meant to have. */
export interface Bounds {
  min: number;
  max: number;
}

/** The compass points that can stand in a column. */
export type Compass = "EW" | "NS";

/** A column that is wanted from a table. */
export interface Column extends Bounds {
  /** What the user calls it: a name, or without a header a number. */
  name: string;
  type: "number" | "time" | "text";
  compass?: Compass;
  /** Whether an empty field is a missing value, and not a fault. */
  mayBeMissing?: boolean;
  /** For a column of times with no bounds: the two times between which most of its values lie. */
  usual?: number[];
}

export function compassOf(name: string): Compass | undefined {
  if (/^(lon|lng|long|longitude)$/i.test(name)) return "EW";
  return /^lat(itude)?$/i.test(name) ? "NS" : undefined;
}

/** A column that takes any value of its type, or none. */
export function openColumn(name: string, type: Column["type"]): Column {
  return {
    name,
    type,
    compass: compassOf(name),
    min: -Infinity,
    max: Infinity,
    mayBeMissing: true,
  };
}
