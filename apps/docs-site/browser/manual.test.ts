import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { drawn, eventually, link, seriousViolations, visit } from "./site.js";

test.each([
  ["A003188", "OEIS sequences"],
  ["Lévy", "The C curve"],
  ["Levy", "The C curve"],
  ["antialiased", "rasterize"],
])("a search for %s finds %s", async (word, title) => {
  const page = await visit("index.html");
  await page.click("#tsd-search-trigger");
  await eventually(async () => {
    await page.fill("#tsd-search-input", word);
    await page.waitForTimeout(300);
    return page.textContent("#tsd-search-results");
  }).toContain(title);
  if (word === "A003188")
    expect(await page.locator("#tsd-search-results li").first().textContent()).toContain(title);
});

test("the sidebar has the guides in groups, and then the API", async () => {
  const page = await visit("documents/Measures.html");
  expect(await page.locator(".site-menu h2").allTextContents()).toEqual([
    "Learn",
    "Keys",
    "Reference",
    "Contribute",
    "API",
  ]);
  expect(await page.locator(".guides a").count()).toBe(15);
  expect(await page.locator("figure figcaption").count()).toBe(await page.locator("img").count());
  expect(await page.locator("figcaption").first().innerText()).toMatch(
    /right boundary.*Open in the explorer/s,
  );
});

test("formulas are MathML, and every figure opens its view in the explorer", async () => {
  const page = await visit("documents/The_C_curve.html");
  expect(await page.locator("math mfrac").count()).toBe(3);
  expect(await page.locator(".col-content").innerText()).not.toMatch(/[$\\]/);
  expect(await page.locator("a.figure > img").count()).toBe(await page.locator("img").count());
  await page.getByRole("link", { name: /24 copies/ }).click();
  await drawn(page);
  expect([link(page, "tiling"), link(page, "x"), await page.textContent("#link-message")]).toEqual([
    "plane",
    "8",
    "",
  ]);
});

test.each(["light", "dark"])(
  "axe-core finds nothing serious in the %s manual",
  async (colorScheme) => {
    const guides = readdirSync("dist/documents").filter((name) =>
      /curve|Measures|Database|OEIS/.test(name),
    );
    const reference = readdirSync("dist/classes").find((name) => name.includes("KeyScheme"));
    for (const address of [
      "index.html",
      `classes/${reference}`,
      ...guides.map((name) => `documents/${name}`),
    ]) {
      const page = await visit(address, { colorScheme });
      await page.waitForSelector("#tsd-nav-container summary", { state: "attached" });
      expect.soft([address, await seriousViolations(page)]).toEqual([address, []]);
    }
  },
);
