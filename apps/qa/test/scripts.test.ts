import { expect, test } from "vitest";
import { isSupported, windowsLine } from "../../../scripts/platform.js";

test("a clone takes Node 20.19+, 22.12+, and 24 or later", () => {
  const versions = [
    "18.20.8",
    "20.18.3",
    "20.19.0",
    "21.7.3",
    "22.11.0",
    "22.12.0",
    "23.11.0",
    "24.0.0",
    "25.1.0",
  ];
  expect(versions.filter(isSupported)).toEqual(["20.19.0", "22.12.0", "24.0.0", "25.1.0"]);
});

test("on Windows, a word that the shell would split or read is quoted", () => {
  expect(windowsLine(["npx", "pnpm@12.0.0", "--filter=./a/*", "C:\\My Files\\R&D\\"])).toBe(
    'npx pnpm@12.0.0 "--filter=./a/*" "C:\\My Files\\R&D\\\\"',
  );
});
