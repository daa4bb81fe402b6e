// A bundled CommonJS file starts much sooner than a tree of modules, and needs nothing else installed.
// Whatever the source loads with `import()` becomes a bundle of its own, read only by the commands that use it.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

// It comes before any bundled code, which an old Node might fail in with a stack trace.
const START = `#!/usr/bin/env node
if (process.versions.node.split(".", 2).reduce((major, minor) => 1000 * major + +minor) < 20019) {
  console.error("planepath: needs Node 20.19 or later; this is " + process.versions.node);
  process.exit(2);
}`;

const bundles = new Map([["planepath.cjs", "src/main.ts"]]);
const separately = {
  name: "separately",
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, path, resolveDir }) => {
      if (kind !== "dynamic-import" || path.startsWith("node:")) return undefined;
      const file = `${basename(path, ".js")}.cjs`;
      bundles.set(file, path.startsWith(".") ? join(resolveDir, path) : path);
      return { path: `./${file}`, external: true };
    });
  },
};

rmSync("dist", { recursive: true, force: true });
const inputs = [];
for (const [file, entry] of bundles) {
  const { metafile } = await build({
    entryPoints: [entry],
    outfile: `dist/${file}`,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    supported: { "dynamic-import": false },
    minify: true,
    banner: { js: file === "planepath.cjs" ? START : "" },
    plugins: [separately],
    metafile: true,
  });
  inputs.push(...Object.keys(metafile.inputs));
}

chmodSync("dist/planepath.cjs", 0o755);

// The bundled libraries' licences have to travel with it.
const folders = inputs.map((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]);
const notices = [...new Set(folders.filter(Boolean))].map((folder) => {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : ""}`;
});
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"));
