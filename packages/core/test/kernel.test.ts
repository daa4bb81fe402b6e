import { expect, test } from "vitest";
import { KERNEL } from "../src/generated/kernel.js";
import { startKernel } from "../src/tuned/kernel.js";

// A kernel that failed to start would pass every other test, on the TypeScript that stands in for it.
test("the kernel starts", () => {
  expect(startKernel(KERNEL).copy).toBeTypeOf("function");
});

test("bytes that this engine cannot run give no kernel", () => {
  expect(startKernel("$%&")).toBeUndefined();
});
