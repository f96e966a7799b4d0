import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { pino } from "pino";
import { createClient } from "redis";
import { systemClock } from "../../src/clock.ts";
import { redisSchema } from "../../src/config/redis.ts";
import { RedisStore } from "../../src/store/redis/redis-store.ts";
import { afterTest, scratchFolder } from "./clean-up.ts";
import { describeWithTool } from "./reference.ts";
import { until } from "./until.ts";

export const describeWithRedis = describeWithTool("redis-server", "redis-server");

/** A time-out that no loaded machine reaches, for the tests that are not about one. */
export const PATIENT_MS = 60_000;

// Making a client from nothing builds a class with every command, where a duplicate does not.
const template = createClient({ RESP: 2, disableClientInfo: true });

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/**
 * A real redis-server of this test's own. `settings` are its directives, or a function of the port that gives them.
 * With `sentinel`, the lines of its file, it is a Sentinel.
 */
export async function startRedis(settings = {}, { sentinel = undefined } = {}) {
  const dir = scratchFolder();
  const file = join(dir, "sentinel.conf");
  if (sentinel) writeFileSync(file, sentinel.map((line) => `sentinel ${line}\n`).join(""));
  let port, child, exited, password;
  const stop = async () => void (child.kill("SIGKILL"), await exited);
  /** Says whether it came up. */
  async function start() {
    const own = typeof settings === "function" ? await settings(port) : settings;
    const directives = Object.entries({ port, bind: "127.0.0.1", dir, save: "", ...own });
    const flags = directives.flatMap(([name, value]) => [`--${name}`, ...[value].flat().map(String)]);
    password = own.requirepass;
    child = spawn("redis-server", sentinel ? [file, "--sentinel", ...flags] : flags);
    exited = once(child, "close");
    let output = "";
    child.stdout.on("data", (chunk) => (output += chunk));
    child.stderr.on("data", (chunk) => (output += chunk));
    await until(() => /ready to accept|Sentinel ID is/i.test(output) || child.exitCode !== null);
    if (child.exitCode === null) return true;
    await exited;
    if (output.includes("already in use")) return false;
    throw new Error(`redis-server ended: ${output}`);
  }
  afterTest(stop);
  do port = await freePort();
  while (!(await start()));

  /** The reply, with a line for each part, as redis-cli prints it. That program takes far longer to start. */
  async function cli(...command) {
    const socket = { host: "127.0.0.1", port, reconnectStrategy: false };
    const client = await template
      .duplicate({ socket, password })
      .on("error", () => {})
      .connect();
    const reply = await client.sendCommand(command.map(String)).finally(() => client.destroy());
    return [reply].flat(Infinity).join("\n").trim();
  }
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    cli,
    keys: async () => (await cli("KEYS", "*")).split("\n").filter(Boolean).sort(),
    stop,
    /** On the same port, with only what it had saved. */
    restart: async () => void (await stop(), await until(start)),
    hang: () => child.kill("SIGSTOP"),
    wake: () => child.kill("SIGCONT"),
  };
}

/** A way to Redis that can fail for one gateway alone. */
export async function startProxy(redis) {
  const sockets = new Set();
  const cut = () => sockets.forEach((socket) => socket.destroy());
  const server = createServer((near) => {
    if (proxy.refusing) return near.destroy();
    const far = connect(redis.port, "127.0.0.1");
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket.setNoDelay());
      socket.on("error", () => {}).on("close", () => (sockets.delete(socket), other.end()));
    }
    near.on("data", (chunk) => {
      proxy.onCommand?.(chunk.toString());
      far.write(chunk);
      if (!proxy.loseReplyTo || !chunk.includes(proxy.loseReplyTo)) return;
      proxy.loseReplyTo = undefined;
      near.destroy();
    });
    far.on("data", (chunk) => near.write(chunk));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterTest(() => (cut(), server.close()));
  const proxy = {
    url: `redis://127.0.0.1:${server.address().port}`,
    refusing: false,
    /** The next command with this text in it reaches Redis, and then the connection breaks. */
    loseReplyTo: undefined,
    /** Called with what the gateway sends, before that reaches Redis. */
    onCommand: undefined,
    part: () => ((proxy.refusing = true), cut()),
    mend: () => (proxy.refusing = false),
  };
  return proxy;
}

/** One gateway's store, on the real clock, with what it logs kept in `logs`. */
export async function openStore({ url }, { retainedEvents = undefined, retentionDays = 90, ...settings } = {}) {
  const logs = [];
  const log = pino({}, { write: (line) => void logs.push(JSON.parse(line)) });
  const parsed = redisSchema.parse({ url, timeoutMs: PATIENT_MS, ...settings });
  const store = await RedisStore.open(parsed, { retentionDays, retainedEvents, clock: systemClock, log });
  afterTest(() => store.close());
  return Object.assign(store, {
    logs,
    isUp: () => until(() => store.status.available),
    isDown: () => until(() => !store.status.available),
  });
}
