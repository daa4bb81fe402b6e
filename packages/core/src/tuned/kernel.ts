import { LOW } from "./wide.js";

/** What a started kernel gives: its functions and 640 KiB of memory. */
export type Kernel<Functions> = Functions & { memory: { buffer: ArrayBuffer } };

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/** Each character, counted from "#", is a byte under 84; or it adds 84, 168 or 252 to the next. */
function kernelBytes(text: string): Uint8Array {
  const valueAt = (digits: string, at: number): number => digits.charCodeAt(at) - 35;
  return Uint8Array.from(text.match(/[w-y]?./g) ?? [], (digits) =>
    digits[1] ? 84 * (valueAt(digits, 0) - 83) + valueAt(digits, 1) : valueAt(digits, 0),
  );
}

/** Starts a kernel, or gives `undefined` where WebAssembly or its SIMD is missing or forbidden. */
export function startKernel<Functions>(text: string): Kernel<Functions> | undefined {
  // A kernel's memory has the low byte first, and typed arrays must see it the same way.
  if (LOW !== 0) return undefined;
  try {
    const module = new WebAssembly.Module(kernelBytes(text));
    return new WebAssembly.Instance(module).exports as Kernel<Functions>;
  } catch {
    return undefined;
  }
}
