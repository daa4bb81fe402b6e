import {
  closeSync,
  fchmodSync,
  fchownSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  write,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import { findDestination } from "./destination.js";
import { fileError, note } from "./messages.js";

export type Chunk = string | Uint8Array;
type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Makes each chunk while the one before is being written, so a source may reuse two buffers in turn. */
async function pump(chunks: Chunks, write: (chunk: Chunk) => Promise<void>): Promise<void> {
  let writing: Promise<void> = Promise.resolve();
  try {
    for await (const chunk of chunks) {
      await writing;
      writing = write(chunk);
      // Awaited on the next round; until then a failure must not count as unhandled.
      writing.catch(() => {});
    }
  } finally {
    await writing;
  }
}

function toDescriptor(chunks: Chunks, descriptor: number): Promise<void> {
  // Node's own streams know how to wait for a slow pipe or terminal.
  const stream = descriptor === 1 ? process.stdout : descriptor === 2 ? process.stderr : undefined;
  return pump(chunks, async (chunk) => {
    if (stream) {
      return new Promise((resolve, reject) => {
        stream.write(chunk, (error) => (error ? reject(error) : resolve()));
      });
    }
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    for (let done = 0; done < bytes.length; )
      done += (await promisify(write)(descriptor, bytes, done)).bytesWritten;
  });
}

/** Gives a new file the owner, group and permissions of the one that it will replace. */
function inherit(descriptor: number, { uid, gid, mode }: Stats): void {
  try {
    fchownSync(descriptor, -1, gid);
    fchownSync(descriptor, uid, -1);
  } catch {
    note("the new file cannot keep the owner or group of the old one");
  }
  fchmodSync(descriptor, mode & 0o777);
}

async function toPath(chunks: Chunks, path: string, flags: string, like?: Stats): Promise<void> {
  const descriptor = openSync(path, flags, like && 0o600);
  try {
    if (like) inherit(descriptor, like);
    await toDescriptor(chunks, descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Runs a source until it has some real output, and gives all its chunks. */
async function started(chunks: Chunks): Promise<Chunks> {
  const source = (async function* (): AsyncGenerator<Chunk, void> {
    yield* chunks;
  })();
  const early: Chunk[] = [];
  for (let size = 0; size < 1024; ) {
    const { value, done } = await source.next();
    if (done) break;
    early.push(value);
    size += value.length;
  }
  return (async function* (): AsyncGenerator<Chunk, void> {
    yield* early;
    yield* source;
  })();
}

/** Writes beside the file and renames, so that a failure or a signal leaves the old file as it was. */
async function toFile(chunks: Chunks, path: string): Promise<void> {
  const suffix = Math.random().toString(36).slice(2, 10);
  const temporary = join(dirname(path), `.${basename(path).slice(0, 40)}.${suffix}.tmp`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, abandon);
  try {
    await toPath(chunks, temporary, "wx", statSync(path, { throwIfNoEntry: false }));
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}

/** Writes to a file, or without one to standard output. */
export async function writeOutput(chunks: Chunks, file: string = "-"): Promise<void> {
  try {
    const to = findDestination(file);
    if (to.kind === "descriptor") return await toDescriptor(chunks, to.descriptor);
    if (to.kind === "device") return await toPath(chunks, to.path, "w");
    // A signal handler cannot run during long work, so that is done first, while there is nothing to clear up.
    await toFile(await started(chunks), to.path);
    if (/\.(gz|zst|bz2|xz|zip)$/i.test(file))
      note(
        `${file} is not compressed, whatever its name says; leave out -o, and pipe the output through a compressor`,
      );
    if (/\.(parquet|pq)$/i.test(file))
      note(`${file} is text and not Parquet, whatever its name says; DuckDB can convert it`);
  } catch (error) {
    throw fileError("write", file === "-" ? "standard output" : file, error);
  }
}
