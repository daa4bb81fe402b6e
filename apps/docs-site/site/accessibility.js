// A typedoc plugin. It mends two things in the theme's markup for those who use a keyboard.
import { PageEvent } from "typedoc";

export function load(app) {
  app.renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents
      // What scrolls sideways must be able to take the focus.
      .replace(/<(table|pre)>/g, '<$1 tabindex="0">')
      // A link inside a heading that folds is one control within another.
      .replace(/<summary.*?<\/summary>/gs, (summary) =>
        summary.replace(/<a [^>]*tsd-anchor-icon.*?<\/a>/gs, ""),
      );
  });
}
