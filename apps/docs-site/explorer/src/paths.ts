import { CCurve } from "@planepath/ccurve";
import type { PlanePath } from "@planepath/core";
import { GrayCode } from "@planepath/graycode";

export type Parameters = Record<string, string | number>;

interface PathEntry {
  title: string;
  /** A level that makes a good first picture. */
  level: number;
  create(parameters: Parameters): PlanePath;
}

export const PATHS: Record<string, PathEntry> = {
  ccurve: { title: "Lévy C curve", level: 16, create: () => new CCurve() },
  graycode: { title: "Gray code", level: 4, create: (parameters) => new GrayCode(parameters) },
};
