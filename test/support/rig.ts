import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { pino } from "pino";
import { configSchema } from "../../src/cli/config.ts";
import { startGateway } from "../../src/cli/gateway.ts";
import { assemble } from "../../src/cli/parts.ts";
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { afterTest, scratchFolder } from "./clean-up.ts";
import { TestClock } from "./clock.ts";

export const TRUST_MS = 2000;
const TIMEOUT_MS = 100;
/** Longer than the gateway waits for anything from a rig's device, a command's fragment included. */
export const SILENCE_MS = TIMEOUT_MS + 1000;

/** Sends operations to a gateway over HTTP. */
export function clientOf(url) {
  const query = async (source, { variables = undefined, headers = {}, token = undefined, signal = undefined } = {}) => {
    const all = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }), ...headers };
    // Tests send tens of thousands of these, and fetch takes several times the work.
    const sent = request(url, { method: "POST", headers: all, signal });
    const [response] = await once(sent.end(JSON.stringify({ query: source, variables })), "response");
    return { status: response.statusCode, ...(await json(response)) };
  };
  /** The data of an answer that must have no errors. */
  const data = async (source, options = undefined) => {
    const result = await query(source, options);
    expect(result.errors).toBeUndefined();
    return result.data;
  };
  return { url, query, data };
}

export const codesOf = (result) => result.errors?.map((error) => error.extensions.code);

/** A gateway in this process, with what it logs kept in `logs`. `reload` takes the keys that differ from its first ones. */
export async function startTestGateway(settings, options = {}) {
  const all = { listen: { port: 0 }, stateDir: scratchFolder(), ...settings };
  const served = await serveConfig(configSchema.parse(all), options);
  return {
    ...served,
    reload: (changed = {}) => served.gateway.reload(() => configSchema.parse({ ...all, ...changed })),
  };
}

export async function serveConfig(config, { clock = new TestClock(), role = "admin" } = {}) {
  const logs = [];
  const log = pino({ level: "debug" }, { write: (line) => void logs.push(JSON.parse(line)) });
  const gateway = await startGateway(config, { log, clock, openRole: role });
  afterTest(() => gateway.close());
  return { ...clientOf(gateway.url), clock, logs, gateway };
}

/** The parts of a second gateway on a rig's own store. Nothing of it listens or polls until the test says so. */
export function secondGateway({ gateway: { fleet, services } }) {
  const other = assemble(services);
  const { config, files } = fleet.devices.get("elm");
  other.fleet.update([config], () => files);
  afterTest(async () => {
    for (const part of [other.pollers, other.traps, other.fleet]) await part.close();
  });
  return other;
}

/**
 * Simulated systems and a gateway over them, on loopback sockets and one TestClock. Each of `systems` takes the
 * simulator's options, and under `device` the gateway's settings for it. Other keys go into the configuration.
 * Whenever an agent stays silent, the clock jumps past the time-out.
 */
export async function startRig({ systems = { elm: {} }, role = "admin", clock = new TestClock(), ...settings } = {}) {
  const simulators = {};
  const devices = [];
  for (const [name, { device, ...options }] of Object.entries(systems)) {
    const simulator = (simulators[name] = await startSimulator({ clock, record: true, ...options }));
    afterTest(() => simulator.close());
    simulator.agent.onSilence = () => clock.advance(SILENCE_MS);
    devices.push({
      name,
      host: "127.0.0.1",
      port: simulator.port,
      community: options.community ?? "public",
      timeZone: options.timeZone,
      timeoutMs: TIMEOUT_MS,
      commandTimeoutSeconds: 1,
      trustMs: TRUST_MS,
      pollSeconds: 0,
      ...device,
    });
  }
  const gatewaySettings = { ...settings, devices: [...devices, ...(settings.devices ?? [])] };
  const [simulator] = Object.values(simulators);

  return {
    ...(await startTestGateway(gatewaySettings, { clock, role })),
    settings: gatewaySettings,
    simulators,
    /** The first system's. */
    simulator,
    system: simulator?.system,
    agent: simulator?.agent,
    /** Lets every copy's trust run out. */
    later: () => clock.advance(TRUST_MS + 1),
    /** What the work gives, and how many requests reached the first system's agent meanwhile. */
    async counting(work) {
      const before = simulator.agent.count;
      const result = await work();
      return { result, roundTrips: simulator.agent.count - before };
    },
  };
}
