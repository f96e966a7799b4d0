import { mutate, mutations, startWritableRig } from "../../changes/mutations.ts";
import { codesOf } from "../../support/rig.ts";
import { NO_SUCH_NAME, refusing } from "../reads/rewriting.ts";

const hex = (text) => Buffer.from(text, "hex");
const osi = mutations.setTl1Interface.input;
const dataFor = (table) => (table === "CHANNEL_ATTRIBUTES" ? "010a01ff" : "0121aa");
/** The value between the two that give restricted access. */
const valuesSet = ({ simulator }) => simulator.changes.map(({ varbinds }) => varbinds[1].value.value.toString("hex"));

async function expectInvalid(kind, input, field, why) {
  const rig = await startWritableRig();
  for (const dryRun of [true, false]) {
    expect((await mutate(rig, kind, { ...input, dryRun })).userErrors).toMatchObject([
      { code: "INVALID", field: field.split("."), message: expect.stringContaining(why) },
    ]);
  }
  expect(rig.agent.count).toBe(0);
}

describe("an index", () => {
  test.each([
    ["TR08_GROUP", "0121c800", "terminal is 200"],
    ["TR08_GROUP", "01210100", "group is 0"],
    ["TR08_GROUP", "0121010100", "must have 4 octets, not 5"],
    ["GR303_GROUP", "01200001", "terminal is 0"],
    ["GR303_GROUP", "01200100", "group is 0"],
    ["V5", "0124016307", "group is 99"],
    ["V5", "0124011b", "group is 27"],
    ["V5", "0124010404", "is 4, outside 0 to 3"],
    ["V5", "0124010502", "is 2, outside 0 to 1"],
    ["V5", "012401000000", "must have 5 octets, not 6"],
    ["ATM_PROTECTION_GROUP", "012201", "end before their group"],
    ["ATM_PROTECTION_GROUP", "01222201", "terminal is 34"],
    ["PORT_PROFILE", "01237f00", "profile is 0"],
    ["PORT_PROFILE", "01230001", "pluginType is 0"],
    ["USER_SECURITY", "0125c8", "user is 200"],
    ["USER_SECURITY", "01251e", "user is 30"],
    ["CHANNEL_ATTRIBUTES", "010a00", "end before their pluginType"],
    ["CHANNEL_ATTRIBUTES", "010a0007010107000000", "end before their channel"],
    ["CHANNEL_ATTRIBUTES", "010a000701000700000000", "shelf is 0"],
    ["CHANNEL_ATTRIBUTES", "010a000701011b00000000", "slot is 27"],
  ])("of %s such as %s is refused before the device is asked: %s", (table, index, why) =>
    expectInvalid("setProvisioningRecord", { table, index, data: dataFor(table) }, "index", why),
  );

  test.each([
    ["GR303_GROUP", "01200203"],
    ["TR08_GROUP", "01212115"],
    ["V5", "0124011a"],
    ["V5", "0124010403"],
    ["V5", "0124011a01"],
    ["ATM_PROTECTION_GROUP", "012221ff"],
    ["PORT_PROFILE", "0123ffff"],
    ["USER_SECURITY", "01251d"],
    ["CHANNEL_ATTRIBUTES", "010b010021081a00000080aabb"],
    ["CROSS_CONNECT", "0111ff"],
  ])("of %s such as %s is at the edge of its ranges, and is sent", async (table, index) => {
    const rig = await startWritableRig();
    const data = dataFor(table);
    expect((await mutate(rig, "setProvisioningRecord", { table, index, data })).operation.outcome).toBe("APPLIED");
    expect(rig.system.database.records[table].all).toContainEqual({ index: hex(index), data: hex(data) });
  });

  test.each([
    ["TR08_GROUP", "0121c800"],
    ["V5", "012401000000"],
  ])("of %s such as %s can be read and deleted if the system has it, and is invalid if not", async (table, index) => {
    const rig = await startWritableRig();
    const remove = () => mutate(rig, "deleteProvisioningRecord", { table, index });
    expect((await remove()).userErrors).toMatchObject([{ code: "INVALID", field: ["index"] }]);
    rig.system.database.setRecord(table, hex(index), hex("0121aa"));
    const query = `{ system(name: "elm") { provisioningRecord(table: ${table}, index: "${index}") { data } } }`;
    expect((await rig.data(query)).system.provisioningRecord).toEqual({ data: "0121aa" });
    expect((await remove()).operation.outcome).toBe("APPLIED");
    expect(valuesSet(rig)).toEqual([index.slice(0, 4)]);
  });
});

