// What the scripts need to know about the machine.

/**
 * Whether the pinned build and test tools run on a version of Node.
 * @param {string} version
 */
export function isSupported(version) {
  const [major, minor] = version.split(".").map(Number);
  return major >= 24 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

/**
 * On Windows, npx and pnpm are batch files, which only a shell can run, and Node quotes nothing for it.
 * @param {string[]} words
 */
export function windowsLine(words) {
  // A backslash before the closing quote would escape it.
  const quoted = (word) => `"${word.replace(/\\+$/, "$&$&")}"`;
  // A quoted name makes a batch file on the PATH mistake its own folder, so plain words stay bare.
  return words.map((word) => (/^[\w@./:=-]+$/.test(word) ? word : quoted(word))).join(" ");
}
