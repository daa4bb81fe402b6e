import { accessSync, constants, existsSync, realpathSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Option } from "commander";
import { fileError } from "./messages.js";

export type Chunk = string | Uint8Array;
type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function outputOption(
  description: string = "write to a file, which appears whole or not at all",
): Option {
  return new Option("-o, --output <FILE>", description);
}

/** Refuses a file that cannot be written, before any long work is spent on it. */
export function checkOutput(file: string): void {
  const existing = existsSync(file) ? statSync(file) : undefined;
  if (file === "") throw new Error("--output needs a file name");
  if (existing?.isDirectory() || /[/\\]$/.test(file))
    throw new Error(`cannot write ${file}: it names a folder`);
  if (!existsSync(dirname(file)))
    throw new Error(`cannot write ${file}: there is no folder ${dirname(file)}`);
  try {
    accessSync(existing ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw fileError("write", file, error);
  }
}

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

function toStandardOutput(chunks: Chunks): Promise<void> {
  return pump(
    chunks,
    (chunk) =>
      new Promise((resolve, reject) => {
        process.stdout.write(chunk, (error) => (error ? reject(error) : resolve()));
      }),
  );
}

async function toPath(chunks: Chunks, path: string, flags: string, mode?: number): Promise<void> {
  const { open } = await import("node:fs/promises");
  const handle = await open(path, flags, mode);
  try {
    if (mode !== undefined) await handle.chmod(mode);
    await pump(chunks, async (chunk) => {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      for (let done = 0; done < bytes.length; )
        done += (await handle.write(bytes, done)).bytesWritten;
    });
  } finally {
    await handle.close();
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
async function toFile(chunks: Chunks, file: string): Promise<void> {
  const existing = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe must not be replaced by a file.
  if (existing && !existing.isFile()) return toPath(chunks, file, "w");
  const target = existing ? realpathSync(file) : file;
  const suffix = Math.random().toString(36).slice(2, 10);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${suffix}.tmp`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, abandon);
  try {
    await toPath(chunks, temporary, "wx", existing && existing.mode & 0o777);
    await (await import("node:fs/promises")).rename(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}

/** Writes to a file, or without one to standard output. */
export async function writeOutput(chunks: Chunks, file?: string): Promise<void> {
  const isStandard = file === undefined || file === "-" || file === "/dev/stdout";
  try {
    if (isStandard) return await toStandardOutput(chunks);
    checkOutput(file);
    // A signal handler cannot run during long work, so that is done first, while there is nothing to clear up.
    await toFile(await started(chunks), file);
  } catch (error) {
    throw fileError("write", isStandard ? "standard output" : file, error);
  }
}
