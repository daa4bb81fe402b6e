import { showValue } from "@planepath/core";
import { KeyScheme } from "@planepath/graycode";
import { readText } from "../../input/text.js";

const MAX_LENGTH = 2 ** 20;

export async function readScheme(file: string): Promise<KeyScheme> {
  let text = "";
  for await (const chunk of readText(file, "utf-8")) {
    text += chunk;
    if (text.length > MAX_LENGTH)
      throw new RangeError(`${file} is past the limit of 1 MiB for a scheme`);
  }
  try {
    return new KeyScheme(JSON.parse(text));
  } catch (error) {
    const what = error instanceof SyntaxError ? "is not JSON" : "cannot be used as a scheme";
    throw new Error(`${file} ${what}: ${(error as Error).message}`);
  }
}

/** The parts of `NAME=A..B` or `NAME=A`. */
export function splitSetting(text: string, flag: string): [name: string, ends: string[]] {
  const at = text.lastIndexOf("=");
  const ends = text.slice(at + 1).split("..");
  // In 1...5, the third point could belong to either side.
  if (at < 1 || ends.length > 2 || text.includes("...", at) || ends.join("").trim() === "")
    throw new Error(`${flag} must be NAME=A..B, as in lat=-90..90; got ${showValue(text)}`);
  return [text.slice(0, at).trim(), ends.map((end) => end.trim())];
}

/** Whether a value is within the bounds of an axis, or that axis wraps. */
export function hasPlace(scheme: KeyScheme, name: string, value: unknown): boolean {
  const corner = Object.fromEntries(scheme.toJSON().axes.map((axis) => [axis.name, axis.min]));
  try {
    scheme.key({ ...corner, [name]: value });
    return true;
  } catch {
    return false;
  }
}
