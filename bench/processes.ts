import { execFile, fork, spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { stringify } from "yaml";

export const run = (command, args) => promisify(execFile)(command, args, { maxBuffer: 2 ** 28 });
export const FULL = { terminals: 33, shelves: 8, full: true };
export const NO_HEAP_LIMIT = ["--max-old-space-size=4096"];
export const TOKEN = "bench-token";
// fetch would ask for gzip, which no peer sends.
const HEADERS = { "content-type": "application/json", authorization: `Bearer ${TOKEN}`, "accept-encoding": "identity" };

const cleanUps = [];

export async function stopAll() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}

function own(child) {
  const closed = once(child, "close");
  cleanUps.push(() => (child.kill("SIGKILL"), closed));
  return child;
}

export const atStop = (cleanUp) => void cleanUps.push(cleanUp);

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "umc-bench-"));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchFile(name, text) {
  const folder = scratchFolder();
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Starts a script of this folder, and gives the function that calls it. */
export function startScript(name, nodeFlags = []) {
  const child = own(
    fork(new URL(name, import.meta.url), {
      execArgv: [...process.execArgv, ...nodeFlags],
      env: { ...process.env, NODE_ENV: "production" },
    }),
  );
  const waiting = new Map();
  let id = 0;
  child.on("message", (message) => (waiting.get(message.id)(message.result), waiting.delete(message.id)));
  return (call, ...args) =>
    new Promise((resolve) => (waiting.set(++id, resolve), child.send({ id, name: call, args })));
}

export async function freeUdpPort() {
  const socket = createSocket("udp4");
  await once(socket.bind(0, "127.0.0.1"), "listening");
  const { port } = socket.address();
  socket.close();
  return port;
}

export const deviceAt = (port, name, more = {}) => ({ name, host: "127.0.0.1", port, community: "public", ...more });

/** The built command, as it ships: with authentication, limits and metrics on, and a heap of 512 MB. */
export async function startGateway(settings, nodeFlags = []) {
  const auth = { tokens: [{ name: "bench", token: TOKEN, role: "operator" }] };
  // One caller makes all the load here, so its allowance is raised. It is still counted.
  const limits = { requestsPerSecond: 1_000_000, subscriptions: 1000 };
  const textOf = (given) => stringify({ listen: { port: 0 }, auth, ...given, limits: { ...limits, ...given.limits } });
  const config = scratchFile("gateway.yml", textOf(settings));
  const flags = ["--max-old-space-size=512", ...nodeFlags, ...(process.env.BENCH_NODE_FLAGS?.split(" ") ?? [])];
  const child = spawn(process.execPath, [...flags, "dist/cli/main.js", "serve", "--config", config], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  const stop = () => (child.kill("SIGTERM"), closed);
  cleanUps.push(stop);
  const lines = createInterface({ input: child.stdout });
  const url = await new Promise((resolve, reject) => {
    lines.on("line", (line) => JSON.parse(line).url && resolve(JSON.parse(line).url));
    void closed.then(() => reject(new Error("The gateway ended")));
  });
  return {
    url,
    child,
    lines,
    stop,
    /** The most that it has had resident, its threads included. Linux only. */
    peakBytes: () => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1]),
    /** Of all its threads. Linux counts in hundredths of a second. */
    cpuSeconds() {
      const [user, system] = readFileSync(`/proc/${child.pid}/stat`, "utf8").split(" ").slice(13, 15);
      return (Number(user) + Number(system)) / 100;
    },
    reload(changed) {
      writeFileSync(config, textOf(changed));
      child.kill("SIGHUP");
      return new Promise((resolve, reject) => {
        lines.on("line", function hear(line) {
          if (!line.includes("reloaded")) return;
          lines.off("line", hear);
          if (line.includes("has been reloaded")) resolve();
          else reject(new Error(line));
        });
      });
    },
    ask: (query, options = {}) => ask(url, query, options),
    async metric(name) {
      const text = await (await fetch(new URL("/metrics", url), { headers: HEADERS })).text();
      const samples = text.matchAll(new RegExp(`^${name}(?:\\{.*\\})? (\\S+)$`, "gm"));
      return [...samples].reduce((sum, [, value]) => sum + Number(value), 0);
    },
  };
}

export async function ask(url, query, { variables = undefined, headers = {} } = {}) {
  const response = await fetch(url, {
    method: "POST",
    headers: { ...HEADERS, ...headers },
    body: JSON.stringify({ query, variables }),
  });
  return response.text();
}
