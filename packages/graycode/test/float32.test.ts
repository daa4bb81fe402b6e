import { test } from "vitest";
import { expectExactFloat32 } from "../../core/test/float32.js";
import { GrayCode } from "../src/index.js";

test.each([{}, { radix: 3 }, { radix: 1000 }])(
  "Float32Arrays hold coordinates exactly, or the call throws (%j)",
  (options) => expectExactFloat32(new GrayCode(options)),
);
