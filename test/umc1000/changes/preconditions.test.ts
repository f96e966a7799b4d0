import { mutate, mutations, startWritableRig } from "../../changes/mutations.ts";

const standby = { terminal: 2, shelf: 1, slot: 2 };
const status = (place, name) => (system) => system.setPluginStatus(place, name);

// prettier-ignore
const refusals = [
  ["activateSoftware", { slot: 15 }, "NOT_FOUND", "slot"],
  ["activateSoftware", { terminal: 30 }, "NOT_FOUND", "terminal"],
  ["activateSoftware", { slot: 260 }, "INVALID", "slot"],
  ["activateSoftware", { slot: 12 }, "PRECONDITION_FAILED", "slot"],
  ["activateSoftware", { expectedVersion: "9.2.0" }, "PRECONDITION_FAILED", "expectedVersion"],
  ["activateSoftware", {}, "PRECONDITION_FAILED", "terminal", (system) => system.setReachable(2, false)],
  ["activateSoftware", { system: "ash" }, "NOT_FOUND", "system"],
  ["activateSoftware", { idempotencyKey: " " }, "INVALID", "idempotencyKey"],
  ["switchProtection", { standby: { shelf: 1, slot: 15 } }, "PRECONDITION_FAILED", "standby"],
  ["switchProtection", { standby: { shelf: 1, slot: 24 } }, "PRECONDITION_FAILED", "standby"],
  ["switchProtection", {}, "PRECONDITION_FAILED", "standby", status(standby, "FAILED")],
  ["switchProtection", {}, "PRECONDITION_FAILED", "standby", status(standby, "MISSING")],
  ["switchProtection", { active: { shelf: 1, slot: 2 }, standby: { shelf: 1, slot: 1 } }, "PRECONDITION_FAILED", "active"],
  ["switchProtection", { standby: { shelf: 1, slot: 1 } }, "INVALID", "standby"],
  ["switchProtection", { standby: { shelf: 9, slot: 1 } }, "INVALID", "standby.shelf"],
  ["deleteEquipment", { expectedType: 1 }, "PRECONDITION_FAILED", "expectedType"],
  ["clearPmBins", { slot: 6 }, "PRECONDITION_FAILED", "slot"],
  ["clearAtmStatistics", { port: 7 }, "INVALID", "port"],
  ["clearPmAttributes", { clearType: 3 }, "INVALID", "clearType"],
  ["setChannelAttributes", { muxCode: 256 }, "INVALID", "muxCode"],
  ["sendInternalMessage", { payload: "00".repeat(56) }, "INVALID", "payload"],
  ["updateTerminal", { name: "x".repeat(21) }, "INVALID", "name"],
  ["updateTerminal", { name: "Łódź" }, "INVALID", "name"],
  ["updateTerminal", { name: "Elm\0" }, "INVALID", "name"],
  ["updateTerminal", { name: "Ã©" }, "INVALID", "name"],
  ["updateTerminal", { baudRate: "UNRECOGNIZED" }, "INVALID", "baudRate"],
  ["updateTerminal", { name: null, baudRate: null }, "INVALID", undefined],
  ["renumberTerminal", { newNumber: 3 }, "PRECONDITION_FAILED", "newNumber"],
  ["renumberTerminal", { terminal: 1 }, "INVALID", "terminal"],
  ["setClock", { time: "1980-01-01T00:00:00Z" }, "INVALID", "time"],
  ["updateSystemSettings", { ringFrequencyHz: 19 }, "INVALID", "ringFrequencyHz"],
  ["updateSystemSettings", { trafficThresholdCcs: 38 }, "INVALID", "trafficThresholdCcs"],
  ["updateBerThreshold", { maintenanceExponent: null }, "INVALID", "redExponent"],
  ["updateBerThreshold", { pluginType: 0x52 }, "INVALID", "redExponent"],
  ["updateSnmpSettings", { trapAddress: "300.1.1.1" }, "INVALID", "trapAddress"],
  ["setProvisioningRecord", { data: "0113" }, "INVALID", "data"],
  ["setProvisioningRecord", { table: "USER_SECURITY", index: "011701", data: "00000000" }, "INVALID", "data"],
  ["setProvisioningRecord", { table: "PORT_PROFILE", index: "01167f01", data: "01160000" }, "INVALID", "data"],
  ["setProvisioningRecord", { index: `01${"13".repeat(120)}` }, "INVALID", "index"],
  ["setProvisioningRecord", { expectedData: "011301020160" }, "PRECONDITION_FAILED", "expectedData"],
  ["setProvisioningRecord", { table: "V5", index: "011401" }, "INVALID", "index"],
  ["setProvisioningRecord", { table: "CHANNEL_ATTRIBUTES", index: "010a000701010700000000", data: "010a00" }, "INVALID", "data"],
  ["setProvisioningRecord", { table: "CHANNEL_ATTRIBUTES", index: "010a000701010700000000", data: "010a080701" }, "INVALID", "data"],
  ["deleteProvisioningRecord", { expectedData: "011301010161" }, "PRECONDITION_FAILED", "expectedData"],
  ["deleteProvisioningRecord", { index: "01130109", expectedData: null }, "NOT_FOUND", "index"],
  ["setPluginProvisioning", { data: "0120007f00010000" }, "INVALID", "data"],
  ["setAlarmString", { text: "\0" }, "INVALID", "text"],
  ["setAlarmString", { text: "" }, "INVALID", "text"],
  ["deleteAlarmString", { port: 1 }, "NOT_FOUND", "port"],
  ["setTl1Interface", { data: "0118" }, "INVALID", "data"],
  ["setTl1Interface", { slot: 4 }, "PRECONDITION_FAILED", "slot"],
  ["setGenericRecord", { data: "" }, "INVALID", "data"],
  ["deleteGenericRecord", { specifier: 0x31, key: "09" }, "NOT_FOUND", "key"],
].map(([kind, input, code, field, prepare]) => ({ kind, input, code, field, prepare }));

test.each(refusals)("$kind with $input is $code, in a dry run too, and nothing is sent", async (row) => {
  const rig = await startWritableRig();
  // The checks must not trust a copy.
  await mutate(rig, row.kind, { ...mutations[row.kind].input, dryRun: true });
  row.prepare?.(rig.system);
  for (const dryRun of [true, false]) {
    const result = await mutate(rig, row.kind, { ...mutations[row.kind].input, ...row.input, dryRun });
    expect(result).toMatchObject({
      operation: null,
      userErrors: [{ code: row.code, field: row.field?.split(".") ?? null }],
    });
  }
  expect(rig.agent.requests.filter(({ type }) => type === "set")).toEqual([]);
  expect(rig.simulator.transactions.filter(({ effect }) => effect === "change")).toEqual([]);
});

test("a device that is not writable is not even asked", async () => {
  const rig = await startWritableRig({ device: { writable: false } });
  expect((await mutate(rig, "activateSoftware")).userErrors).toMatchObject([{ code: "NOT_WRITABLE" }]);
  expect(rig.agent.count).toBe(0);
});
