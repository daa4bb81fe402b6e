import {
  type Kernel,
  KernelBuffers,
  lazily,
  type Passes,
  startKernel,
} from "@planepath/core/internal";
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

const start: () => Kernel<Exports> | undefined = /* @__PURE__ */ lazily(() => startKernel(KERNEL));
let loaded: Table | undefined;
let byTable: KernelBuffers | undefined;

export function binaryKernel({ before, after }: Form): KernelBuffers | undefined {
  const kernel = start();
  if (!kernel) return undefined;
  const locate: Passes["locate"] = (count, isWide) =>
    kernel.locateBinary(count, isWide, before, after);
  const find: Passes["find"] = (count, isWide) => kernel.findBinary(count, isWide, before, after);
  return new KernelBuffers({ memory: kernel.memory, locate, find }, "unsigned");
}

/** One kernel serves every table. It holds the one that was used last. */
export function kernelWith(table: Table): Kernel<Exports> | undefined {
  const kernel = start();
  if (kernel && loaded !== table) {
    new Int32Array(kernel.memory.buffer, FORWARD).set(table.forward);
    new Int32Array(kernel.memory.buffer, BACKWARD).set(table.backward);
    kernel.useTable(table.side);
    loaded = table;
  }
  return kernel;
}

export function tableKernel(table: Table): KernelBuffers | undefined {
  const kernel = kernelWith(table);
  if (!kernel) return undefined;
  const { memory, locateByTable: locate, findByTable: find, fillByTable: fill } = kernel;
  byTable ??= new KernelBuffers({ memory, locate, find, fill }, "unsigned");
  return byTable;
}
