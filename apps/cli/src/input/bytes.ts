import { createReadStream } from "node:fs";
import { fileError } from "../output/messages.js";

export type Bytes = AsyncGenerator<Buffer, void>;

const CHUNK_BYTES = 2 ** 18;

/** Reads until `isEnough` says so or the input ends. It gives that start, and the input from its top. */
export async function peek(
  chunks: Bytes,
  isEnough: (chunk: Buffer, size: number) => boolean,
): Promise<[start: Buffer, all: Bytes]> {
  const parts: Buffer[] = [];
  for (let size = 0, next = await chunks.next(); !next.done; next = await chunks.next()) {
    parts.push(next.value);
    size += next.value.length;
    if (isEnough(next.value, size)) break;
  }
  const start = Buffer.concat(parts);
  async function* all(): Bytes {
    yield start;
    yield* chunks;
  }
  return [start, all()];
}

async function* readFile(file: string): Bytes {
  try {
    yield* file === "-" ? process.stdin : createReadStream(file, { highWaterMark: CHUNK_BYTES });
  } catch (error) {
    throw fileError("read", file === "-" ? "standard input" : file, error);
  }
}

async function* unpack(packed: Bytes): Bytes {
  const { pipeline } = await import("node:stream");
  const { createGunzip } = await import("node:zlib");
  try {
    // A failure of either stage also ends the iteration, and is dealt with there.
    yield* pipeline(packed, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith("Z_") ? new Error(`the gzipped input is damaged: ${message}`) : error;
  }
}

/** The bytes of a file, or of standard input for `-`, unpacked if they are gzipped. */
export async function* readBytes(file: string): Bytes {
  const source = readFile(file);
  try {
    const [start, all] = await peek(source, (_, size) => size >= 2);
    yield* start[0] === 0x1f && start[1] === 0x8b ? unpack(all) : all;
  } finally {
    await source.return();
  }
}
