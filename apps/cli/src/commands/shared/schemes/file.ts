import { FittedScheme, KeyScheme } from "@planepath/graycode";
import { readText } from "../../../input/text.js";
import { bounded } from "./bounded.js";
import { fitted } from "./fitted.js";
import type { Scheme } from "./scheme.js";

export const MAX_SCHEME_LENGTH = 2 ** 20;

export async function readScheme(file: string): Promise<Scheme> {
  let text = "";
  for await (const chunk of readText(file, "utf-8")) {
    text += chunk;
    if (text.length > MAX_SCHEME_LENGTH)
      throw new RangeError(`${file} is past the limit of 1 MiB for a scheme`);
  }
  try {
    const saved = JSON.parse(text);
    return saved?.version === 2 ? fitted(new FittedScheme(saved)) : bounded(new KeyScheme(saved));
  } catch (error) {
    const what = error instanceof SyntaxError ? "is not JSON" : "cannot be used as a scheme";
    throw new Error(`${file} ${what}: ${(error as Error).message}`);
  }
}
