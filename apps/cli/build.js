// One CommonJS file starts much sooner than a tree of modules, and runs with nothing else installed.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { metafile } = await build({
  entryPoints: ["src/main.ts"],
  outfile: "dist/planepath.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  minifyWhitespace: true,
  banner: { js: "#!/usr/bin/env node" },
  metafile: true,
});

// The bundled libraries' licences have to travel with it.
const folders = Object.keys(metafile.inputs).map(
  (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0],
);
const notices = [...new Set(folders.filter(Boolean))].map((folder) => {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : ""}`;
});
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"));
