import { mustBe } from "@planepath/core/internal";
import { type Color, opacityOf } from "../colors.js";

/** Text stays text: markup is escaped, and characters that XML cannot hold are replaced. */
export function escapeText(text: string): string {
  return text
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

export function titleElement(title: string | undefined): string {
  if (title === undefined) return "";
  if (typeof title !== "string") throw new TypeError(mustBe("title", "a string", title));
  return `<title>${escapeText(title)}</title>\n`;
}

export function paint(property: "fill" | "stroke", color: Color): string {
  const hex = [color[0], color[1], color[2]]
    .map((part) => Math.round(part).toString(16).padStart(2, "0"))
    .join("");
  const opacity =
    opacityOf(color) < 1 ? ` ${property}-opacity="${Number(opacityOf(color).toFixed(3))}"` : "";
  return `${property}="#${hex}"${opacity}`;
}

/** The shortest path command for a relative line or move. */
export function relative(command: "l" | "m", dx: number, dy: number): string {
  if (command === "l" && dy === 0) return `h${dx}`;
  if (command === "l" && dx === 0) return `v${dy}`;
  return dy < 0 ? `${command}${dx}${dy}` : `${command}${dx} ${dy}`;
}

export const SVG_START = '<svg xmlns="http://www.w3.org/2000/svg"';
export const ROUND_LINES = 'stroke-linecap="round" stroke-linejoin="round"';
