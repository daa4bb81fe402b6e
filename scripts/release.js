// Usage: npm run release -- --registry URL. Publishes the versions that changesets has set, and tags them.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { windowsLine } from "./platform.js";
import { pnpm } from "./pnpm.js";
import { published } from "./published.js";

function stop(message) {
  console.error(`release: ${message}`);
  process.exit(2);
}

function run(words, stdio = "inherit") {
  const shell = process.platform === "win32";
  const [command, ...args] = shell ? [windowsLine(words)] : words;
  return spawnSync(command, args, { stdio, shell, encoding: "utf8" });
}

// There is no default, so that nothing goes to a registry that nobody named.
const { registry } = parseArgs({ options: { registry: { type: "string" } } }).values;
if (!/^https?:\/\/./.test(registry))
  stop("name the registry, as in npm run release -- --registry URL");
if (readdirSync(".changeset").some((file) => file.endsWith(".md")))
  stop("changesets are waiting; run npm run changeset version, and commit the result");
if (run(["git", "status", "--porcelain"], "pipe").stdout !== "") stop("commit your changes first");
if (run([process.execPath, "scripts/tarballs.js"]).status !== 0) stop("the build has failed");

// A registry that is set for the scope would win over --registry.
const flags = [`--registry=${registry}`, `--@planepath:registry=${registry}`];
for (const { name, version, short } of published) {
  if (
    run(["npm", "view", `${name}@${version}`, "version", "--prefer-online", ...flags], "pipe")
      .stdout
  )
    console.log(`${name}@${version} is published already`);
  else if (
    run(["npm", "publish", `./tarballs/${short}.tgz`, "--access=public", ...flags]).status !== 0
  )
    stop(`${name} was not published; mend the cause and run this again, to publish the rest`);
}
process.exitCode = pnpm(["exec", "changeset", "tag"]).status ?? 1;
