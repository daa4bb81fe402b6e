import { createReadStream } from "node:fs";
import { TextDecoder } from "node:util";
import { fileError, note } from "../output/messages.js";

/** The longest line or CSV record. */
export const MAX_RECORD_BYTES = 16 * 2 ** 20;

export const LINE_END: RegExp = /\r\n|\n|\r/g;

async function* readBytes(file: string | undefined): AsyncGenerator<Buffer, void> {
  const isStandard = file === undefined || file === "-";
  try {
    yield* isStandard ? process.stdin : createReadStream(file);
  } catch (error) {
    throw fileError("read", isStandard ? "standard input" : file, error);
  }
}

/** The encoding that the first bytes show, by a byte-order mark or by the zero bytes of UTF-16. */
function markedEncoding(start: Buffer): string | undefined {
  const hex = start.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(hex))
    throw new Error("the input is UTF-32; save it as UTF-8");
  if (/^(504b0304|d0cf11e0|1f8b)/.test(hex)) {
    throw new Error(
      "the input is a spreadsheet or an archive, not text; save it as CSV or unpack it",
    );
  }
  if (hex.startsWith("efbbbf")) return "utf-8";
  if (/^(fffe|..00)/.test(hex)) return "utf-16le";
  return /^(feff|00)/.test(hex) ? "utf-16be" : undefined;
}

/** Decodes as UTF-8 or UTF-16; or as Windows-1252, if the first bytes beyond ASCII are not UTF-8. */
class Decoder {
  private decoder: TextDecoder;
  private mayChange: boolean;
  /** The start of a character that the last chunk cut off, while the encoding is still open. */
  private unread: Buffer = Buffer.alloc(0);

  constructor(encoding: string | undefined) {
    this.decoder = new TextDecoder(encoding ?? "utf-8", { fatal: true });
    this.mayChange = encoding === undefined;
  }

  /** Without bytes, ends the text. */
  decode(bytes?: Buffer): string {
    try {
      const text = this.decoder.decode(bytes, { stream: bytes !== undefined });
      if (this.mayChange && bytes) {
        this.mayChange = Buffer.byteLength(text) === text.length;
        this.unread = Buffer.concat([this.unread, bytes]).subarray(text.length);
      }
      return text;
    } catch {
      return this.changeEncoding(Buffer.concat([this.unread, bytes ?? Buffer.alloc(0)]));
    }
  }

  private changeEncoding(bytes: Buffer): string {
    const firstBeyondAscii = /\P{ASCII}/u.exec(bytes.toString("utf8"))?.[0];
    if (!this.mayChange || firstBeyondAscii !== "\ufffd") {
      throw new Error(
        `the input starts as ${this.decoder.encoding} but has bytes that are not; save it in one encoding`,
      );
    }
    note("the input is not UTF-8; reading it as Windows-1252");
    this.mayChange = false;
    this.decoder = new TextDecoder("windows-1252");
    // Without `stream`, Node 20 decodes this as Latin-1 and loses € and the curly quotes.
    return this.decoder.decode(bytes, { stream: true });
  }
}

/** A file, or without one standard input, as chunks of text with no byte-order mark. */
export async function* readText(file?: string, encoding?: string): AsyncGenerator<string, void> {
  let decoder: Decoder | undefined;
  let start: Buffer = Buffer.alloc(0);
  for await (const bytes of readBytes(file)) {
    if (decoder) {
      yield decoder.decode(bytes);
      continue;
    }
    start = Buffer.concat([start, bytes]);
    // A mark takes four bytes to tell apart, but a short line that was typed wants its answer now.
    if (start.length < 4 && !/^[ -~]+\r?\n/.test(start.toString("latin1"))) continue;
    decoder = new Decoder(markedEncoding(start) ?? encoding);
    yield decoder.decode(start);
  }
  if (!decoder) {
    decoder = new Decoder(markedEncoding(start) ?? encoding);
    yield decoder.decode(start);
  }
  yield decoder.decode();
}
