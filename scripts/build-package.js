// Compiles the current package's assembly/kernel.ts, and inlines it as src/generated/kernel.ts.
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const compiler = resolve("node_modules/assemblyscript/dist/asc.js");
const { main } = await import(pathToFileURL(compiler).href);

const flags =
  "-O3 --enable simd --runtime stub --noAssert --disableWarning 112 --initialMemory 10 --outFile kernel.wasm";
let bytes = [];
const { error } = await main(["assembly/kernel.ts", ...flags.split(" ")], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    bytes = contents;
  },
});
if (error) throw error;

mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/kernel.ts",
  `// Built from assembly/kernel.ts.\nexport const KERNEL: readonly number[] = [${bytes.join()}];\n`,
);
