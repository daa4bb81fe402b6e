// A typedoc plugin. An image's text becomes its caption, with a key to its colours and a link to the explorer.
import { drawScene } from "@planepath/analysis/picture";
import { CCurve } from "@planepath/ccurve";
import { PageEvent } from "typedoc";
import { linkOf } from "./figures.js";

/** Words for each colour, or for the two ends of a ramp of them. */
const NAMES = {
  n: { ramp: ["first N", "last"] },
  view: { ramp: ["first N in view", "last"] },
  direction: ["east", "north", "west", "south"],
  visits: ["visited once", "twice", "three times", "four times"],
  hull: ["hull"],
  boundary: ["right boundary"],
  box: ["bounding box"],
};

function swatch(colors) {
  const stops = [...colors, colors.at(-1)].map((color) => `rgb(${color.slice(0, 3).join(" ")})`);
  return `<i class="${colors.length > 1 ? "ramp" : ""}" style="background: linear-gradient(to right, ${stops})"></i>`;
}

/** The colours do not depend on the path or its level, so any small picture gives them. */
function keyOf(link) {
  const keys = new URLSearchParams(link.slice(1));
  const look = { colorBy: keys.get("color") ?? "none", overlays: keys.get("overlay")?.split(",") };
  const entries = drawScene(new CCurve(), { level: 4, size: 64, ...look }).legend.flatMap(
    ({ shows, colors }) => {
      const names = NAMES[shows] ?? [];
      if (!names.ramp) return names.map((name, at) => swatch([colors[at]]) + name);
      return names.ramp.join(swatch(colors.filter((_, at) => at % 17 === 0)));
    },
  );
  return entries.map((entry) => `<span>${entry}</span> `).join("");
}

function figureOf(image) {
  const link = linkOf(/media\/([^"]+)"/.exec(image)[1]);
  const caption = /alt="([^"]*)"/.exec(image)[1];
  if (!link) return `<figure>${image}<figcaption>${caption}.</figcaption></figure>`;
  const href = `href="explorer:${link.replaceAll("&", "&amp;")}"`;
  return `<figure><a class="figure" ${href}>${image}</a><figcaption>${caption}. ${keyOf(link)}<a ${href}>Open in the explorer</a></figcaption></figure>`;
}

export function load(app) {
  // It must come before the links to the explorer are made relative.
  const priority = 1;
  app.renderer.on(
    PageEvent.END,
    (page) => {
      page.contents = page.contents.replace(
        /<p>((?:<img [^>]*>\s*)+)<\/p>/g,
        (_, images) => `<div class="figures">${images.replace(/<img [^>]*>/g, figureOf)}</div>`,
      );
    },
    priority,
  );
}
