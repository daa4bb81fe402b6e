import { checkAmount, mustBe } from "@planepath/core/internal";

/** Red, green and blue from 0 to 255, and opacity from 0 to 1 (by default 1). */
export type Color = readonly [red: number, green: number, blue: number, opacity?: number];

export const WHITE: Color = [255, 255, 255];

/** Along N. Every stop shows on both white and black. */
export const GRADIENT: readonly Color[] = [
  [76, 58, 180],
  [32, 116, 214],
  [14, 166, 164],
  [118, 186, 62],
  [240, 174, 28],
  [236, 96, 52],
  [204, 44, 118],
];

/** For runs and copies, where neighbours must differ. */
export const DISTINCT: readonly Color[] = [
  [32, 116, 214],
  [240, 164, 28],
  [214, 56, 96],
  [14, 160, 140],
  [124, 84, 204],
  [124, 184, 56],
  [238, 108, 44],
  [70, 190, 232],
  [196, 72, 178],
  [150, 104, 62],
  [246, 140, 170],
  [52, 124, 72],
];

// These four also differ in lightness, so that colour-blind readers can tell them apart.
const BLUE: Color = [40, 110, 235];
const GREEN: Color = [70, 195, 175];
const ORANGE: Color = [245, 175, 20];
const RED: Color = [195, 35, 45];

/** For east, north, west and south. */
export const DIRECTIONS: readonly Color[] = [BLUE, ORANGE, RED, GREEN];

/** For one to four visits, from cool to hot. */
export const VISITS: readonly Color[] = [BLUE, GREEN, ORANGE, RED];

export const MARK: Color = [205, 35, 60];

export function checkColor(name: string, color: Color): Color {
  if (!Array.isArray(color) || color.length < 3 || color.length > 4) {
    throw new TypeError(mustBe(name, "[red, green, blue], and perhaps an opacity", color));
  }
  for (const [at, part] of color.entries())
    checkAmount(`part ${at} of ${name}`, part, 0, at < 3 ? 255 : 1);
  return color;
}

export function opacityOf(color: Color): number {
  return color[3] ?? 1;
}

export function mix(a: Color, b: Color, part: number): Color {
  const [red, green, blue] = [0, 1, 2].map((at) =>
    Math.round((a[at] as number) * (1 - part) + (b[at] as number) * part),
  );
  return [red, green, blue, opacityOf(a) * (1 - part) + opacityOf(b) * part];
}

/** `count` colours evenly along the stops. */
export function sampleGradient(stops: readonly Color[], count: number): Color[] {
  return Array.from({ length: count }, (_, at) => {
    const position = (at / Math.max(1, count - 1)) * (stops.length - 1);
    return mix(stops[Math.floor(position)], stops[Math.ceil(position)], position % 1);
  });
}

/** `count` distinct colours: the usual ones, and then paler ones. */
export function distinctColors(count: number): Color[] {
  return Array.from({ length: count }, (_, at) =>
    mix(DISTINCT[at % DISTINCT.length], WHITE, at < DISTINCT.length ? 0 : 0.42),
  );
}

/** A colour for lines that stands out from the background. */
export function inkOn(background: Color): Color {
  const isDark =
    0.3 * background[0] + 0.59 * background[1] + 0.11 * background[2] < 128 &&
    opacityOf(background) > 0.5;
  return isDark ? [222, 232, 248] : [24, 48, 104];
}
