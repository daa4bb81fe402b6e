// A typedoc plugin. Each page of the reference says what to import, and only PlanePath shows protected members.
import { Application, PageEvent, ReflectionKind } from "typedoc";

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
