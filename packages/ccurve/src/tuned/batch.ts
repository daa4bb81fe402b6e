import { KernelBuffers, type Passes, startKernel } from "@planepath/core/internal";
import { KERNEL } from "../generated/kernel.js";
import { backwardTable } from "./byte-tables.js";
import { halvesTable } from "./locate.js";

// The address at which assembly/kernel.ts expects the tables.
const BACKWARD = 32768;
const HALVES = 65536;

let started: [KernelBuffers, Passes] | null | undefined;

function start(): [KernelBuffers, Passes] | null {
  const passes = startKernel<Passes>(KERNEL);
  if (!passes) return null;
  const { buffer } = passes.memory;
  new Uint16Array(buffer, BACKWARD).set(backwardTable());
  new Int32Array(buffer, HALVES).set(halvesTable());
  return [new KernelBuffers(buffer, "signed"), passes];
}

export function kernel(): [KernelBuffers, Passes] | undefined {
  if (started === undefined) started = start();
  return started ?? undefined;
}
