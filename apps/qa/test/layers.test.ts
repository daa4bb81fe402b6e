import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const ROOT = resolve("../..");

/** What each package may import. Apps may import any package, and no other app. */
const BELOW = {
  core: [],
  ccurve: ["core"],
  graycode: ["core"],
  analysis: ["core", "ccurve", "graycode"],
};

/** Every import that leaves a folder of source. */
function importsFrom(folder) {
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((file) =>
    file.endsWith(".ts"),
  );
  const names = files.flatMap((file) => {
    const path = join(ROOT, folder, file);
    const { importedFiles } = ts.preProcessFile(readFileSync(path, "utf8"), true, true);
    return importedFiles
      .map(({ fileName }) => fileName)
      .filter(
        (name) =>
          !(name.startsWith(".") && resolve(dirname(path), name).startsWith(join(ROOT, folder))),
      );
  });
  return [...new Set(names)];
}

const packageOf = (name) => name.split("/").slice(0, 2).join("/");

test("every package has a place in the layers", () => {
  expect(readdirSync(join(ROOT, "packages")).sort()).toEqual(Object.keys(BELOW).sort());
});

test.each(Object.entries(BELOW))(
  "%s imports and depends on the packages below it, and nothing else",
  (name, below) => {
    const allowed = new Set(below.map((each) => `@planepath/${each}`));
    const { dependencies = {} } = JSON.parse(
      readFileSync(join(ROOT, "packages", name, "package.json"), "utf8"),
    );
    expect(new Set(importsFrom(`packages/${name}/src`).map(packageOf))).toEqual(allowed);
    expect(new Set(Object.keys(dependencies))).toEqual(allowed);
  },
);

test.each(["apps/cli/src", "apps/docs-site/explorer/src"])(
  "%s reaches packages only by name",
  (folder) => {
    const ours = importsFrom(folder).filter(
      (name) => /^(\.|@planepath\/)/.test(name) && name !== "../package.json",
    );
    expect(ours.filter((name) => !Object.hasOwn(BELOW, name.split("/")[1]))).toEqual([]);
  },
);

test.each(["apps/cli/src", "apps/docs-site/explorer/src"])(
  "%s uses the public entry points alone",
  (folder) => {
    expect(
      importsFrom(folder).filter((name) => /^@planepath.*(internal|dist|src)/.test(name)),
    ).toEqual([]);
  },
);

test("the explorer uses nothing of Node", () => {
  expect(importsFrom("apps/docs-site/explorer/src").filter((name) => /^node:/.test(name))).toEqual(
    [],
  );
});

test.each(Object.keys(BELOW))("%s reaches its tuned code only through tuned/index.ts", (name) => {
  const folder = join(ROOT, "packages", name, "src");
  const plain = readdirSync(folder, { recursive: true }).filter(
    (file) => file.endsWith(".ts") && !file.startsWith("tuned"),
  );
  const reaches = plain.flatMap((file) =>
    ts
      .preProcessFile(readFileSync(join(folder, file), "utf8"))
      .importedFiles.filter(({ fileName }) => /tuned\/(?!index\.js)|generated\//.test(fileName))
      .map(({ fileName }) => `${file}: ${fileName}`),
  );
  expect(reaches).toEqual([]);
});
