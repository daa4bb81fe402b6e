import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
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

/** Each file of a folder of source, with the files there that it imports, if only for types. */
function importGraph(folder) {
  const root = join(ROOT, folder);
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return new Map(
    files.map((file) => [
      file,
      ts
        .preProcessFile(readFileSync(join(root, file), "utf8"), true, true)
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, ".ts")))
        .filter((name) => files.includes(name)),
    ]),
  );
}

const SOURCES = [
  ...Object.keys(BELOW).map((name) => `packages/${name}/src`),
  "apps/cli/src",
  "apps/docs-site/explorer/src",
];

test.each(SOURCES)("no files of %s import each other in a circle", (folder) => {
  const graph = importGraph(folder);
  // A file that imports none of those left is in no circle.
  for (let size = -1; size !== graph.size; ) {
    size = graph.size;
    for (const [file, imports] of graph)
      if (!imports.some((name) => graph.has(name))) graph.delete(file);
  }
  expect([...graph.keys()]).toEqual([]);
});

test.each([
  ["apps/cli/src", ["commands", "table", "input", "output"]],
  ["packages/graycode/src", ["keys", "paths", "codes"]],
])("the rooms of %s import only those after them in %j", (folder, rooms) => {
  const rank = (file) => (file.includes(sep) ? rooms.indexOf(file.split(sep)[0]) : -1);
  const upward = [...importGraph(folder)].flatMap(([file, imports]) =>
    imports
      .filter((name) => !name.startsWith("tuned") && rank(name) < rank(file))
      .map((name) => `${file}: ${name}`),
  );
  expect(upward).toEqual([]);
});

test("the command's CSV reader knows nothing of keys", () => {
  const text = [...importGraph("apps/cli/src/table").keys()]
    .map((file) => readFileSync(join(ROOT, "apps/cli/src/table", file), "utf8"))
    .join("");
  expect(text).not.toMatch(/Keyer|Scheme|GrayGrid/);
});
