import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { systemClock } from "../clock.ts";
import { loadMibs } from "../mib/language/load.ts";
import { startMibSimulator } from "../mib/simulator/simulator.ts";
import { types } from "../umc1000/simulator/model/hardware.ts";
import { simulatorLayoutPath } from "../umc1000/simulator/records.ts";
import { startSimulator } from "../umc1000/simulator/simulator.ts";
import { configSchema } from "./config.ts";
import { startGateway, type Gateway, type GatewayOptions } from "./gateway.ts";

const systems = [
  { name: "elm", seed: 1, terminals: 6, shelves: 2, timeZone: "America/Chicago" },
  { name: "oak", seed: 2, terminals: 12, shelves: 3, timeZone: "America/Denver" },
];

const plainDevice = {
  name: "switch-1",
  kind: "snmp",
  version: "2c",
  host: "127.0.0.1",
  community: "public",
  writable: true,
};

/** Simulated systems on loopback, and a gateway over them whose every caller is an admin. */
export async function startDemo(port: number, options: GatewayOptions): Promise<Gateway> {
  const { clock = systemClock } = options;
  const simulators = await Promise.all(systems.map((system) => startSimulator({ ...system, clock, lively: true })));
  const plainAgent = await startMibSimulator(loadMibs([]).modules, { name: plainDevice.name, rows: 8, clock });
  // The systems are new at each start, so the record of their changes is too.
  const stateDir = mkdtempSync(join(tmpdir(), "umc-gateway-demo-"));
  const cleanUp = async (): Promise<void> => {
    await Promise.all([...simulators, plainAgent].map((simulator) => simulator.close()));
    rmSync(stateDir, { recursive: true, force: true });
  };
  const devices = systems.map(({ name, timeZone }, at) => ({
    name,
    timeZone,
    host: "127.0.0.1",
    port: simulators[at]?.port,
    community: "public",
    writable: true,
    layout: simulatorLayoutPath,
    collect: ["LINE_15_MIN", "LINE_DAILY"],
    catchUpHours: 24,
    cardTypes: [{ type: types.NEWER, family: "adsl" }],
  }));
  try {
    const traps = { host: "127.0.0.1", port: 0 };
    const all = [...devices, { ...plainDevice, port: plainAgent.port }];
    const config = configSchema.parse({ listen: { port }, stateDir, traps, devices: all });
    const gateway = await startGateway(config, { ...options, openRole: "admin" });
    for (const simulator of simulators) simulator.trapTarget = { ...traps, port: gateway.trapPort as number };
    return { ...gateway, close: () => gateway.close().finally(cleanUp) };
  } catch (error) {
    await cleanUp();
    throw error;
  }
}
