// Installs what we ship as a user would, outside the checkout.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const ROOT = resolve("../..");
const HOME = mkdtempSync(join(tmpdir(), "planepath-packaging-"));
const tool = (name) => resolve("node_modules/.bin", name);

// The package manager and turbo that run this test leave settings of their own in the environment.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_|pnpm_|turbo_)/i.test(key) || /registry|cafile/i.test(key),
  ),
);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")}\n${error.stdout}\n${error.stderr}`);
  }
}

const tarball = (name) =>
  join(
    HOME,
    "tarballs",
    readdirSync(join(HOME, "tarballs")).find((file) => file.startsWith(`planepath-${name}-`)),
  );

function project(name, ...sources) {
  const folder = join(HOME, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...sources);
  return folder;
}

beforeAll(() => run(ROOT, process.execPath, "scripts/tarballs.js", join(HOME, "tarballs")));
afterAll(() => rmSync(HOME, { recursive: true, force: true }));

describe.each([
  ["core", [], { core: ["popcount", "popcount(255)", "8"] }],
  ["ccurve", ["core"], { ccurve: ["CCurve", "new CCurve().nToXY(123)[0]", "11"] }],
  ["graycode", ["core"], { graycode: ["toGray", "toGray(998)", "533"] }],
  [
    "analysis",
    ["core", "ccurve", "graycode"],
    {
      analysis: ["curveMeasures", "curveMeasures(6).level", "6"],
      "analysis/oeis": ["listSequences", "listSequences().length", "83"],
      "analysis/picture": ["drawSvg", "drawSvg.length", "2"],
    },
  ],
])("@planepath/%s", (name, siblings, uses) => {
  let folder = "";
  beforeAll(() => {
    folder = project(name, "--offline", ...[name, ...siblings].map(tarball));
  });

  test("brings only the siblings it needs, with a README and a licence", () => {
    expect(readdirSync(join(folder, "node_modules")).filter((entry) => entry[0] !== ".")).toEqual([
      "@planepath",
    ]);
    expect(readdirSync(join(folder, "node_modules/@planepath")).sort()).toEqual(
      [name, ...siblings].sort(),
    );
    expect(readdirSync(join(folder, "node_modules/@planepath", name))).toEqual(
      expect.arrayContaining(["README.md", "LICENSE"]),
    );
  });

  test("passes publint and arethetypeswrong", () => {
    expect(run(folder, tool("publint"), "--strict", tarball(name))).toContain("All good");
    expect(() => run(folder, tool("attw"), "--profile", "esm-only", tarball(name))).not.toThrow();
  });

  test.each(Object.entries(uses))(
    "%s runs through import, require and strict TypeScript",
    (entry, [member, expression, expected]) => {
      const from = `"@planepath/${entry}"`;
      const print = `console.log(String(${expression}));`;
      writeFileSync(join(folder, "a.mjs"), `import { ${member} } from ${from};\n${print}`);
      writeFileSync(join(folder, "b.cjs"), `const { ${member} } = require(${from});\n${print}`);
      const typed = `const value: number = ${expression};\n// @ts-expect-error\nconst wrong: string = ${expression};`;
      writeFileSync(join(folder, "c.ts"), `import { ${member} } from ${from};\n${typed}\n${print}`);
      run(folder, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "c.ts");
      for (const file of ["a.mjs", "b.cjs", "c.js"])
        expect(run(folder, process.execPath, file)).toBe(`${expected}\n`);
    },
  );
});

test.each([
  ["CCurve", "ccurve", 10000],
  ["toGray", "graycode", 2000],
])("a browser bundle of %s alone is small", (member, name, most) => {
  const resolveDir = project(member, "--offline", tarball("core"), tarball(name));
  const stdin = { contents: `export { ${member} } from "@planepath/${name}";`, resolveDir };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  const { length } = gzipSync(outputFiles[0].contents);
  console.info(`${member}: ${length} bytes gzipped`);
  expect(length).toBeLessThan(most);
});

function expectWorkingCommand(folder) {
  const planepath = (args) =>
    run(folder, join(folder, "node_modules/.bin/planepath"), ...args.split(" "));
  expect(planepath("xy ccurve 123")).toBe("11 -8\n");
  planepath("draw ccurve --level 8 -o a.png");
  expect(readFileSync(join(folder, "a.png"), "latin1").slice(1, 4)).toBe("PNG");
}

test("the command runs from its tarball", () => {
  const folder = project("cli", "--offline", tarball("cli"));
  expect(run(folder, tool("publint"), "--strict", tarball("cli"))).toContain("All good");
  expectWorkingCommand(folder);
});

test("the command installs from git, at the last commit", () => {
  expectWorkingCommand(project("git", `git+${pathToFileURL(ROOT)}`));
});

test("changeset version gives every package the same released version", () => {
  run(HOME, "git", "clone", "--quiet", ROOT, "clone");
  const clone = join(HOME, "clone");
  const config = join(clone, ".changeset/config.json");
  const changelog = join(ROOT, "node_modules/@changesets/cli/changelog");
  writeFileSync(config, JSON.stringify({ ...JSON.parse(readFileSync(config, "utf8")), changelog }));
  run(clone, join(ROOT, "node_modules/.bin/changeset"), "version");
  const folders = [
    "apps/cli",
    ...readdirSync(join(clone, "packages")).map((name) => `packages/${name}`),
  ];
  const versions = new Set(
    folders.map(
      (folder) => JSON.parse(readFileSync(join(clone, folder, "package.json"), "utf8")).version,
    ),
  );
  console.info("version:", ...versions);
  expect([...versions]).toEqual([expect.not.stringMatching(/^0\.0\./)]);
});
