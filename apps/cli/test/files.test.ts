import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { BIN, expectRefusal, output, scratch } from "./run.js";

function folderWithOldFile() {
  const cwd = scratch();
  writeFileSync(join(cwd, "old.csv"), "old", { mode: 0o600 });
  return cwd;
}

function expectUntouched(cwd) {
  expect(readdirSync(cwd)).toEqual(["old.csv"]);
  expect(readFileSync(join(cwd, "old.csv"), "utf8")).toBe("old");
}

test("the extension picks the format", async () => {
  const cwd = scratch();
  await output("points ccurve --level 0 -o p.JSON", { cwd });
  expect(JSON.parse(readFileSync(join(cwd, "p.JSON"), "utf8"))).toEqual([
    { n: 0, x: 0, y: 0 },
    { n: 1, x: 1, y: 0 },
  ]);
});

test("a file is replaced through its link, and keeps its permissions", async () => {
  const cwd = folderWithOldFile();
  symlinkSync("old.csv", join(cwd, "link"));
  await output("xy ccurve 1 -o link", { cwd });
  expect(lstatSync(join(cwd, "link")).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(cwd, "old.csv"), "utf8")).toBe("1 0\n");
  expect(statSync(join(cwd, "old.csv")).mode & 0o777).toBe(0o600);
});

test("bad input or a missing folder leaves no trace", async () => {
  const cwd = folderWithOldFile();
  await expectRefusal("xy ccurve -o old.csv", /line 2/, { cwd, input: "1\nx\n" });
  await expectRefusal("xy ccurve 1 -o nowhere/new.csv", /there is no folder nowhere/, { cwd });
  await expectRefusal("xy ccurve 1 -o .", /folder/, { cwd });
  expectUntouched(cwd);
});

test("a write that fails part way, as on a full disk, leaves no trace", () => {
  const cwd = folderWithOldFile();
  const script = 'trap "" XFSZ; ulimit -f 64; exec "$@"';
  const args = [process.execPath, BIN, ..."points ccurve --level 20 -o old.csv".split(" ")];
  const { status, stderr } = spawnSync("sh", ["-c", script, "sh", ...args], {
    cwd,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([2, "planepath: cannot write old.csv: file too large\n"]);
  expectUntouched(cwd);
});

test.each(["SIGINT", "SIGTERM"])("%s leaves no trace", async (signal) => {
  const cwd = folderWithOldFile();
  const child = spawn(
    process.execPath,
    [BIN, ..."points ccurve --from 2^80 --to 2^90 -o old.csv".split(" ")],
    { cwd },
  );
  try {
    await vi.waitUntil(() => readdirSync(cwd).length > 1, { timeout: 30000 });
  } finally {
    child.kill(signal);
  }
  expect(await once(child, "exit")).toEqual([null, signal]);
  expectUntouched(cwd);
});

test("a closed pipe ends an endless listing quietly", async () => {
  const child = spawn(process.execPath, [BIN, ..."points ccurve --level 90".split(" ")]);
  const [start] = await once(child.stdout, "data");
  child.stdout.destroy();
  const [messages, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect(String(start)).toMatch(/^n,x,y\n/);
  expect([status, messages]).toEqual([0, []]);
});

const isRoot = process.getuid?.() === 0;

/** Runs a shell line in which `planepath` is the built command. */
function shell(line, cwd) {
  const script = `planepath() { "$0" "$BIN" "$@"; }; ${line}`;
  return spawnSync("sh", ["-c", script, process.execPath], {
    cwd,
    env: { ...process.env, BIN },
    encoding: "utf8",
  });
}

test.runIf(isRoot)("another user's file keeps its owner and group", async () => {
  const cwd = folderWithOldFile();
  chownSync(join(cwd, "old.csv"), 1234, 5678);
  await output("xy ccurve 1 -o old.csv", { cwd });
  expect(statSync(join(cwd, "old.csv"))).toMatchObject({ uid: 1234, gid: 5678, size: 12 });
});

test.each(["/dev/stderr 2>>old.csv", "/dev/fd/1 >>old.csv", "/dev/fd/7 7>>old.csv"])(
  "-o %s appends",
  (ending) => {
    const cwd = folderWithOldFile();
    expect(shell(`planepath xy ccurve 1 -o ${ending}`, cwd).status).toBe(0);
    expect(readFileSync(join(cwd, "old.csv"), "utf8")).toBe("old1 0\n");
  },
);

test("a dangling link is written through, and a circle of links is refused", async () => {
  const cwd = scratch();
  mkdirSync(join(cwd, "inner"));
  symlinkSync("../new.txt", join(cwd, "inner/link"));
  await output("xy ccurve 1 -o inner/link", { cwd });
  expect(readFileSync(join(cwd, "new.txt"), "utf8")).toBe("1 0\n");
  symlinkSync("circle", join(cwd, "circle"));
  await expectRefusal("xy ccurve 1 -o circle", /circle/, { cwd });
});

test("a writable file in a read-only folder is refused by the folder's name", async () => {
  const cwd = folderWithOldFile();
  const home = scratch();
  // Root may write anywhere, so it runs a copy of the command as another user.
  copyFileSync(BIN, join(home, "planepath.cjs"));
  chmodSync(home, 0o755);
  chmodSync(join(cwd, "old.csv"), 0o666);
  chmodSync(cwd, 0o555);
  const script = `${isRoot ? "process.setuid(65534);" : ""} require(process.argv[1])`;
  const args = [join(home, "planepath.cjs"), ..."xy ccurve 1 -o old.csv".split(" ")];
  const { status, stderr } = spawnSync(process.execPath, ["-e", script, "--", ...args], { cwd });
  chmodSync(cwd, 0o755);
  expect([status, String(stderr)]).toEqual([2, expect.stringMatching(/the folder .*planepath-/)]);
  expectUntouched(cwd);
});

test.each(["2>&-", ...(existsSync("/dev/full") ? ["2>/dev/full"] : [])])(
  "a note that cannot be shown (%s) does not stop the job",
  (redirect) => {
    const cwd = folderWithOldFile();
    const line = `printf 'title\\nx,y\\n1,2\\n' | planepath index graycode --x x --y y -o old.csv`;
    expect(shell(`${line} ${redirect}`, cwd).status).toBe(0);
    expect(readdirSync(cwd)).toEqual(["old.csv"]);
    expect(readFileSync(join(cwd, "old.csv"), "utf8")).toBe("x,y,n\n1,2,13\n");
  },
);
