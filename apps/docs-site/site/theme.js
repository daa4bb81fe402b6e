// A typedoc plugin: its own theme with one sidebar, where the guides come in groups before the API.
import { DefaultTheme, JSX, ReflectionKind } from "typedoc";
import { importPath } from "./reference.js";

const { createElement: element, Fragment } = JSX;

function item(context, page, target, name = target.name, ...more) {
  const current = target === page.model ? "page" : undefined;
  const link = element("a", { href: context.urlTo(target), "aria-current": current }, name);
  return element("li", null, link, ...more);
}

function guides(context, page) {
  const { documents } = page.project;
  const groups = [...new Set(documents.map(({ frontmatter }) => frontmatter.group))].map(
    (group) => {
      const members = documents.filter(({ frontmatter }) => frontmatter.group === group);
      const items = members.map((guide) => item(context, page, guide));
      return [element("h2", null, group), element("ul", null, items)];
    },
  );
  return element("nav", { class: "guides", "aria-label": "Guides" }, groups);
}

/** Each entry point, and the exports of the one that the page is in. typedoc's own tree has links inside buttons. */
function api(context, page) {
  const items = page.project
    .getReflectionsByKind(ReflectionKind.Module)
    .filter(({ children }) => !children[0].kindOf(ReflectionKind.Module))
    .map((entry) => {
      const isOpen = entry === page.model || entry === page.model.parent;
      const exports = entry.children.map((child) => item(context, page, child));
      return item(context, page, entry, importPath(entry), isOpen && element("ul", null, exports));
    });
  return element(
    "nav",
    { "aria-label": "API" },
    element("h2", null, "API"),
    element("ul", null, items),
  );
}

/** typedoc's script saves this by its id. */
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
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    return Object.assign(context, {
      breadcrumbs: () => null,
      pageSidebar: () => null,
      sidebar: () =>
        element(Fragment, null, guides(context, page), api(context, page), themeChoice()),
    });
  }
}

export function load(app) {
  app.renderer.defineTheme("planepath", Theme);
}
