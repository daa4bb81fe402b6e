// The entry to the fast paths. They follow the rule of ../rule.ts, many bits at a time.
import type { Shortcuts } from "@planepath/core/internal";
import { kernel } from "./batch.js";
import { fill } from "./fill.js";
import { locateWord } from "./locate.js";

export { find, findAll, findAllBig } from "./find.js";
export { locate, locateBig } from "./locate.js";

export const SHORTCUTS: Shortcuts = { locateWord, fill, kernel };
