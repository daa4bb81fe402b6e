import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { preview } from "vite";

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
export const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ["--disable-quic"],
});
export const [base] = server.resolvedUrls.local;

export async function close() {
  await browser.close();
  await server.close();
}
