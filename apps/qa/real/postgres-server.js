// Debian's PostgreSQL server, in a folder and on a socket of its own, with no network.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const INSTALLED = "/usr/lib/postgresql";
const NOBODY = 65534;

export async function startPostgres() {
  const bin = process.env.POSTGRES_BIN ?? join(INSTALLED, readdirSync(INSTALLED).at(-1), "bin");
  const folder = mkdtempSync(join(tmpdir(), "planepath-pg-"));
  // The server refuses to run as root.
  const isRoot = process.getuid() === 0;
  if (isRoot) chownSync(folder, NOBODY, NOBODY);
  const options = { cwd: folder, env: {}, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  // English collation, as most servers have, so that text is not in the order of its bytes.
  const english = "--encoding UTF8 --locale C --locale-provider icu --icu-locale en-US";
  execFileSync(
    join(bin, "initdb"),
    `-D data -U tester -A trust --no-sync ${english}`.split(" "),
    options,
  );
  const server = spawn(join(bin, "postgres"), ["-D", "data", "-F", "-k", folder, "-h", ""], {
    ...options,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const interrupt = () => server.kill("SIGINT");
  process.once("exit", interrupt);
  await new Promise((resolve, reject) => {
    let log = "";
    server.stderr.on("data", (text) => {
      log = (log + text).slice(-2000);
      if (log.includes("ready to accept connections")) resolve();
    });
    server.once("exit", () => reject(new Error(`PostgreSQL has stopped: ${log}`)));
  });
  return {
    address: { host: folder, port: 5432, user: "tester", database: "postgres" },
    async stop() {
      process.off("exit", interrupt);
      interrupt();
      await once(server, "exit");
      rmSync(folder, { recursive: true });
    },
  };
}
