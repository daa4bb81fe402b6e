// A typedoc plugin. It typesets $…$ and $$…$$ as MathML, which browsers draw with nothing to fetch.
import temml from "temml";

function formula(state, isSilent) {
  const [whole, fence, tex] =
    /^(\$\$?)(?! )([^$]+?)(?<! )\1(?!\d)/.exec(state.src.slice(state.pos)) ?? [];
  if (!whole) return false;
  if (!isSilent) {
    const options = { displayMode: fence === "$$", throwOnError: true };
    state.push("html_inline", "", 0).content = temml.renderToString(
      tex.replaceAll("·", "\\cdot "),
      options,
    );
  }
  state.pos += whole.length;
  return true;
}

export function load(app) {
  app.on("bootstrapEnd", () =>
    app.options.setValue("markdownItLoader", (parser) =>
      parser.inline.ruler.before("escape", "formula", formula),
    ),
  );
}
