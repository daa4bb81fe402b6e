// The one rule for a property that was plainly meant as an option, but is not spelt as it.
import { checkObject } from "./checks.js";

type Options = Record<string, unknown>;

/** For each option: a test for the values that it takes other than its default, and its usual synonyms. */
export type Spellings = Record<string, [(value: unknown, all: Options) => boolean, ...string[]]>;

/** Two words with a space between, alike but for one letter more, less or other, or two that are swapped. */
const ONE_SLIP = /^(.*)(.?(.*) \1.?\3|(.)(.)(.*) \1\5\4\6)$/i;

/**
 * The check for a call that ignores unknown properties, as programs pass one object of settings to many
 * calls. It refuses only one that resembles an absent option, and would have changed that option.
 */
export function spellingCheck(spellings: Spellings): (options: object) => void {
  const names = Object.keys(spellings);
  // Comparing words takes longer than most calls, so the options that a key resembles are kept.
  const known = new Map<string, string[]>();
  function learn(key: string): string[] {
    const word = key.toLowerCase().replace(/[-_ ]/g, "");
    const alike = names.filter(
      (name) =>
        name !== key && (spellings[name].includes(word) || ONE_SLIP.test(`${name} ${word}`)),
    );
    known.set(key, alike);
    return alike;
  }
  return (options) => {
    checkObject("options", options);
    const all = options as Options;
    for (const key in all) {
      // The quickest calls give just the first option, and can do without even the look-up.
      if (key === names[0]) continue;
      for (const name of known.get(key) ?? learn(key))
        if (spellings[name][0](all[key], all) && all[name] === undefined)
          throw new TypeError(`the option ${key} is spelt ${name}`);
    }
  };
}
