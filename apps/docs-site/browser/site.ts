import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { afterAll, expect, onTestFinished } from "vitest";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!found) throw new Error("Install chromium, or set CHROMIUM to a browser's executable.");
  return found;
}

// The site is served under a base path that its build knew nothing of.
const server = await preview({
  configFile: false,
  base: "/some/where/",
  appType: "mpa",
  build: { outDir: "dist" },
  preview: { host: "127.0.0.1", port: 0 },
});
const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });
const [base] = server.resolvedUrls.local;

afterAll(async () => {
  await browser.close();
  await server.close();
});

/** Opens a page. Its test fails on any script error, failed request, or request outside the site. */
export async function visit(address, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1200, height: 800 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  context.on(
    "request",
    (request) =>
      /^(blob|data):/.test(request.url()) ||
      request.url().startsWith(base) ||
      faults.push(request.url()),
  );
  context.on("response", (response) => response.status() < 400 || faults.push(response.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(new URL(address, base).href);
  return page;
}

export async function drawn(page) {
  await page.waitForSelector('#picture[aria-busy="false"]', { timeout: 60000 });
  return page;
}

export async function explore(fragment = "", options = {}) {
  return drawn(await visit(`explorer/index.html${fragment}`, options));
}

export const eventually = (read) => expect.poll(read, { timeout: 30000 });
