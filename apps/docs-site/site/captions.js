// A typedoc plugin. An image gets a twin for dark pages, and its text becomes its caption, with a key to its
// colours and a link to the explorer.
import { copyFileSync, readdirSync } from "node:fs";
import { drawScene } from "@planepath/analysis/picture";
import { CCurve } from "@planepath/ccurve";
import { PageEvent, RendererEvent } from "typedoc";
import { darkFile, linkOf, MOVING } from "./figures.js";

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
  const [, file] = /media\/([^"]+)"/.exec(image);
  const [link, caption] = [linkOf(file), /alt="([^"]*)"/.exec(image)[1]];
  const images =
    image.replace("<img", '<img class="on-light"') +
    image.replace("<img", '<img class="on-dark" loading="lazy"').replace(file, darkFile(file));
  if (!link) return `<figure>${images}<figcaption>${caption}.</figcaption></figure>`;
  const fragment = link.replaceAll("&", "&amp;");
  const href = `href="explorer:${fragment}"`;
  const rest = `${keyOf(link)}<a ${href}>Open in the explorer</a></figcaption></figure>`;
  const picture = `<a class="figure" ${href}>${images}</a>`;
  if (!MOVING[file]) return `<figure>${picture}<figcaption>${caption}. ${rest}`;
  const captions = `<p class="if-still">${caption}.</p><p class="if-moving">${MOVING[file]}.</p>`;
  const script = '<script type="module" src="../explorer/guide-figures.js"></script>';
  return `<figure data-link="${fragment}" data-label="${MOVING[file]}">${picture}<figcaption>${captions}${rest}${script}`;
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
  app.renderer.on(RendererEvent.END, ({ outputDirectory }) => {
    for (const file of readdirSync("generated").filter((name) => name.includes("-dark.")))
      copyFileSync(`generated/${file}`, `${outputDirectory}/media/${file}`);
  });
}
