import type { Color } from "@planepath/analysis/picture";
import { showValue } from "@planepath/core";
import { rgb } from "culori";

export function readColor(text: string, flag: string): Color {
  const css = text.trim().toLowerCase();
  if (css === "none" || css === "transparent") return [255, 255, 255, 0];
  // Commas, spaces and a slash are all taken, in any mixture.
  const tidied = css.replace(/^(rgb|hsl)a?\((.*)\)$/, (_, name, list: string) => {
    const parts = list.trim().split(/[\s,/]+/);
    return `${name}(${parts.slice(0, 3).join(" ")}${parts.length > 3 ? ` / ${parts.slice(3).join(" ")}` : ""})`;
  });
  let color: ReturnType<typeof rgb>;
  try {
    // culori would read a bare 123 as #123, and throws at some malformed text.
    color = /^[\da-f]+$/.test(css) ? undefined : rgb(tidied);
  } catch {}
  if (!color) {
    throw new Error(
      `${flag} must be a CSS colour such as teal, #0a7 or rgb(0,160,120); got ${showValue(text)}`,
    );
  }
  const [red, green, blue] = [color.r, color.g, color.b].map((part = 0) =>
    Math.round(255 * Math.max(0, Math.min(1, part))),
  );
  return [red, green, blue, color.alpha ?? 1];
}

export function readColors(text: string, flag: string): Color[] {
  return text.split(/,(?![^(]*\))/).map((part) => readColor(part, flag));
}
