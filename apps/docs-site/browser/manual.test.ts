import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { drawn, eventually, link, PHONE, violations, visit } from "./site.js";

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
  expect(await page.locator("figure figcaption").count()).toBe(
    await page.locator("img:visible").count(),
  );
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

test.each(["light", "dark"])("axe-core finds nothing in the %s manual", async (colorScheme) => {
  const guides = readdirSync("dist/documents").filter(
    (name) => colorScheme === "light" || /curve|Gray|Database/.test(name),
  );
  const reference = readdirSync("dist/classes").find((name) => name.includes("KeyScheme"));
  for (const address of [
    "index.html",
    `classes/${reference}`,
    "modules/_planepath_ccurve.html",
    ...guides.map((name) => `documents/${name}`),
  ]) {
    const page = await visit(address, { colorScheme });
    await page.waitForSelector("h1");
    expect.soft([address, await violations(page)]).toEqual([address, []]);
  }
});

test("the reference says what to import, and has protected members only on PlanePath", async () => {
  const curve = await visit("classes/_planepath_ccurve.CCurve.html");
  expect(await curve.textContent(".import")).toBe('import { CCurve } from "@planepath/ccurve";');
  expect(await curve.textContent(".col-content")).not.toMatch(/Protected|locateBig|growth/);
  const base = await visit("classes/_planepath_core.PlanePath.html");
  expect(await base.textContent(".col-content")).toMatch(/locateBig/);
  const type = await visit("interfaces/_planepath_analysis.analysis_picture.Pixels.html");
  expect(await type.textContent(".import")).toBe(
    'import type { Pixels } from "@planepath/analysis/picture";',
  );
});

test("figures follow the theme", async () => {
  const page = await visit("documents/Measures.html", { colorScheme: "dark" });
  const shown = () =>
    page.$$eval("img", (all) =>
      all.filter((each) => each.offsetParent).map(({ src }) => src.includes("-dark")),
    );
  await eventually(shown).toEqual([true, true]);
  await page.getByLabel("Theme").selectOption("light");
  await eventually(shown).toEqual([false, false]);
});

test("the C curve doubles with its slider", async () => {
  const page = await visit("documents/The_C_curve.html");
  const picture = () => page.$eval(".moves canvas", (canvas) => canvas.toDataURL());
  await page.locator(".moves canvas").waitFor();
  await eventually(() => page.textContent(".moves output")).toBe("Level 4: 16 steps");
  const before = await picture();
  await page.getByRole("slider", { name: "Level" }).press("End");
  expect(await page.textContent(".moves output")).toBe("Level 18: 262,144 steps");
  expect(await picture()).not.toBe(before);
});

test("the rectangle on a Gray path moves by keyboard and touch, and stays on the grid", async () => {
  const page = await visit("documents/Gray_codes.html", PHONE);
  const [canvas, runs] = [page.locator(".moves canvas"), () => page.textContent(".moves output")];
  await canvas.waitFor();
  await eventually(runs).toBe("8 runs: 8–11, 13–14, 20, 23, 40, 43, 49–50, 52–55");
  for (const key of ["ArrowLeft", "ArrowLeft", "ArrowDown", "ArrowDown", "ArrowDown"])
    await canvas.press(key);
  expect(await runs()).toBe("1 run: 0–15");
  for (const key of ["Shift+ArrowDown", "Shift+ArrowDown"]) await canvas.press(key);
  expect(await runs()).toBe("1 run: 0–7");

  const { x, y, width } = await canvas.boundingBox();
  const session = await page.context().newCDPSession(page);
  const drag = async (...places) => {
    for (const [at, [right, down]] of places.entries()) {
      const touchPoints = [{ x: x + right * width, y: y + down * width }];
      await session.send("Input.dispatchTouchEvent", {
        type: at ? "touchMove" : "touchStart",
        touchPoints,
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await drag([0.12, 0.88], [0.5, 0.88], [0.95, 0.88]);
  await eventually(runs).toBe("1 run: 24–31");
  await drag([0.88, 0.77], [0.88, 0.5], [0.88, 0.02]);
  await eventually(runs).toBe("1 run: 16–47");
});

test.each(["The_C_curve", "Gray_codes"])(
  "without JavaScript, %s has a still picture",
  async (name) => {
    const page = await visit(`documents/${name}.html`, { javaScriptEnabled: false });
    expect(
      await page.locator("figure[data-link] :is(img, .if-still, .if-moving):visible").count(),
    ).toBe(2);
  },
);
