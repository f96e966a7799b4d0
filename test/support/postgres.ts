import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import pg from "pg";
import { afterTest, scratchFolder } from "./clean-up.ts";
import { freePort, PATIENT_MS } from "./redis.ts";
import { describeIf, pathOf } from "./reference.ts";
import { until } from "./until.ts";

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = "/usr/lib/postgresql";
const installed = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin/initdb")) : [];
const initdb = pathOf("initdb") ?? installed.findLast(existsSync);

export const describeWithPostgres = describeIf(
  !initdb && "PostgreSQL is not installed (on Debian: apt-get install postgresql)",
);

export const postgresProgram = (name) => join(dirname(initdb), name);

/** PostgreSQL refuses to run as root. */
const NOBODY = 65534;
const user = { cwd: "/", ...(process.getuid?.() === 0 && { uid: NOBODY, gid: NOBODY }) };

function handOver(folder) {
  if (user.uid) chownSync(folder, user.uid, user.gid);
  return join(folder, "data");
}

let template;

/** Copying a cluster is several times quicker than making one. */
function templateCluster() {
  if (template) return template;
  const folder = mkdtempSync(join(tmpdir(), "umc-test-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const flags = ["--username=umc", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync", "--wal-segsize=1"];
  execFileSync(initdb, [...flags, handOver(folder)], user);
  return (template = join(folder, "data"));
}

/** A real PostgreSQL of this test's own, on loopback. `settings` are the server's. */
export async function startPostgres(settings = {}) {
  const data = handOver(scratchFolder());
  execFileSync("cp", ["-R", templateCluster(), data], user);
  let port, child, exited;
  /** As in a crash. */
  const stop = async () => void (child.kill("SIGQUIT"), await exited);
  /** Says whether it came up. */
  async function start() {
    const usual = { listen_addresses: "127.0.0.1", unix_socket_directories: "", shared_buffers: "16MB" };
    const flags = Object.entries({ port, ...usual, ...settings }).map(([name, value]) => `--${name}=${value}`);
    child = spawn(postgresProgram("postgres"), ["-D", data, ...flags], user);
    exited = once(child, "close");
    let output = "";
    child.stderr.on("data", (chunk) => (output += chunk));
    await until(() => output.includes("ready to accept") || child.exitCode !== null);
    if (child.exitCode === null) return true;
    await exited;
    if (output.includes("already in use")) return false;
    throw new Error(`postgres ended: ${output}`);
  }
  afterTest(stop);
  do port = await freePort();
  while (!(await start()));

  const url = `postgres://umc@127.0.0.1:${port}/postgres`;
  return {
    port,
    url,
    /** The gateway's `database`. */
    settings: { url, timeoutMs: PATIENT_MS },
    async query(text) {
      const client = new pg.Client(url);
      await client.on("error", () => {}).connect();
      return (await client.query(text).finally(() => client.end())).rows;
    },
    stop,
    /** On the same port. */
    start: () => until(start),
  };
}
