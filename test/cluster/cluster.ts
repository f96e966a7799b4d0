import { renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadConfig } from "../../src/cli/config.ts";
import { systemClock } from "../../src/clock.ts";
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { startCommand, writeConfig } from "../support/process.ts";
import { PATIENT_MS, startRedis } from "../support/redis.ts";
import { clientOf, serveConfig } from "../support/rig.ts";
import { until } from "../support/until.ts";

const LONG_TRUST_MS = 3_600_000;
const auth = { anonymous: "admin" };

export async function readiness({ url }, query = "") {
  const response = await fetch(new URL(`/readyz${query}`, url));
  return { code: response.status, ...(await response.json()) };
}

export const untilStatus = (gateway, status) => until(async () => (await readiness(gateway)).status === status);

const LAPSE = `
for _, key in ipairs({'umc:{events}:leases', unpack(redis.call('KEYS', 'umc:{device:*}:lock:*'))}) do
  for _, field in ipairs(redis.call('HKEYS', key)) do
    redis.call('HSET', key, field, (string.gsub(redis.call('HGET', key, field), '%d+$', '0')))
  end
end
local running = 'umc:{operations}:running'
for _, id in ipairs(redis.call('ZRANGE', running, 0, -1)) do redis.call('ZADD', running, 0, id) end
return 'done'`;

/**
 * Puts the deadline of every lock, lease and running operation in the past, since Redis's clock cannot be moved. The
 * store's own tests wait for each kind to pass.
 */
export async function lapse(redis) {
  expect(await redis.cli("EVAL", LAPSE, 0)).toBe("done");
}

/** A clock, and the environment of a process, that can be moved on together. */
export function skippingClock() {
  const file = join(scratchFolder(), "skipped");
  let skipped = 0;
  const skip = (ms) => {
    writeFileSync(`${file}.new`, String((skipped += ms)));
    renameSync(`${file}.new`, file);
  };
  skip(0);
  const preload = JSON.stringify(resolve("test/cluster/skipping-clock.js"));
  const clock = { ...systemClock, now: () => systemClock.now() + skipped };
  return { skip, clock, env: { NODE_OPTIONS: `--import ${preload}`, SKIPPED_MS_FILE: file } };
}

/**
 * A real Redis and a simulated system on the real clock, and the means to start gateways over them. No request
 * times out and no copy loses its trust, unless a test says so.
 */
export async function startCluster({ device = {}, simulator: options = {}, redis: given = {}, ...settings } = {}) {
  const redis = await startRedis();
  const simulator = await startSimulator({ record: true, ...options });
  afterTest(() => simulator.close());
  const elm = {
    name: "elm",
    host: "127.0.0.1",
    port: simulator.port,
    community: "public",
    timeoutMs: PATIENT_MS,
    trustMs: LONG_TRUST_MS,
    pollSeconds: 0,
    writable: true,
    confirmSeconds: 0,
    ...device,
  };
  function fileFor({ sentinel = undefined, url = sentinel ? undefined : redis.url, devices = [{}], ...own }) {
    const shared = { url, sentinel, timeoutMs: PATIENT_MS, ...given };
    const listed = devices.map((device) => ({ ...elm, ...own, ...device }));
    return writeConfig({ listen: { port: 0 }, auth, redis: shared, devices: listed, ...settings });
  }
  /** In this process, which is much quicker to start. It shares nothing with the others but Redis. */
  async function startGateway({ clock = systemClock, ...own } = {}) {
    const file = fileFor(own);
    const served = await serveConfig(loadConfig(file), { clock });
    return { ...served, trapPort: served.gateway.trapPort, file };
  }
  /** A gateway that can be sent signals. */
  async function startProcess({ env = {}, ...own } = {}) {
    const command = await startCommand(["serve", "--config", fileFor(own)], env);
    return { ...command, ...clientOf(command.url) };
  }
  const { agent, system } = simulator;
  return {
    redis,
    simulator,
    agent,
    system,
    startGateway,
    startProcess,
    startTwo: () => Promise.all([startGateway(), startGateway()]),
  };
}
