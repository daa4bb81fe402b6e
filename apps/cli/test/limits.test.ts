// Each limit from both sides. What works is run as a process, to hold it to a heap of 512 MB.
import { expect, test } from "vitest";
import { expectRefusal, output, scratch } from "./run.js";

const MEBIBYTES_16 = 16 * 2 ** 20;

test.each([
  ["xy ccurve 2^1048576-1", "xy ccurve 2^1048576", /2\^20 bits/],
  ["n graycode 2^1048576-1 5 --radix 3", "n graycode 2^99999999999 5", /2\^20 bits/],
  ["gray decode 1e315652 --radix 65536", "gray decode 1e999999999", /2\^20 bits/],
  ["xy graycode 5 --radix 65536", "xy graycode 5 --radix 65537", /limit of 65536/],
  ["oeis A191689 --count 20000", "oeis A191689 --count 315653", /--count.*limit of 315652/],
  ["xy graycode 5 --radix 2", "xy graycode 5 --radix 1", /from 2 to 65536/],
  ["analyze ccurve --level 10000", "analyze ccurve --level 10001", /limit of 10000/],
  [
    "analyze graycode --query 3x2 --level 10000",
    "analyze graycode --query 3x2 --level 10001",
    /limit of 10000/,
  ],
  [
    "ranges graycode 1 1 2^8191 2^8191 --max-ranges 2",
    "ranges graycode 1 1 2^8193 2^8193",
    /limit of 2\^26/,
  ],
  ["draw ccurve --level 1000 -o a.svg", "draw ccurve --level 1001 -o a.svg", /limit of 1000/],
  [
    "draw graycode --level 1000 --size 16384x9 -o a.png",
    "draw graycode --level 3 --size 16385x9 -o a.png",
    /limit of 16384/,
  ],
  [
    "draw ccurve --level 22 --window 1,1,1000,1000",
    "draw ccurve --level 22 --window 0,1,1000,1000",
    /limit of 1000000 cells/,
  ],
  [
    "draw ccurve --level 18 --plotter --page A2",
    "draw ccurve --to 2^24+1 --plotter",
    /limit of 2\^24 segments/,
  ],
])("%s works, and %s is refused", async (within, past, message) => {
  const cwd = scratch();
  await output(within, { cwd, spawn: true });
  await expectRefusal(past, message, { cwd });
});

test.each([
  ["xy ccurve", (size) => `1\n${"7".padStart(size)}\n`, "-2 3\n"],
  ["oeis A003188 --check -", (size) => `0 0\n${"1 1".padEnd(size)}\n`, "index 0 to 1\n"],
  ["index graycode --x x --y y", (size) => `x,y,z\n${'1,0,"'.padEnd(size - 1, "a\n")}"\n`, '",1\n'],
  ["index graycode --x x --y y", (size) => `x,y\n${"1,0".padEnd(size, ",")}\n`, "1,0,1\n"],
])("%s takes a line or record of 16 MiB, and no more (%#)", async (args, make, ending) => {
  expect((await output(args, { input: make(MEBIBYTES_16), spawn: true })).endsWith(ending)).toBe(
    true,
  );
  await expectRefusal(args, /line 2.*limit of 16 MiB/, { input: make(MEBIBYTES_16 + 1) });
});
