import { test } from "vitest";
import { expectExactFloat32 } from "../../core/test/float32.js";
import { CCurve } from "../src/index.js";

test("Float32Arrays hold coordinates exactly, or the call throws", () =>
  expectExactFloat32(new CCurve()));
