import { KernelBuffers, lazily, type Passes, startKernel } from "@planepath/core/internal";
import { KERNEL } from "../generated/kernel.js";
import { backwardTable } from "./byte-tables.js";
import { halvesTable } from "./locate.js";

// The address at which assembly/kernel.ts expects the tables.
const BACKWARD = 32768;
const HALVES = 65536;

export const kernel: () => KernelBuffers | undefined = /* @__PURE__ */ lazily(() => {
  const passes = startKernel<Passes>(KERNEL);
  if (!passes) return undefined;
  const { buffer } = passes.memory;
  new Uint16Array(buffer, BACKWARD).set(backwardTable());
  new Int32Array(buffer, HALVES).set(halvesTable());
  return new KernelBuffers(passes, "signed");
});
