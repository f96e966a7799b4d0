import { createHash } from "node:crypto";
import { mutate, mutations, startWritableRig } from "../../changes/mutations.ts";
import { codesOf } from "../../support/rig.ts";

const hex = (text) => Buffer.from(text, "hex");
const elm = (fields) => `{ system(name: "elm") { ${fields} } }`;
const dataFor = (table) => (table === "CHANNEL_ATTRIBUTES" ? "010a01ff" : "0121aa");
const valuesSet = ({ simulator }) => simulator.changes.map(({ varbinds }) => varbinds[1].value.value.toString("hex"));
const KEY = `key { specifier terminal shelf slot channel group variantOrChannelSet pluginType { code } profile user rest }`;
const asInput = (key) =>
  Object.fromEntries(Object.entries({ ...key, pluginType: key.pluginType?.code }).filter(([, part]) => part != null));

async function expectInvalid(kind, input, field, why) {
  const rig = await startWritableRig();
  expect((await mutate(rig, kind, input)).userErrors).toEqual([
    { code: "INVALID", field: field.split("."), message: expect.stringContaining(why) },
  ]);
  expect(rig.agent.count).toBe(0);
}

describe("a record's key", () => {
  const group = { specifier: 0x21, terminal: 2, group: 3 };
  const channel = { specifier: 0x0a, pluginType: 0x017f, terminal: 2, shelf: 3, slot: 14, channel: 128 };
  const lookUp = (rig, table, variables) =>
    rig.query(
      `query ($key: ProvisioningKeyInput, $index: Hex) ${elm(
        `provisioningRecord(table: ${table}, key: $key, index: $index) { index data ${KEY} }`,
      )}`,
      { variables },
    );

  // The octets are spelt from the MIB's tables.
  test.each([
    ["GR303_GROUP", "01 20 01 03", { specifier: 0x20, terminal: 1, group: 3 }],
    ["TR08_GROUP", "01 21 02 03", group],
    ["ATM_PROTECTION_GROUP", "01 22 21 ff", { specifier: 0x22, terminal: 33, group: 255 }],
    ["V5", "01 24 02 00", { specifier: 0x24, terminal: 2, group: 0 }],
    ["V5", "01 25 02 1a 00", { specifier: 0x25, terminal: 2, group: 26, variantOrChannelSet: 0 }],
    ["V5", "01 26 01 04 03", { specifier: 0x26, terminal: 1, group: 4, variantOrChannelSet: 3 }],
    ["PORT_PROFILE", "01 23 7f 09", { specifier: 0x23, pluginType: 0x7f, profile: 9 }],
    ["USER_SECURITY", "01 27 00", { specifier: 0x27, user: 0 }],
    ["CHANNEL_ATTRIBUTES", "01 0a 017f 02 03 0e 00000080", channel],
    ["CHANNEL_ATTRIBUTES", "01 0a 017f 02 03 0e fffffffe aabb", { ...channel, channel: 2 ** 32 - 2, rest: "aabb" }],
    ["CROSS_CONNECT", "01 11 c0ffee", { specifier: 0x11, rest: "c0ffee" }],
  ])("of %s is the index %s when it is set, listed, looked up and deleted", async (table, spelt, key) => {
    const rig = await startWritableRig();
    const [index, data] = [spelt.replaceAll(" ", ""), dataFor(table)];
    const fields = "record { index }";
    const { operation, record } = await mutate(rig, "setProvisioningRecord", { table, key, data }, { fields });
    expect([operation.outcome, record]).toEqual(["APPLIED", { index }]);
    expect(rig.system.database.records[table].all).toContainEqual({ index: hex(index), data: hex(data) });

    const { system } = await rig.data(elm(`provisioning(table: ${table}) { nodes { index data ${KEY} } }`));
    const listed = system.provisioning.nodes.find((node) => node.index === index);
    expect(asInput(listed.key)).toEqual(key);
    expect((await lookUp(rig, table, { key })).data.system.provisioningRecord).toEqual(listed);

    if (table === "CHANNEL_ATTRIBUTES") return;
    const remove = (idempotencyKey) => mutate(rig, "deleteProvisioningRecord", { table, key, idempotencyKey });
    expect((await remove("k2")).operation.outcome).toBe("APPLIED");
    expect((await remove("k3")).userErrors).toMatchObject([{ code: "NOT_FOUND", field: ["key"] }]);
    expect(valuesSet(rig)).toEqual([data, index.slice(0, 4)]);
  });

  test.each([
    ["TR08_GROUP", { ...group, group: 257 }, "group", "from 1 to 255, not 257"],
    ["TR08_GROUP", { ...group, terminal: 34 }, "terminal", "from 1 to 33"],
    ["TR08_GROUP", { ...group, specifier: -1 }, "specifier", "from 0 to 255"],
    ["TR08_GROUP", { ...group, group: null }, "group", "must be given"],
    ["TR08_GROUP", { ...group, profile: 0 }, "profile", "must be left out"],
    ["TR08_GROUP", { ...group, rest: "aa" }, "rest", "must be left out"],
    ["V5", { ...group, group: 5, variantOrChannelSet: 2 }, "variantOrChannelSet", "from 0 to 1"],
    ["PORT_PROFILE", { specifier: 1, pluginType: 0x17f, profile: 1 }, "pluginType", "from 1 to 255"],
    ["USER_SECURITY", { specifier: 1, user: 30 }, "user", "from 0 to 29"],
    ["CHANNEL_ATTRIBUTES", { ...channel, channel: 2 ** 32 }, "channel", "from 0 to 4294967295"],
    ["CHANNEL_ATTRIBUTES", { ...channel, rest: "aa".repeat(102) }, "rest", "from 1 to 101 octets"],
    ["CROSS_CONNECT", { specifier: 1 }, "rest", "must be given"],
    ["CROSS_CONNECT", { specifier: 1, rest: "" }, "rest", "from 1 to 110 octets"],
  ])("of %s such as %j is refused before the device is asked, for its %s", async (table, key, part, why) => {
    await expectInvalid("setProvisioningRecord", { table, key, data: dataFor(table) }, `key.${part}`, why);
    const rig = await startWritableRig();
    const { errors } = await lookUp(rig, table, { key });
    expect(errors).toMatchObject([{ extensions: { code: "BAD_USER_INPUT", field: ["key", part] } }]);
    expect(rig.agent.count).toBe(0);
  });

  test.each([[{}], [{ key: group, index: "01210203" }]])(
    "or its index must be given alone, unlike %j",
    async (name) => {
      const [table, why] = ["TR08_GROUP", "index or key must be given, but not both"];
      await expectInvalid("setProvisioningRecord", { table, ...name, data: "0121aa" }, "index", why);
      await expectInvalid("deleteProvisioningRecord", { table, ...name }, "index", why);
      expect((await lookUp(await startWritableRig(), table, name)).errors).toMatchObject([{ message: why }]);
    },
  );

  test("is held to the system's own limits", async () => {
    const rig = await startWritableRig({ simulator: { firmware: { limits: { maxTr08Groups: 2 } } } });
    const { userErrors } = await mutate(rig, "setProvisioningRecord", {
      table: "TR08_GROUP",
      key: group,
      data: "0121aa",
    });
    expect(userErrors).toMatchObject([{ field: ["key", "group"], message: expect.stringContaining("limit is 2") }]);
    expect(rig.simulator.changes).toEqual([]);
  });

  test("costs the device nothing more than the index", async () => {
    const costOf = async (name, fields) => {
      const rig = await startWritableRig();
      await rig.data(elm(`provisioningRecord(table: PORT_PROFILE, ${name}) { data ${fields} }`));
      return rig.agent.count;
    };
    const typed = await costOf("key: { specifier: 22, pluginType: 127, profile: 1 }", "key { pluginType { name } }");
    expect(typed).toBe(await costOf('index: "01167f01"', ""));
  });

  test.each(["011301", "0113c801", "0113010100", "02130101"])("of the odd index %s fails alone", async (index) => {
    const rig = await startWritableRig();
    rig.system.database.setRecord("TR08_GROUP", hex(index), hex("0113aa"));
    const result = await rig.query(elm("provisioning(table: TR08_GROUP) { nodes { index key { group } } }"));
    expect(codesOf(result)).toEqual(["BAD_DEVICE_DATA"]);
    const { nodes } = result.data.system.provisioning;
    expect(nodes).toContainEqual({ index, key: null });
    expect(nodes).toContainEqual({ index: "01130101", key: { group: 1 } });
  });

  test("of a user is for admins, and leaves the user's data out of the audit trail", async () => {
    const input = { table: "USER_SECURITY", key: { specifier: 0x17, user: 5 }, data: "0117c0ffee5ec2e7" };
    const operator = await startWritableRig({ role: "operator" });
    expect(codesOf(await mutate(operator, "setProvisioningRecord", input))).toEqual(["FORBIDDEN"]);
    expect(codesOf(await lookUp(operator, input.table, { key: input.key }))).toEqual(["FORBIDDEN"]);
    expect(operator.agent.count).toBe(0);

    const rig = await startWritableRig();
    const { operation } = await mutate(rig, "setProvisioningRecord", input);
    const stored = await rig.gateway.services.store.operations.list({ limit: 1 });
    expect(stored).toMatchObject([{ outcome: "APPLIED", summary: "Set USER_SECURITY record 011705" }]);
    expect(JSON.stringify([operation, stored, rig.logs])).not.toContain("c0ffee");
  });
});

