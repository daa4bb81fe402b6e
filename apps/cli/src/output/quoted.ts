/** Text in double quotes, with its own doubled: the rule of both CSV cells and SQL names. */
export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
