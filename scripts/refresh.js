// Brings up to date every build that the current folder's checks read, so that none passes on an old one.
// It is a script, and also Vitest's global setup.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";

function refresh() {
  // Under turbo, this has been done.
  if (process.env.TURBO_HASH) return;
  const { name } = JSON.parse(readFileSync("package.json", "utf8"));
  const turbo = fileURLToPath(new URL("turbo.js", import.meta.url));
  const args = [turbo, "--quiet", "fresh", `--filter=${name}`];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0)
    throw new Error("the build has failed; see above");
}

export function setup(project) {
  refresh();
  // A package's tests read its source, so between the runs of a watch only its kernel can grow old.
  const changed = (file) => statSync(file).mtimeMs;
  const hasOldKernel = () =>
    existsSync("assembly") &&
    readdirSync("assembly").some(
      (file) => changed(`assembly/${file}`) > changed("src/generated/kernel.ts"),
    );
  project.onTestsRerun(() => (basename(resolve("..")) === "apps" || hasOldKernel()) && refresh());
}

if (process.argv[1] === fileURLToPath(import.meta.url)) refresh();
