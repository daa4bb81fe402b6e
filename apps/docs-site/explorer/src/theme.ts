// The explorer follows the theme that the reader has chosen on the site, or else the system's.
import type { Color } from "@planepath/analysis/picture";

function readChoice(): void {
  try {
    document.documentElement.dataset.theme = localStorage.getItem("tsd-theme") ?? "os";
  } catch {
    // A browser may forbid storage.
  }
}

export function followSiteTheme(): void {
  readChoice();
  for (const type of ["storage", "pageshow"]) addEventListener(type, readChoice);
}

export function onThemeChange(listener: () => void): void {
  let color = `${paperColor()}`;
  const check = (): void => {
    if (color === `${paperColor()}` || matchMedia("print").matches) return;
    color = `${paperColor()}`;
    listener();
  };
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", check);
  new MutationObserver(check).observe(document.documentElement, {
    attributeFilter: ["data-theme"],
  });
}

export function paperColor(): Color {
  const { backgroundColor } = getComputedStyle(document.querySelector("#stage") ?? document.body);
  const [red, green, blue] = (backgroundColor.match(/\d+/g) as string[]).map(Number);
  return [red, green, blue];
}
