import { type Kernel, KernelBuffers, type Passes, startKernel } from "@planepath/core/internal";
import type { Stage } from "../codes/options.js";
import { KERNEL } from "../generated/kernel.js";
import type { Form } from "../paths/options.js";
import type { Table } from "./table.js";

// The address at which assembly/table.ts expects the tables.
const FORWARD = 65536;
const BACKWARD = 327680;

interface Exports {
  locateBinary(count: number, isWide: boolean, before: Stage, after: Stage): number;
  findBinary(count: number, isWide: boolean, before: Stage, after: Stage): number;
  useTable(side: number): void;
  locateByTable: Passes["locate"];
  findByTable: Passes["find"];
  fillByTable: Passes["fill"];
  placeAxis(
    count: number,
    axis: number,
    low: number,
    scale: number,
    margin: number,
    cells: number,
  ): void;
  findKeys(
    count: number,
    dimensions: number,
    side: number,
    cells: number,
    topPower: number,
    isWide: boolean,
  ): boolean;
}

let started: [KernelBuffers, Kernel<Exports>] | null | undefined;
let loaded: Table | undefined;

function start(): [KernelBuffers, Kernel<Exports>] | null {
  if (started === undefined) {
    const kernel = startKernel<Exports>(KERNEL);
    started = kernel ? [new KernelBuffers(kernel.memory.buffer, "unsigned"), kernel] : null;
  }
  return started;
}

export function binaryKernel({ before, after }: Form): [KernelBuffers, Passes] | undefined {
  const [buffers, kernel] = start() ?? [];
  if (!buffers || !kernel) return undefined;
  return [
    buffers,
    {
      locate: (count, isWide) => kernel.locateBinary(count, isWide, before, after),
      find: (count, isWide) => kernel.findBinary(count, isWide, before, after),
    },
  ];
}

/** One kernel serves every table. It holds the one that was used last. */
export function kernelWith(table: Table): Kernel<Exports> | undefined {
  const kernel = start()?.[1];
  if (kernel && loaded !== table) {
    new Int32Array(kernel.memory.buffer, FORWARD).set(table.forward);
    new Int32Array(kernel.memory.buffer, BACKWARD).set(table.backward);
    kernel.useTable(table.side);
    loaded = table;
  }
  return kernel;
}

export function tableKernel(table: Table): [KernelBuffers, Passes] | undefined {
  const [buffers, kernel] = [start()?.[0], kernelWith(table)];
  if (!buffers || !kernel) return undefined;
  return [
    buffers,
    { locate: kernel.locateByTable, find: kernel.findByTable, fill: kernel.fillByTable },
  ];
}
