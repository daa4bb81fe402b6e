import { readdirSync } from "node:fs";
import { GrayCode } from "@planepath/graycode";
import { expect, test } from "vitest";
import { drawn, eventually, link, PHONE, violations, visit } from "./site.js";

test.each([
  ["structured light", "Gray codes › Structured light", "Gray_codes.html#structured-light"],
  ["encoder", "Gray codes › A rotary encoder", "Gray_codes.html#a-rotary-encoder"],
  ["transparent", "A transparent background", "plotters.html#a-transparent-background"],
  ["poster", "A poster", "plotters.html#a-poster"],
  ["A003188", "OEIS sequences", "OEIS_sequences.html"],
  ["Lévy", "Lévy", "documents/"],
  ["Levy", "Lévy", "documents/"],
  ["nToXY", "PlanePath › nToXY", "PlanePath.html#ntoxy"],
  ["antialiased", "rasterize", "rasterize.html"],
])("a search for %s finds %s first, with an excerpt", async (words, title, address) => {
  const page = await visit("classes/_planepath_ccurve.CCurve.html");
  await page.keyboard.press("/");
  await page.keyboard.insertText(words);
  const first = page.locator("#tsd-search-results a").first();
  expect(await first.locator("b").textContent()).toContain(title);
  expect((await first.locator("span").textContent()).length).toBeGreaterThan(20);
  await page.keyboard.press("Enter");
  await eventually(() => page.url()).toContain(address);
  await page.waitForLoadState();
});

test.each(["light", "dark"])("axe-core finds nothing in the %s search", async (colorScheme) => {
  const page = await visit("index.html", { colorScheme, reducedMotion: "reduce" });
  await page.click("#tsd-search-trigger");
  await page.fill("#tsd-search-input", "encoder");
  await page.locator("#tsd-search-results mark").first().waitFor();
  await page.keyboard.press("ArrowDown");
  await page.evaluate(() => Promise.all(document.getAnimations().map((each) => each.finished)));
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("ArrowDown");
  const second = await page.getAttribute("#result-1", "href");
  await page.keyboard.press("Enter");
  await page.waitForURL(second);
});

test("a package's page has a line for each export, with the commonest use first", async () => {
  const page = await visit("modules/_planepath_graycode.html");
  const [names, lines] = [
    await page.locator("dt").allInnerTexts(),
    await page.locator("dd").allInnerTexts(),
  ];
  expect(names.slice(0, 2).map((name) => name.trim())).toEqual(["toGray", "fromGray"]);
  expect(lines).toHaveLength(names.length);
  expect(lines.filter((line) => !/^\S.{10,200}\.$/.test(line.trim().replace(/\s+/g, " ")))).toEqual(
    [],
  );
  expect(await page.locator(".col-content h2").last().innerText()).toBe("Options and other types");
});

test("every guide fits a touch screen 390 pixels wide", async () => {
  for (const name of readdirSync("dist/documents")) {
    const page = await visit(`documents/${name}`, {
      ...PHONE,
      viewport: { width: 390, height: 800 },
    });
    expect
      .soft([name, await page.evaluate("document.documentElement.scrollWidth")])
      .toEqual([name, 390]);
  }
});

test("the sidebar has the guides in groups, and the API in sight on a laptop", async () => {
  const page = await visit("documents/Measures.html", { viewport: { width: 1366, height: 650 } });
  const { y, height } = await page.getByRole("link", { name: "@planepath/core" }).boundingBox();
  expect(y + height).toBeLessThan(650);
  expect(await page.locator(".site-menu h2").allTextContents()).toEqual([
    "Learn",
    "API",
    "Keys",
    "Reference",
    "Contribute",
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
    "modules/_planepath_graycode.html",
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

test("the C curve's steps bend with its slider", async () => {
  const page = await visit("documents/The_C_curve.html");
  const picture = () => page.$eval(".moves canvas", (canvas) => canvas.toDataURL());
  await page.locator(".moves canvas").waitFor();
  await eventually(() => page.textContent(".moves output")).toBe("Level 3: 8 steps");
  const before = await picture();
  const slider = page.getByRole("slider", { name: "Level" });
  await slider.press("ArrowLeft");
  expect(await page.textContent(".moves output")).toBe("Level 2 bends into level 3: 8 steps");
  expect(await picture()).not.toBe(before);
  await slider.press("Home");
  expect(await page.textContent(".moves output")).toBe("Level 0: 1 step");
  await slider.press("End");
  expect(await page.textContent(".moves output")).toBe("Level 12: 4,096 steps");
});

test("the steps that the Gray figure shows end at the path's point, for every N", async () => {
  const page = await visit("documents/Gray_codes.html");
  const steps = () => page.textContent(".one-n output");
  await eventually(steps).toMatch(/011011 = 27.*010110.*X 110, Y 001.*X 100, Y 001.*\(4, 1\)/s);
  for (let n = 0; n < 64; n++) {
    await page.getByRole("slider", { name: "N", exact: true }).fill(String(n));
    expect(await steps()).toContain(`(${new GrayCode().nToXY(n).join(", ")})`);
  }
});

test("the rectangle on a Gray path moves by keyboard and touch, and stays on the grid", async () => {
  const page = await visit("documents/Gray_codes.html", PHONE);
  const [canvas, runs] = [
    page.getByRole("application"),
    () => page.textContent("[role=application] + output"),
  ];
  await canvas.scrollIntoViewIfNeeded();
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
      await page
        .locator("figure[data-link]")
        .first()
        .locator(":is(img, .if-still, .if-moving):visible")
        .count(),
    ).toBe(2);
  },
);
