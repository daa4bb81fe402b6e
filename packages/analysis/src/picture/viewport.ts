import { checkBetween, type Fraction, type Point } from "@planepath/core";
import { checkAmount, checkFraction, checkObject, nearest, turned } from "@planepath/core/internal";
import { PICTURE_LIMITS } from "./choices.js";

export const MAX_ZOOM = 16;
const MIN_ZOOM = -(2 ** 20);

/** The centre, zoom and size of a picture. The centre is exact, so a view never drifts, however far out it is. */
export interface Viewport {
  /** The place in the middle of the picture. */
  readonly centre: Readonly<Point<Fraction>>;
  /** One unit of the path is 2^zoom pixels long. At most 16. */
  readonly zoom: number;
  /** How far the plane is turned, in eighths of a turn anticlockwise, from 0 to 7. */
  readonly turn: number;
  /** In pixels, up to 16,384. */
  readonly width: number;
  /** In pixels, up to 16,384. */
  readonly height: number;
}

export function checkViewport(viewport: Viewport): void {
  checkObject("viewport", viewport);
  for (const axis of [0, 1]) checkFraction(`centre[${axis}]`, viewport.centre?.[axis]);
  checkAmount("zoom", viewport.zoom, MIN_ZOOM, MAX_ZOOM);
  for (const [key, least, most] of [
    ["turn", 0, 7],
    ["width", 1, PICTURE_LIMITS.side],
    ["height", 1, PICTURE_LIMITS.side],
  ] as const) {
    checkBetween(key, checkAmount(key, viewport[key], least, most), least, most);
  }
}

/** value × 2^exponent, rounded down, for an exponent that need not be whole. */
export function timesPowerOfTwo(value: bigint, exponent: number): bigint {
  const whole = Math.floor(exponent);
  return (value * BigInt(Math.round(2 ** (exponent - whole + 48)))) << BigInt(whole - 48);
}

/** A turn by eighths, kept in integers: an odd number of them also enlarges by √2. */
export function turnEighths([x, y]: Readonly<Point<bigint>>, eighths: number): Point<bigint> {
  return turned(eighths & 1 ? [x - y, x + y] : [x, y], eighths >> 1);
}

/** The zoom that makes up for the enlargement of `turnEighths`. */
export function zoomAfterTurn(zoom: number, eighths: number): number {
  return zoom - (eighths & 1) / 2;
}

/** The place under a pixel position, with the digits to be right within a thousandth of a pixel at `finestZoom`. */
function placeAt(viewport: Viewport, [x, y]: Readonly<Point>, finestZoom: number): Point<Fraction> {
  const { centre, zoom, turn, width, height } = viewport;
  const denominator = 10n ** BigInt(Math.max(0, Math.ceil(finestZoom * Math.log10(2)) + 3));
  const pixels = [x - width / 2, height / 2 - y].map(
    (offset) => BigInt(Math.round(offset * 2 ** 32)) * denominator,
  ) as Point<bigint>;
  return turnEighths(pixels, -turn & 7).map((offset, axis) => {
    const base = nearest({ ...centre[axis], numerator: centre[axis].numerator * denominator });
    const halves = timesPowerOfTwo(offset, zoomAfterTurn(-zoom, turn) - 31);
    return { numerator: base + ((halves + 1n) >> 1n), denominator };
  }) as Point<Fraction>;
}

function checkPixel(position: Readonly<Point>, owner: string = ""): Point {
  return ["x", "y"].map((name, axis) =>
    checkAmount(owner + name, position?.[axis], -1e100, 1e100),
  ) as Point;
}

/**
 * The place under a pixel position, which counts from the top left. It is a decimal fraction with
 * just enough digits to be right within a thousandth of a pixel.
 *
 * @example
 * const view = { centre: [parseNumber("2^100"), parseNumber("0")], zoom: 4, turn: 0, width: 64, height: 64 };
 * pixelToPoint(view, 40, 16).map((v) => formatDecimal(v)); // [`${2n ** 100n}.5`, "1"]
 */
export function pixelToPoint(viewport: Viewport, x: number, y: number): Point<Fraction> {
  checkViewport(viewport);
  return placeAt(viewport, checkPixel([x, y]), viewport.zoom);
}

/**
 * Pans and zooms: it brings the place at pixel `from` to pixel `to`, and doubles the picture so many
 * times. `doublings` may be fractional or negative, and the zoom stops at its limit of 16.
 *
 * @example
 * const view = { centre: [parseNumber("2^100"), parseNumber("0")], zoom: 4, turn: 0, width: 64, height: 64 };
 * const dragged = moveViewport(view, [32, 32], [48, 16]);
 * pointToPixel(dragged, 2n ** 100n, 0n); // [48, 16]
 * moveViewport(view, [10, 20], [10, 20], 1.5).zoom; // 5.5
 */
export function moveViewport(
  viewport: Viewport,
  from: Readonly<Point>,
  to: Readonly<Point>,
  doublings: number = 0,
): Viewport {
  checkViewport(viewport);
  const wanted = viewport.zoom + checkAmount("doublings", doublings, MIN_ZOOM, -MIN_ZOOM);
  const zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, wanted));
  const centre = placeAt(viewport, checkPixel(from, "from's "), Math.max(zoom, viewport.zoom));
  const [x, y] = checkPixel(to, "to's ");
  // With the place in the middle, the wanted centre lies opposite `to`.
  const opposite: Point = [viewport.width - x, viewport.height - y];
  return { ...viewport, zoom, centre: placeAt({ ...viewport, zoom, centre }, opposite, zoom) };
}

/**
 * The point of the grid that is nearest to a pixel position.
 *
 * @example
 * const view = { centre: [parseNumber("0"), parseNumber("0")], zoom: 4, turn: 0, width: 64, height: 64 };
 * pixelToCell(view, 60, 32); // [2n, 0n]
 */
export function pixelToCell(viewport: Viewport, x: number, y: number): Point<bigint> {
  return pixelToPoint(viewport, x, y).map(nearest) as Point<bigint>;
}
