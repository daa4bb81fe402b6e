import { getSystemErrorMap } from "node:util";

/** One line on standard error. */
export function note(message: string): void {
  const line = message
    .trim()
    .replace(/\s*\n\s*/g, " ")
    .replace(/\p{Cc}/gu, "?")
    // Undoes `protectNegatives` in a quoted value.
    .replaceAll('"−', '"-');
  // A message that cannot be shown is no reason to abandon the job.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(`planepath: ${line}\n`);
}

/** Rewords the system's error so that it names the user's file, not a temporary one. */
export function fileError(action: string, name: string, error: unknown): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  const reason =
    errno === undefined || code === "EPIPE" ? undefined : getSystemErrorMap().get(errno)?.[1];
  return reason ? new Error(`cannot ${action} ${name}: ${reason}`) : error;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