describe("a TL1 interface's settings", () => {
  const { data: _, ...osi } = mutations.setTl1Interface.input;
  const svc = { type: "SVC", dataTerminalNumber: "0311055501234009" };

  test.each([
    [{ type: "DISABLED" }, "01 30 00 0000000000000000"],
    [{ type: "ASYNCHRONOUS" }, "01 30 01 0000000000000000"],
    [svc, "01 30 02 0311055501234009"],
    [{ type: "PVC", logicalChannel: 255 }, "01 30 03 ff00000000000000"],
  ])("of %j are sent once as %s, and read back alike", async (given, data) => {
    const rig = await startWritableRig();
    const settings = { ...given, specifier: 0x30 };
    const fields = "plugin { tl1Interfaces { specifier type dataTerminalNumber logicalChannel } }";
    await mutate(rig, "setTl1Interface", { ...osi, settings });
    const { operation, plugin } = await mutate(rig, "setTl1Interface", { ...osi, settings }, { fields });
    expect([operation.outcome, valuesSet(rig)]).toEqual(["APPLIED", [data.replaceAll(" ", "")]]);
    expect(plugin.tl1Interfaces.at(-1)).toEqual({ dataTerminalNumber: null, logicalChannel: null, ...settings });
  });

  test("keep the interface's own specifier, and need one for a new interface", async () => {
    const rig = await startWritableRig();
    const { userErrors } = await mutate(rig, "setTl1Interface", { ...osi, settings: svc });
    expect(userErrors).toMatchObject([{ code: "INVALID", field: ["settings", "specifier"] }]);
    await mutate(rig, "setTl1Interface", { ...osi, number: 1, settings: svc });
    expect(valuesSet(rig)).toEqual(["0118020311055501234009"]);
  });

  test("keep the octets that follow those which the MIB describes", async () => {
    const rig = await startWritableRig();
    await mutate(rig, "setTl1Interface", { ...osi, data: "0118010000000000000000aabbccdd", idempotencyKey: "hex" });
    await mutate(rig, "setTl1Interface", { ...osi, settings: { type: "PVC", logicalChannel: 7 } });
    expect(valuesSet(rig).at(-1)).toBe("0118030700000000000000aabbccdd");
  });

  test.each([
    [{ type: "UNRECOGNIZED" }, "type", "must be one of"],
    [{ type: "SVC" }, "dataTerminalNumber", "must be given"],
    [{ ...svc, dataTerminalNumber: "311055501234" }, "dataTerminalNumber", "16 digits"],
    [{ ...svc, dataTerminalNumber: "31105550123400001" }, "dataTerminalNumber", "16 digits"],
    [{ ...svc, dataTerminalNumber: "311055501234ffff" }, "dataTerminalNumber", "16 digits"],
    [{ ...svc, logicalChannel: 0 }, "logicalChannel", "must be left out"],
    [{ ...svc, type: "DISABLED" }, "dataTerminalNumber", "must be left out"],
    [{ ...svc, specifier: 256 }, "specifier", "from 0 to 255"],
    [{ type: "PVC" }, "logicalChannel", "must be given"],
    [{ type: "PVC", logicalChannel: 256 }, "logicalChannel", "from 0 to 255"],
  ])("of %j are refused before the device is asked, for their %s", (settings, part, why) =>
    expectInvalid("setTl1Interface", { ...osi, settings }, `settings.${part}`, why),
  );

  test.each([[{}], [{ settings: svc, data: "0130000000000000000000" }]])(
    "or its data must be given alone, unlike %j",
    (forms) => expectInvalid("setTl1Interface", { ...osi, ...forms }, "data", "data or settings must be given"),
  );
});

test.each([
  ["setProvisioningRecord", '[["data","011301020160"],["index","01130102"],["table","TR08_GROUP"]]'],
  ["deleteProvisioningRecord", '[["expectedData","011301010160"],["index","01130101"],["table","TR08_GROUP"]]'],
  ["setTl1Interface", '[["data","0118030700000000000000"],["number",3],["shelf",1],["slot",5],["terminal",1]]'],
])("%s in hex has the fingerprint that earlier releases stored for it", async (kind, input) => {
  const rig = await startWritableRig();
  await mutate(rig, kind);
  const [{ fingerprint }] = await rig.gateway.services.store.operations.list({ limit: 1 });
  const text = `["${kind}",[["device","elm"],["input",${input}]]]`;
  expect(fingerprint).toBe(createHash("sha256").update(text).digest("hex"));
});
