// A typedoc plugin. Pagefind indexes each section as a page of its own, so that a result lands on its heading.
import { copyFileSync } from "node:fs";
import * as pagefind from "pagefind";
import { PageEvent, ReflectionKind } from "typedoc";

/** Parts that would repeat the words of a section elsewhere, or make an excerpt unreadable. */
const UNSEARCHED = [
  ".import",
  ".tsd-signature",
  ".tsd-index-group",
  ".tsd-member-summaries",
  ".tsd-is-inherited",
  ".tsd-hierarchy",
  ".if-moving",
  "summary",
];

/** In a guide, every heading starts a section. In the reference, every member of a class does. */
function sectionsOf({ url, model, contents }) {
  const isGuide = model.kindOf([ReflectionKind.Document, ReflectionKind.Project]);
  const body = /class="col-content".*?>(.*)<div class="col-sidebar"/s.exec(contents)[1];
  const start = isGuide ? /(?=<h[23] id=)/ : /(?=<section class="tsd-panel tsd-member[ "])/;
  const parts = isGuide || model.kindOf(ReflectionKind.Class) ? body.split(start) : [body];
  return parts.flatMap((part, at) => {
    if (/^<section[^>]*tsd-is-inherited/.test(part)) return [];
    const html = part.replace(/<wbr\/>|<code class="tsd-tag">.*?<\/code>/g, "");
    const [, id, heading] = at > 0 ? /<h[23][^>]* id="([^"]+)".*?>(.*?)<\/h[23]>/s.exec(html) : [];
    const content = `<html lang="en"><body>
      <p data-pagefind-ignore data-pagefind-meta="title">${heading ?? model.name}</p>
      <p data-pagefind-ignore data-pagefind-meta="page">${heading ? model.name : ""}</p>
      <div data-pagefind-weight="${isGuide ? 1.5 : 0.5}">${html.replace(/<h[1-3].*?<\/h[1-3]>/s, "")}`;
    return { url: id ? `${url}#${id}` : url, content };
  });
}

function succeeded({ errors, ...result }) {
  if (errors.length > 0) throw new Error(`Pagefind: ${errors.join("; ")}`);
  return result;
}

export function load(app) {
  const sections = [];
  app.renderer.on(
    PageEvent.END,
    (page) => page.url !== "hierarchy.html" && sections.push(...sectionsOf(page)),
    -100,
  );
  app.renderer.postRenderAsyncJobs.push(async ({ outputDirectory }) => {
    const { index } = succeeded(await pagefind.createIndex({ excludeSelectors: UNSEARCHED }));
    for (const section of sections) succeeded(await index.addHTMLFile(section));
    succeeded(await index.writeFiles({ outputPath: `${outputDirectory}/pagefind` }));
    await pagefind.close();
    // With its own index gone, typedoc's script still opens the box and handles its keys.
    copyFileSync("site/search-box.js", `${outputDirectory}/assets/search.js`);
  });
}
