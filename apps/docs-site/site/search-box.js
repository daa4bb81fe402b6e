// Runs in the page. It fills typedoc's search box from Pagefind, which is loaded at the first letter typed.
{
  const MOST_RESULTS = 10;
  const root = new URL("..", document.currentScript.src);
  const part = (name) => document.getElementById(`tsd-search-${name}`);
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

  const option = ({ raw_url: url, meta, excerpt }, at) => {
    // The link is the option itself, as a link inside one would be a control within a control.
    const link = element("a", { href: new URL(url, root), id: `result-${at}`, tabIndex: -1 });
    Object.assign(link, { role: "option", ariaSelected: "false" });
    const title = meta.page ? `${meta.page} › ${meta.title}` : meta.title;
    // Pagefind escapes the text of an excerpt, and adds only <mark>.
    link.append(element("b", { textContent: title }), element("span", { innerHTML: excerpt }));
    link.addEventListener("click", () => link.closest("dialog").close());
    return link;
  };

  const search = async (words) => {
    const pagefind = await import(new URL("pagefind/pagefind.js", root));
    // A short page of the reference should not beat a guide for being short.
    await pagefind.options({ ranking: { pageLength: 0.3, metaWeights: { page: 0 } } });
    const { results } = await pagefind.search(words);
    const sections = await Promise.all(results.slice(0, MOST_RESULTS).map(({ data }) => data()));
    if (words !== part("input").value) return;
    part("input").removeAttribute("aria-activedescendant");
    part("results").replaceChildren(...sections.map(option));
    part("status").textContent = words.trim() && !sections.length ? `Nothing has "${words}".` : "";
  };

  const start = () => {
    part("status").textContent = "";
    part("input").addEventListener("input", ({ target }) =>
      search(target.value).catch(() => {
        part("status").textContent = "The search index did not load. Serve the site over HTTP.";
      }),
    );
    // With no result chosen, Enter takes the first.
    part("input").addEventListener("keydown", ({ key, target }) => {
      const chosen = target.getAttribute("aria-activedescendant") || "result-0";
      if (key === "Enter") document.getElementById(chosen)?.click();
    });
  };
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
  else start();
}
