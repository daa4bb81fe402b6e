/** Text in quotes, with its own doubled: the rule of both CSV fields and SQL names. */
export function quoted(text: string, quote: string = '"'): string {
  return quote + text.replaceAll(quote, quote + quote) + quote;
}
