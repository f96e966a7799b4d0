import { provisioningTables } from "../../../src/umc1000/protocol/objects/provisioning.ts";
import { codesOf, startRig } from "../../support/rig.ts";

const tables = Object.keys(provisioningTables);
const hex = (text) => Buffer.from(text, "hex");
const elm = (fields) => `{ system(name: "elm") { ${fields} } }`;
const card = (terminal, slot, fields) => elm(`plugin(terminal: ${terminal}, shelf: 1, slot: ${slot}) { ${fields} }`);
const listing = (table) => elm(`provisioning(table: ${table}) { totalCount nodes { table index data } }`);
const withFirmware = (firmware) => startRig({ systems: { elm: { firmware } } });

function emptyEveryTable({ database }) {
  for (const table of tables) database.records[table].all = [];
}

test.each(tables)("%s is listed as the system holds it, and the walk steps on nothing dangerous", async (table) => {
  const rig = await startRig();
  const held = rig.system.database.records[table].all.map(({ index, data }) => ({
    table,
    index: index.toString("hex"),
    data: data.toString("hex"),
  }));
  expect(held).not.toEqual([]);
  expect((await rig.data(listing(table))).system.provisioning).toEqual({ totalCount: held.length, nodes: held });
  expect(rig.simulator.dangerousReads).toBe(0);
});

test("empty tables are listed without making the agent send a trap", async () => {
  const rig = await startRig();
  emptyEveryTable(rig.system);
  for (const table of tables) expect((await rig.data(listing(table))).system.provisioning.totalCount).toBe(0);
  expect(rig.simulator.dangerousReads).toBe(0);
});

test("with no command table, cross-connects are listed only once a history row makes it safe", async () => {
  const rig = await withFirmware({ commandTable: false });
  emptyEveryTable(rig.system);
  expect(codesOf(await rig.query(listing("CROSS_CONNECT")))).toEqual(["NOT_SUPPORTED"]);
  expect((await rig.data(listing("V5"))).system.provisioning.totalCount).toBe(0);
  rig.system.database.setRecord("CROSS_CONNECT", hex("011101"), hex("01110102"));
  rig.later();
  expect((await rig.data(listing("CROSS_CONNECT"))).system.provisioning.totalCount).toBe(1);
  expect(rig.simulator.dangerousReads).toBe(0);
});

test("firmware without the later sequence numbers is not walked into the trap either", async () => {
  const rig = await withFirmware({ missingSequences: ["tr08Groups", "v5", "crossConnects"] });
  emptyEveryTable(rig.system);
  expect((await rig.data(listing("GR303_GROUP"))).system.provisioning.totalCount).toBe(0);
  expect(codesOf(await rig.query(listing("V5")))).toEqual(["NOT_SUPPORTED"]);
  expect(rig.simulator.dangerousReads).toBe(0);
});

test.each([0, 0x1ff])("one GET proves a table, and a change is seen under the trap mask %i", async (mask) => {
  const rig = await startRig();
  rig.system.settings.genericTraps = { mask };
  await rig.data(listing("PORT_PROFILE"));
  rig.later();
  expect((await rig.counting(() => rig.data(listing("PORT_PROFILE")))).roundTrips).toBe(1);
  rig.system.database.setRecord("PORT_PROFILE", hex("01167f03"), hex("01167f0301"));
  rig.later();
  expect((await rig.data(listing("PORT_PROFILE"))).system.provisioning.totalCount).toBe(3);
});

test("pages go on from their cursor", async () => {
  const rig = await startRig();
  const page = async (after) =>
    (
      await rig.data(
        elm(`provisioning(table: GR303_GROUP, first: 1 ${after}) { nodes { index } pageInfo { endCursor } }`),
      )
    ).system.provisioning;
  const first = await page("");
  const second = await page(`after: "${first.pageInfo.endCursor}"`);
  expect([...first.nodes, ...second.nodes]).toEqual([{ index: "01120101" }, { index: "01120102" }]);
});

test("records are read by key, and one that is not there is null", async () => {
  const rig = await startRig();
  const { system } = await rig.data(
    elm(`found: provisioningRecord(table: TR08_GROUP, index: "01130101") { data }
      absent: provisioningRecord(table: TR08_GROUP, index: "01130109") { data }
      exact: genericRecord(specifier: 48, key: "0101")
      next: genericRecord(specifier: 48, key: "0102", lookup: PROGRESSIVE)
      usual: genericRecord(specifier: 48, key: "0101", lookup: DEFAULT)
      none: genericRecord(specifier: 50, key: "01")`),
  );
  expect(system).toEqual({
    found: { data: "011301010160" },
    absent: null,
    exact: "01010a0b0c",
    next: "01051a1b1c",
    usual: "0101000000",
    none: null,
  });
});

test("a card has its provisioning, its alarm strings and its TL1 interfaces", async () => {
  const rig = await startRig();
  const adsl = card(
    2,
    4,
    "provisioning defaultProvisioning a: alarmString(port: 3) alarmString tl1Interfaces { number }",
  );
  expect((await rig.data(adsl)).system.plugin).toEqual({
    provisioning: "0120007f01020600",
    defaultProvisioning: "0120007f00010000",
    a: "Library DSL",
    alarmString: null,
    tl1Interfaces: null,
  });
  rig.system.database.setTl1Interface([1, 1, 5, 6], hex("0118030900000000000000"));
  const osi = card(1, 5, "tl1Interfaces { number type dataTerminalNumber logicalChannel }");
  expect((await rig.data(osi)).system.plugin.tl1Interfaces).toEqual([
    { number: 1, type: "ASYNCHRONOUS", dataTerminalNumber: null, logicalChannel: null },
    { number: 2, type: "SVC", dataTerminalNumber: "3110555012340000", logicalChannel: null },
    { number: 6, type: "PVC", dataTerminalNumber: null, logicalChannel: 9 },
  ]);
});

describe.each([
  "provisioning(table: USER_SECURITY) { totalCount }",
  'provisioningRecord(table: USER_SECURITY, index: "011700") { data }',
  'genericRecord(specifier: 48, key: "0101")',
  "snmpSettings { community }",
])("%s", (field) => {
  test("is forbidden to an operator, and the device is not asked", async () => {
    const rig = await startRig({ role: "operator" });
    expect(codesOf(await rig.query(elm(field)))).toEqual(["FORBIDDEN"]);
    expect(rig.agent.count).toBe(0);
  });

  test("is never kept", async () => {
    const rig = await startRig();
    await rig.data(elm(field));
    expect((await rig.counting(() => rig.data(elm(field)))).roundTrips).toBeGreaterThan(0);
  });
});
