// The seam: all that the rest of planepath knows of the code that exists only for speed.
export { type AxisCopy, BlockCopier } from "./block-copier.js";
export { FastLane, LANE, type Shortcuts, tune, type WordLocator } from "./fast-lane.js";
export { type Kernel, startKernel } from "./kernel.js";
export { highWord, joinWords, lowWord, toBigInt, toNumber } from "./wide.js";
export { type Passes, Workbench } from "./workbench.js";
