import type { Turn } from "../types.js";

/** An option that a path's constructor takes. */
export interface PathParameter {
  /** Its key in the options object. */
  readonly name: string;
  /** Its value on this path. */
  readonly value: string | number;
  /** Its value when it is left out. */
  readonly default: string | number;
  /** The strings that it may be. */
  readonly choices?: readonly string[];
  /** The least that a number may be. */
  readonly minimum?: number;
  /** The most that a number may be. */
  readonly maximum?: number;
}

/** Facts about a whole, endless path. A bound that does not exist is `undefined`. */
export interface PathTraits {
  /** The path's name on the command line. */
  readonly name: string;
  /** The least X. */
  readonly xMinimum: number | undefined;
  /** The least Y. */
  readonly yMinimum: number | undefined;
  /** The first N with a negative X. */
  readonly xNegativeAtN: number | undefined;
  /** The first N with a negative Y. */
  readonly yNegativeAtN: number | undefined;
  /** The least change of X in a step. */
  readonly dxMinimum: number | undefined;
  /** The greatest change of X in a step. */
  readonly dxMaximum: number | undefined;
  /** The least change of Y in a step. */
  readonly dyMinimum: number | undefined;
  /** The greatest change of Y in a step. */
  readonly dyMaximum: number | undefined;
  /** The turns that occur. */
  readonly turns: readonly Turn[];
  /** The most times that one point is visited. */
  readonly maxVisits: number;
  /** The constructor's options. */
  readonly parameters: readonly PathParameter[];
}
