import { readFileSync } from "node:fs";
import { buildSchema } from "graphql";
import { startRig } from "../support/rig.ts";

const adsl = { terminal: 2, shelf: 1, slot: 4 };
const osi = { terminal: 1, shelf: 1, slot: 5 };
const channel = { terminal: 1, icard: 6, pluginType: 7 };
const uplink = { terminal: 1, shelf: 1, slot: 1, channel: 1, group: 0, crnType: 5, vci: 33, vpi: 2 };

/**
 * A change that each mutation can make on a new simulator, the least role that may, and the outcome when nothing goes
 * wrong (`APPLIED` unless given). The tests of "at most once" and of access run over every row.
 */
export const mutations = {
  activateSoftware: { input: { ...adsl, expectedVersion: "9.1.11" } },
  resetPlugin: { input: adsl, outcome: "ACCEPTED" },
  switchProtection: { input: { terminal: 2, active: { shelf: 1, slot: 1 }, standby: { shelf: 1, slot: 2 } } },
  deleteEquipment: { input: adsl, role: "admin" },
  clearAtmStatistics: { input: { ...adsl, port: 5 }, outcome: "ACCEPTED" },
  clearPmAttributes: { input: { ...adsl, clearType: 2 }, outcome: "ACCEPTED" },
  clearPmBins: { input: { ...adsl, scope: "ALL" }, outcome: "ACCEPTED" },
  setChannelAttributes: { input: { ...channel, muxCode: 1, txSignalCondition: 2, channelBits: 240, channelBits2: 15 } },
  deleteChannelAttributes: { input: channel },
  rollOverCircuit: { input: { upstream: uplink, downstream: { ...uplink, ...adsl, vci: 35, vpi: 0 } } },
  clearAgentCache: { input: {} },
  rebootAgent: { input: {}, role: "admin" },
  activateAco: { input: { type: "EXTENDED" } },
  sendInternalMessage: { input: { terminal: 2, messageType: 65, operation: 0, payload: "deadbe" }, role: "admin" },
  runF5Loopback: { input: { message: "a5".repeat(35) + "03" }, role: "admin", outcome: "ACCEPTED" },
  runLoopDiagnostics: { input: { terminal: 2, icard: 3, pluginType: 0x7f, port: 3 }, outcome: "ACCEPTED" },
  setClock: { input: { time: "2026-01-15T12:00:00Z" } },
  updateTerminal: { input: { terminal: 2, name: "Zürich", baudRate: "BAUD_2400" } },
  renumberTerminal: { input: { terminal: 2, newNumber: 20 }, role: "admin" },
  updateSystemSettings: { input: { ringVoltage: 65, ringFrequencyHz: 16.7, acoMode: "EXTENDED" } },
  updateBerThreshold: { input: { pluginType: 0x16, redExponent: 7, maintenanceExponent: 8 } },
  updateSnmpSettings: { input: { trapPort: 1162, host2Traps: true, trapTypes: ["ALARM"] }, role: "admin" },
  setProvisioningRecord: { input: { table: "TR08_GROUP", index: "01130102", data: "011301020160" } },
  deleteProvisioningRecord: { input: { table: "TR08_GROUP", index: "01130101", expectedData: "011301010160" } },
  setPluginProvisioning: { input: { ...adsl, data: "0120007f09090909" } },
  deletePluginProvisioning: { input: adsl },
  setAlarmString: { input: { ...adsl, port: 1, text: "Town hall" } },
  deleteAlarmString: { input: { ...adsl, port: 3 } },
  setTl1Interface: { input: { ...osi, number: 3, data: "0118030700000000000000" } },
  deleteTl1Interface: { input: { ...osi, number: 2 } },
  setGenericRecord: { input: { specifier: 0x30, key: "0102", data: "aabbcc" }, role: "admin" },
  deleteGenericRecord: { input: { specifier: 0x30, key: "0101" }, role: "admin" },
  setObjects: { input: { values: [{ object: "RFC1213-MIB::sysContact", value: "Night shift" }] }, role: "admin" },
};

export const schema = buildSchema(readFileSync("schema/schema.graphql", "utf8"));

export const OPERATION = "id kind outcome message actor reason request { oid value } response requestedAt finishedAt";

/** Sends a mutation. The answer is the whole response, with the payload's fields beside `errors`. */
export async function mutate(
  client,
  kind,
  input = mutations[kind].input,
  { fields = "", device = "elm", ...options } = {},
) {
  const type = schema.getMutationType().getFields()[kind].args[0].type;
  const target = "system" in type.ofType.getFields() ? "system" : "device";
  const result = await client.query(
    `mutation ($input: ${type}) { ${kind}(input: $input) { operation { ${OPERATION} } userErrors { code field message } ${fields} } }`,
    { ...options, variables: { input: { [target]: device, idempotencyKey: "k1", ...input } } },
  );
  return { ...result, ...result.data?.[kind] };
}

/** A rig whose system may be changed, where cards come back at once and no mutation waits. */
export async function startWritableRig({ device = {}, simulator = {}, systems = {}, ...settings } = {}) {
  const elm = { ...simulator, device: { writable: true, confirmSeconds: 0, ...device } };
  const rig = await startRig({ ...settings, systems: { elm, ...systems } });
  rig.system.upgradeMs = 0;
  return rig;
}
