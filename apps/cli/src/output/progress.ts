import type { SingleBar } from "cli-progress";

/** Takes the part of the work that is done, from 0 to 1, or a count where the total is unknown. */
export type Report = (done: number) => void;

interface ProgressOptions {
  /** The output file; without one the data goes to standard output. */
  output?: string;
  /** What is counted, where the total is unknown. */
  counting?: string;
}

/** Runs work with a progress bar, which shows only on a terminal and only after a second. */
export async function withProgress<T>(
  { output, counting }: ProgressOptions,
  work: (report: Report) => Promise<T> | T,
): Promise<T> {
  const { isatty } = await import("node:tty");
  // Data that scrolls past on the same terminal shows its own progress, and would tear the bar.
  if (!isatty(2) || (output === undefined && isatty(1))) return work(() => {});
  const library = await import("cli-progress");
  const started = Date.now();
  let bar: SingleBar | undefined;
  try {
    return await work((done) => {
      if (!bar && Date.now() - started > 1000) {
        const format = counting ? `{value} ${counting}` : "[{bar}] {percentage}%";
        bar = new library.SingleBar({
          format,
          stream: process.stderr,
          clearOnComplete: true,
          linewrap: true,
        });
        bar.start(counting ? Infinity : 1, done);
      }
      bar?.update(done);
    });
  } finally {
    bar?.stop();
  }
}
