// The seam: all that the rest of planepath knows of the code that exists only for speed.
export { type AxisCopy, BlockCopier } from "./block-copier.js";
export { DISPATCHER, Dispatcher, type Shortcuts, tune, type WordLocator } from "./dispatcher.js";
export { type Kernel, startKernel } from "./kernel.js";
export { KernelBuffers, type Passes } from "./kernel-buffers.js";
export { highWord, joinWords, lowWord, toBigInt, toNumber } from "./wide.js";
