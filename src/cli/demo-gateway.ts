import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { systemClock } from "../clock.ts";
import { configSchema } from "../config/config.ts";
import { types } from "../simulator/model/hardware.ts";
import { simulatorLayoutPath } from "../simulator/records.ts";
import { startSimulator } from "../simulator/simulator.ts";
import { startGateway, type Gateway, type GatewayOptions } from "./gateway.ts";

const systems = [
  { name: "elm", seed: 1, terminals: 6, shelves: 2, timeZone: "America/Chicago" },
  { name: "oak", seed: 2, terminals: 12, shelves: 3, timeZone: "America/Denver" },
];

/** Simulated systems on loopback, and a gateway over them whose every caller is an admin. */
export async function startDemo(port: number, options: GatewayOptions): Promise<Gateway> {
  const { clock = systemClock } = options;
  const simulators = await Promise.all(systems.map((system) => startSimulator({ ...system, clock, lively: true })));
  // The systems are new at each start, so the record of their changes is too.
  const stateDir = mkdtempSync(join(tmpdir(), "umc-gateway-demo-"));
  const cleanUp = async (): Promise<void> => {
    await Promise.all(simulators.map((simulator) => simulator.close()));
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
    cardTypes: [{ type: types.NEWER, family: "adsl" }],
  }));
  try {
    const traps = { host: "127.0.0.1", port: 0 };
    const gateway = await startGateway(configSchema.parse({ listen: { port }, stateDir, traps, devices }), {
      ...options,
      openRole: "admin",
    });
    for (const simulator of simulators) simulator.trapTarget = { ...traps, port: gateway.trapPort as number };
    return { ...gateway, close: () => gateway.close().finally(cleanUp) };
  } catch (error) {
    await cleanUp();
    throw error;
  }
}
