import { LOW } from "./wide.js";

/** What a started kernel gives: its functions and 640 KiB of memory. */
export type Kernel<Functions> = Functions & { memory: { buffer: ArrayBuffer } };

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/** Starts a kernel, or gives `undefined` where WebAssembly or its SIMD is missing or forbidden. */
export function startKernel<Functions>(bytes: readonly number[]): Kernel<Functions> | undefined {
  // A kernel's memory has the low byte first, and typed arrays must see it the same way.
  if (LOW !== 0) return undefined;
  try {
    const module = new WebAssembly.Module(Uint8Array.from(bytes));
    return new WebAssembly.Instance(module).exports as Kernel<Functions>;
  } catch {
    return undefined;
  }
}
