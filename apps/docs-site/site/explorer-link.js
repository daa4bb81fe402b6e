// A typedoc plugin. typedoc does not know of the explorer, so it cannot make a relative link to it.

import { JSX, PageEvent } from "typedoc";

/** Guides write `(explorer:#level=20)`, which becomes a link that holds under any base path. */
export function load(app) {
  app.renderer.hooks.on("sidebar.begin", () =>
    JSX.createElement("a", { class: "explorer-link", href: "explorer:" }, "Open the explorer"),
  );
  app.renderer.on(PageEvent.END, (page) => {
    const toRoot = "../".repeat(page.url.split("/").length - 1);
    page.contents = page.contents.replace(
      /href="explorer:([^"]*)"( target="_blank" class="external")?/g,
      `href="${toRoot}explorer/index.html$1"`,
    );
  });
}
