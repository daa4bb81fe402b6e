// A typedoc plugin: its own theme with one sidebar, where the guides come in groups before the API.
import { DefaultTheme, JSX } from "typedoc";

const { createElement: element, Fragment } = JSX;

function guides(context, page) {
  const { documents } = page.project;
  const link = (guide) =>
    element(
      "li",
      null,
      element(
        "a",
        { href: context.urlTo(guide), "aria-current": guide === page.model ? "page" : undefined },
        guide.name,
      ),
    );
  const groups = [...new Set(documents.map(({ frontmatter }) => frontmatter.group))].map(
    (group) => [
      element("h2", null, group),
      element(
        "ul",
        null,
        documents.filter(({ frontmatter }) => frontmatter.group === group).map(link),
      ),
    ],
  );
  return element("nav", { class: "guides", "aria-label": "Guides" }, groups);
}

/** typedoc's script fills the first of these, and saves the second, by their ids. */
const api = () =>
  element(
    "nav",
    { class: "tsd-navigation", "aria-label": "API" },
    element("h2", null, "API"),
    element("ul", { id: "tsd-nav-container" }),
  );
const themeChoice = () =>
  element(
    "label",
    { class: "theme-choice" },
    "Theme ",
    element(
      "select",
      { id: "tsd-theme" },
      Object.entries({ os: "As the system", light: "Light", dark: "Dark" }).map(([value, name]) =>
        element("option", { value }, name),
      ),
    ),
  );

class Theme extends DefaultTheme {
  buildNavigation(project) {
    return super.buildNavigation(project).filter(({ path }) => !path?.startsWith("documents/"));
  }

  getRenderContext(page) {
    const context = super.getRenderContext(page);
    return Object.assign(context, {
      breadcrumbs: () => null,
      pageSidebar: () => null,
      sidebar: () => element(Fragment, null, guides(context, page), api(), themeChoice()),
    });
  }
}

export function load(app) {
  app.renderer.defineTheme("planepath", Theme);
}
