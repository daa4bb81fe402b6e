import type { Jobs } from "./jobs.js";

/** How long outdated work may hold up new work, in milliseconds. Starting a worker is not free either. */
const PATIENCE = 600;

type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];

interface Listener<Name extends keyof Jobs> {
  done(result: ReturnType<Jobs[Name]>, input: Input<Name>): void;
  failed(message: string): void;
}

/** Runs one kind of job in a worker. Of the requests that come while it is busy, only the last is run. */
export class JobRunner<Name extends keyof Jobs> {
  private worker: Worker | undefined;
  private waiting: Input<Name> | undefined;
  private isBusy = false;
  private deadline: number | undefined;

  constructor(
    private readonly name: Name,
    private readonly listener: Listener<Name>,
  ) {}

  request(input: Input<Name>): void {
    this.waiting = input;
    if (!this.isBusy) this.next();
    else this.deadline ??= setTimeout(() => this.restart(), PATIENCE);
  }

  private restart(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.next();
  }

  private next(): void {
    const input = this.waiting;
    clearTimeout(this.deadline);
    [this.waiting, this.deadline, this.isBusy] = [undefined, undefined, input !== undefined];
    if (input === undefined) return;
    this.worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent): void => {
      if ("error" in data) this.listener.failed(data.error);
      else this.listener.done(data.result, input);
      this.next();
    };
    this.worker.onerror = (): void => {
      this.listener.failed("the background work stopped; try a lower level, or reload the page");
      this.restart();
    };
    this.worker.postMessage([this.name, input]);
  }
}
