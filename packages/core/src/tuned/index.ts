// The entry to the fast paths. The rest of planepath imports them only from here.
export { type AxisCopy, BlockCopier } from "./block-copier.js";
export { DISPATCHER, Dispatcher, type Shortcuts, tune, type WordLocator } from "./dispatcher.js";
export { type Kernel, startKernel } from "./kernel.js";
export { KernelBuffers, type Passes } from "./kernel-buffers.js";
export { highWord, joinWords, lowWord, toBigInt, toNumber } from "./wide.js";
