// Builds the package in the current folder. Its assembly/kernel.ts, if it has one, is compiled and inlined first.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** The form that `kernelBytes` reads. It takes half the room of decimals, and zips better than Base64. */
function kernelText(bytes) {
  const digit = (value) => String.fromCharCode(35 + value);
  const digits = (byte) => (byte < 84 ? "" : digit(83 + Math.floor(byte / 84))) + digit(byte % 84);
  return Array.from(bytes, digits).join("");
}

async function buildKernel() {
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
    `// Built from assembly/kernel.ts.\nexport const KERNEL: string = ${JSON.stringify(kernelText(bytes))};\n`,
  );
}

if (existsSync("assembly/kernel.ts")) await buildKernel();
// tsc leaves the output of a file that has been moved, and that would be shipped.
rmSync("dist", { recursive: true, force: true });
const tsc = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
process.exitCode = tsc.status ?? 1;