describe("channel attributes", () => {
  const key = { table: "CHANNEL_ATTRIBUTES", index: "010a000701010700000000" };

  test("are not deleted by a SET of two octets", () =>
    expectInvalid("deleteProvisioningRecord", key, "table", "deleteChannelAttributes"));

  test("have their own DB specifier", () =>
    expectInvalid("setProvisioningRecord", { ...key, data: "010b01ff" }, "data", "specifier is 11"));

  test("are for a type of card", () =>
    expectInvalid(
      "setChannelAttributes",
      { ...mutations.setChannelAttributes.input, pluginType: 0 },
      "pluginType",
      "1",
    ));

  test("can be deleted once their terminal is no longer installed", async () => {
    const rig = await startWritableRig();
    const { database } = rig.system;
    database.setRecord(key.table, hex("010a000714010700000000"), hex("010a01ff"));
    const { operation } = await mutate(rig, "deleteChannelAttributes", { terminal: 20, icard: 6, pluginType: 7 });
    expect(operation.outcome).toBe("APPLIED");
    expect(database.records[key.table].all.map(({ index }) => index)).toEqual([hex(key.index)]);
  });
});

describe("a TL1 interface", () => {
  test.each([
    ["013009", "type is 9"],
    ["0130090000000000000000", "type is 9"],
    ["013003", "end before their logicalChannel"],
    ["01300307", "end before their padding"],
    ["013001", "end before their padding"],
    ["0130030700000000000001", "must be zero"],
    ["0130000100000000000000", "must be zero"],
    ["01300231105550", "end before their dataTerminalNumber"],
    ["013002ffffffffffffffff", "BCD"],
    ["013002311055501234ffff", "BCD"],
  ])("of %s is refused before the device is asked: %s", (data, why) =>
    expectInvalid("setTl1Interface", { ...osi, data }, "data", why),
  );

  test.each(["0130000000000000000000", "0130029999999999999999", "013003ff0000000000000001020304"])(
    "of %s is sent",
    async (data) => {
      const rig = await startWritableRig();
      expect((await mutate(rig, "setTl1Interface", { ...osi, data })).operation.outcome).toBe("APPLIED");
      expect(valuesSet(rig)).toEqual([data]);
    },
  );

  async function holding(data) {
    const rig = await startWritableRig();
    rig.system.database.setTl1Interface([1, 1, 5, osi.number], hex(data));
    const result = await rig.query(`{ system(name: "elm") { plugin(terminal: 1, shelf: 1, slot: 5) {
      tl1Interfaces { data type dataTerminalNumber logicalChannel } } } }`);
    return { rig, codes: codesOf(result), found: result.data.system.plugin.tl1Interfaces.at(-1) };
  }

  test.each(["013003", "013002", "01300231105550", "013002ffffffffffffffff", "01300231a0555012340000"])(
    "that holds %s is bad data beside its octets, and can be deleted",
    async (data) => {
      const { rig, codes, found } = await holding(data);
      expect(found).toEqual({ data, type: null, dataTerminalNumber: null, logicalChannel: null });
      expect(codes).toEqual(Array(3).fill("BAD_DEVICE_DATA"));
      expect((await mutate(rig, "deleteTl1Interface", { ...osi, data: undefined })).operation.outcome).toBe("APPLIED");
      expect(valuesSet(rig)).toEqual(["0130"]);
    },
  );

  test.each([
    ["013001", { type: "ASYNCHRONOUS" }],
    ["01300307", { type: "PVC", logicalChannel: 7 }],
    ["013002311055501234ffff", { type: "SVC", dataTerminalNumber: "311055501234ffff" }],
    ["013009", { type: "UNRECOGNIZED" }],
  ])("that holds %s has one reading", async (data, reading) => {
    expect(await holding(data)).toMatchObject({ codes: undefined, found: reading });
  });
});

test.each([
  [{ terminal: 0 }, "GROUP_TO_GROUP", "downstream.terminal"],
  [{ shelf: 0 }, "PLUGIN_TO_PLUGIN", "downstream.shelf"],
  [{ slot: 0 }, "PLUGIN_TO_PLUGIN", "downstream.slot"],
])("a circuit's end with %j cannot be rolled over as %s", (end, kind, field) => {
  const { upstream, downstream } = mutations.rollOverCircuit.input;
  return expectInvalid("rollOverCircuit", { upstream, downstream: { ...downstream, ...end }, kind }, field, "from 1");
});

test("a clock whose zone octet is out of range is set with one that is in range", async () => {
  const rig = await startWritableRig();
  rig.system.time.zoneOctet = 0xff;
  expect((await mutate(rig, "setClock")).operation.outcome).toBe("APPLIED");
  expect(valuesSet(rig)).toEqual(["0007ea010f0c0000000004"]);
});

describe("a terminal that is not installed", () => {
  const input = { terminal: 20, name: "Next year" };

  test("is named by its info row, without a dump", async () => {
    const rig = await startWritableRig();
    expect((await mutate(rig, "updateTerminal", input)).operation.outcome).toBe("APPLIED");
    expect(rig.system.tables.terminalInfo.find([20]).name).toBe("Next year");
    expect([rig.simulator.changes.length, rig.simulator.transactions]).toEqual([1, []]);
  });

  test("is not found where it has no info row", async () => {
    const rig = await startWritableRig();
    refusing(rig.agent, NO_SUCH_NAME, (oid) => /\.2\.3\.4\.1\.\d\.20$/.test(oid));
    const { userErrors } = await mutate(rig, "updateTerminal", input);
    expect([userErrors, rig.simulator.changes]).toMatchObject([[{ code: "NOT_FOUND", field: ["terminal"] }], []]);
  });
});
