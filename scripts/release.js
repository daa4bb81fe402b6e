// Usage: npm run release -- --registry URL. Publishes the versions that changesets has set, and tags them.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { parseArgs } from "node:util";
import { windowsLine } from "./platform.js";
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
if (existsSync(".changeset/pre.json") || published.some(({ version }) => version.includes("-")))
  stop(
    "this is a prerelease, and only full versions are published; run npm run changeset pre exit, and then version again",
  );
if (readdirSync(".changeset").some((file) => file.endsWith(".md")))
  stop("changesets are waiting; run npm run changeset version, and commit the result");
if (run(["git", "status", "--porcelain"], "pipe").stdout !== "") stop("commit your changes first");
if (run(["git", "var", "GIT_COMMITTER_IDENT"], "pipe").status !== 0)
  stop("git cannot make tags without an identity; set git config user.name and user.email");
if (run([process.execPath, "scripts/tarballs.js"]).status !== 0) stop("the build has failed");

// A registry that is set for the scope would win over --registry.
const flags = [`--registry=${registry}`, `--@planepath:registry=${registry}`];

/** A tarball is unpacked first, as npm would put its whole path in the registry's record. */
function publish(short) {
  rmSync("tarballs/package", { recursive: true, force: true });
  return (
    run(["tar", "-xzf", `tarballs/${short}.tgz`, "-C", "tarballs"]).status === 0 &&
    run(["npm", "publish", "./tarballs/package", "--access=public", "--ignore-scripts", ...flags])
      .status === 0
  );
}

for (const { name, version, short } of published) {
  const tag = `${name}@${version}`;
  if (run(["npm", "view", tag, "version", "--prefer-online", ...flags], "pipe").stdout)
    console.log(`${tag} is published already`);
  else if (!publish(short))
    stop(`${name} was not published; mend the cause and run this again, to publish the rest`);
  // Not `changeset tag`, which reports success when git has failed.
  const isTagged = run(["git", "tag", "--list", tag], "pipe").stdout !== "";
  if (!isTagged && run(["git", "tag", tag, "--message", tag]).status !== 0)
    stop(`git could not make the tag ${tag}; mend the cause and run this again`);
}
