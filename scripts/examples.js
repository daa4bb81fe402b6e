// Runs what the docs show. `expression; // value` claims a value, and `// throws Kind` an error.
// The tests pass in their own Vitest and TypeScript, which this folder does not depend on.
import { readdirSync, readFileSync } from "node:fs";

/** `scope` has the names that an example may use as they are, and `modules` those that it may import. */
export function runExample(code, { expect, ts, scope = {}, modules = {} }) {
  function claim(compute, shown) {
    const thrown = /^throws (\w+)$/.exec(shown);
    if (thrown) expect(compute).toThrow(globalThis[thrown[1]]);
    else expect(compute()).toEqual(new Function(`return (${shown})`)());
  }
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

/** Adds a test for each `@example` in the source of the package in the current folder. */
export function testExamples({ test, expect }, ts, ...entries) {
  const scope = Object.assign({}, ...entries);
  const examples = readdirSync("src", { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      Array.from(
        readFileSync(`src/${file}`, "utf8").matchAll(/@example\n(.*?)\*\//gs),
        (match, at) => [`${file} #${at + 1}`, match[1].replace(/^ *\* ?/gm, "")],
      ),
    );
  test.each(examples)("the example in %s", (_where, code) => {
    expect.hasAssertions();
    runExample(code, { expect, ts, scope });
  });
}
