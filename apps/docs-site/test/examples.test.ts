// Runs what the docs show. In TypeScript, `expression; // value` claims a value and `// throws Kind` an
// error. In a console block, the lines after each `$ command` claim its output.
import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";

const ROOT = resolve("../..");
const PACKAGES = ["core", "ccurve", "graycode", "analysis"];
const ENTRIES = [...PACKAGES, "analysis/oeis", "analysis/picture"].map(
  (name) => `@planepath/${name}`,
);
const modules = Object.fromEntries(
  await Promise.all(ENTRIES.map(async (name) => [name, await import(name)])),
);
const everything = Object.assign({}, ...Object.values(modules));

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);
const pages = [
  "README.md",
  "apps/cli/README.md",
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...filesIn("apps/docs-site/docs", ".md"),
];
const blocks = (language) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(
      (match, at) => [`${page} #${at + 1}`, match[1]],
    ),
  );
const comments = PACKAGES.flatMap((name) => filesIn(`packages/${name}/src`, ".ts")).flatMap(
  (file) =>
    [...read(file).matchAll(/@example\n(.*?)\*\//gs)].map((match, at) => [
      `${file} #${at + 1}`,
      match[1].replace(/^ *\* ?/gm, ""),
    ]),
);

function claim(compute, shown) {
  const thrown = /^throws (\w+)$/.exec(shown);
  if (thrown) expect(compute).toThrow(globalThis[thrown[1]]);
  else expect(compute()).toEqual(new Function(`return (${shown})`)());
}

function runExample(code, scope) {
  expect.hasAssertions();
  const checked = code.replace(
    /^(\S.*); \/\/ (.+)$/gm,
    (_, expression, shown) => `claim(() => (${expression}), ${JSON.stringify(shown)});`,
  );
  const { outputText } = ts.transpileModule(checked, {
    compilerOptions: { module: "commonjs", target: "es2022" },
  });
  const names = { ...scope, claim, exports: {}, require: (name) => modules[name] };
  new Function(...Object.keys(names), outputText)(...Object.values(names));
}

test.each(comments)("%s", (_where, code) => runExample(code, everything));

test.each(blocks("ts"))("%s", (_where, code) => runExample(code, {}));

test("the examples in pages pass the strict type checker", () => {
  mkdirSync("generated/examples", { recursive: true });
  const files = blocks("ts").map(([, code], at) => {
    writeFileSync(`generated/examples/${at}.ts`, code.replace(/^.*throws TypeError$/gm, ""));
    return `generated/examples/${at}.ts`;
  });
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, module: "nodenext", target: "es2022", types: [], skipDefaultLibCheck: true },
    ".",
  );
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  expect(
    faults.map(
      (fault) =>
        `${fault.file?.fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`,
    ),
  ).toEqual([]);
});

const cwd = mkdtempSync(join(tmpdir(), "planepath-docs-"));
symlinkSync(join(ROOT, "apps/cli/dist/planepath.cjs"), join(cwd, "planepath"));
afterAll(() => rmSync(cwd, { recursive: true }));
const shell = (command) =>
  execFileSync("sh", ["-c", command.replace("npm start -s --", "planepath")], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, PATH: `${cwd}:${process.env.PATH}` },
  });

test.each(blocks("console"))("%s, in a shell", (_where, session) => {
  for (const step of session.split(/^\$ /m).slice(1)) {
    const [command, ...output] = step.split("\n");
    expect(shell(command)).toBe(output.join("\n"));
  }
});

test("the README's picture is what its first command draws", () => {
  const [, command, file] = /^(npm start -s -- draw .* -o (\S+))/m.exec(read("README.md"));
  shell(command);
  expect(readFileSync(join(cwd, file)).equals(readFileSync("docs/curve.png"))).toBe(true);
});

test("every function and public method has an example", () => {
  const signatures = (node) => [
    ...(node.flags?.isProtected || node.name === "constructor" ? [] : (node.signatures ?? [])),
    // Interfaces describe data, and their methods are shown by whatever makes one.
    ...(node.kind === 256 ? [] : (node.children ?? []).flatMap(signatures)),
  ];
  const all = signatures(JSON.parse(readFileSync("generated/api.json", "utf8")));
  expect(all.length).toBeGreaterThan(80);
  expect(
    all
      .filter(({ comment }) => !comment?.blockTags?.some(({ tag }) => tag === "@example"))
      .map(({ name }) => name),
  ).toEqual([]);
});
