// A typedoc plugin. It groups the exports by use and says what to import. Only PlanePath shows protected members.
import { Application, PageEvent, ReflectionGroup, ReflectionKind } from "typedoc";
import { GROUPS, OTHER_TYPES } from "./groups.js";

/** A package with several entry points has a module for each, named without its scope. */
export const importPath = ({ name }) => (name.startsWith("@") ? name : `@planepath/${name}`);

function importLine(model) {
  if (model.kindOf(ReflectionKind.Module)) return `import { … } from "${importPath(model)}";`;
  if (!model.parent?.kindOf(ReflectionKind.Module)) return undefined;
  const type = model.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]) ? "type " : "";
  return `import ${type}{ ${model.name} } from "${importPath(model.parent)}";`;
}

function hide(project, member) {
  for (const group of member.parent.groups)
    group.children = group.children.filter((child) => child !== member);
  project.removeReflection(member);
}

/** The modules that can be imported, in the order of `GROUPS`. A new package comes last. */
export function entryPoints(project) {
  const place = ({ name }) => [...Object.keys(GROUPS), name].indexOf(name);
  return project
    .getReflectionsByKind(ReflectionKind.Module)
    .filter(({ children }) => !children[0].kindOf(ReflectionKind.Module))
    .sort((a, b) => place(a) - place(b));
}

function groupByUse(entry) {
  const rest = new Map(entry.children.map((child) => [child.name, child]));
  const group = (title, names) => {
    const children = names.map((name) => rest.get(name));
    if (!names.every((name) => rest.delete(name)))
      throw new Error(`"${title}" in site/groups.js names what ${entry.name} does not export`);
    return Object.assign(new ReflectionGroup(title, entry), { children });
  };
  entry.groups = Object.entries(GROUPS[entry.name]).map(([title, names]) =>
    group(title, names.split(" ")),
  );
  for (const child of rest.values())
    if (!child.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]))
      throw new Error(`give ${child.name} a place in site/groups.js`);
  if (rest.size > 0) entry.groups.push(group(OTHER_TYPES, [...rest.keys()].sort()));
}

export function load(app) {
  app.on(
    Application.EVENT_PROJECT_REVIVE,
    (project) => {
      for (const member of Object.values(project.reflections))
        if (
          member.flags.isProtected &&
          member.parent.kindOf(ReflectionKind.Class) &&
          member.parent.name !== "PlanePath"
        )
          hide(project, member);
      for (const entry of entryPoints(project)) if (entry.name in GROUPS) groupByUse(entry);
    },
    1000,
  );
  app.renderer.on(PageEvent.END, (page) => {
    const line = page.model.kindOf && importLine(page.model);
    if (line)
      page.contents = page.contents.replace(
        "</h1>",
        `</h1><pre tabindex="0" class="import"><code>${line}</code></pre>`,
      );
  });
}
