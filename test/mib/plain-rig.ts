import { join } from "node:path";
import { getNamedType, isLeafType } from "graphql";
import { loadMibs } from "../../src/mib/language/load.ts";
import { startMibSimulator } from "../../src/mib/simulator/simulator.ts";
import { afterTest } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { referencePath } from "../support/reference.ts";
import { SILENCE_MS, startTestGateway } from "../support/rig.ts";
import { folderOf } from "./sample.ts";

export const [fore, hub, bridge] = ["fore-switch-bundle", "LBHUB-MSH-MIB", "LBHUB-MSH4PTBRDG-MIB"].map((name) =>
  referencePath(`mibs/${name}.mib`),
);

export const mibFile = (text) => join(folderOf({ "a.mib": text }), "a.mib");

export const tokens = ["viewer", "operator", "admin"].map((role) => ({ name: role, token: role, role }));

export function plainDevice(port, settings = {}) {
  const usual = { name: "dev", kind: "snmp", host: "127.0.0.1", version: "2c", community: "public" };
  return { ...usual, port, timeoutMs: 100, pollSeconds: 0, writable: true, ...settings };
}

/** A gateway over the device "dev": a simulator of `mibs`, or the `agent` given. */
export async function startPlainRig({ mibs = [], rows, agent, device, role, ...settings } = {}) {
  const clock = new TestClock();
  agent ??= await startMibSimulator(loadMibs(mibs).modules, { clock, rows, record: true });
  afterTest(() => agent.close());
  agent.onSilence = () => clock.advance(SILENCE_MS);
  const devices = [plainDevice(agent.port, { mibs, ...device })];
  const gateway = await startTestGateway({ devices, ...settings }, { clock, role });
  return { ...gateway, ...asking(gateway), agent };
}

/** Asks for fields of the device "dev". */
export function asking({ query, data }) {
  const about = (fields) => `{ device(name: "dev") { ${fields} } }`;
  return {
    ask: (fields, options) => query(about(fields), options),
    read: async (fields, options) => (await data(about(fields), options)).device,
  };
}

export function leavesOf(type) {
  const fields = Object.values(getNamedType(type).getFields());
  return fields.filter((field) => isLeafType(getNamedType(field.type))).map(({ name }) => name);
}

/** Each connection of a module's type, with its row's fields. */
export function tablesOf(type) {
  return Object.values(getNamedType(type).getFields())
    .filter((field) => getNamedType(field.type).name.endsWith("Connection"))
    .map(({ name, type }) => ({ name, leaves: leavesOf(type.getFields().nodes.type) }));
}
