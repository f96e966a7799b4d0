import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { configSchema } from "../../src/cli/config.ts";
import { doctors } from "../../src/cli/families.ts";
import { systemClock } from "../../src/clock.ts";
import { captureDevice } from "../../src/doctor/capture/capture.ts";
import { writeNewFile } from "../../src/cli/new-file.ts";
import { loadMibs } from "../../src/mib/language/load.ts";
import { startMibSimulator } from "../../src/mib/simulator/simulator.ts";
import { captureText, readCapture } from "../../src/simulator/replay/capture-file.ts";
import { startReplay } from "../../src/simulator/replay/replay.ts";
import { recordedCommands } from "../../src/umc1000/simulator/recorded-commands.ts";
import { simulatorLayoutPath } from "../../src/umc1000/simulator/records.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { describeWithReference, referencePath } from "../support/reference.ts";
import { codesOf, startTestGateway } from "../support/rig.ts";
import { describeWithSnmpd, snmpdUsers, startSnmpd } from "../support/snmpd.ts";
import { below, COMMUNITY, expectUntouched, startPatient } from "./patient.ts";

/** By way of the file. The gateway asks with another time-out octet than the capture did. */
async function gatewayOverReplay(capture, device, clock) {
  const file = join(scratchFolder(), "elm.capture");
  writeFileSync(file, captureText(capture));
  const agent = await startReplay(readCapture(file, recordedCommands), recordedCommands, { clock, record: true });
  afterTest(() => agent.close());
  const replayed = { ...device, port: agent.port, community: "public", commandTimeoutSeconds: 7 };
  return { ...(await startTestGateway({ devices: [replayed] }, { clock })), agent };
}

function captureOf(device, clock = systemClock) {
  const config = configSchema.parse({ devices: [device] });
  return captureDevice(config, config.devices[0], { doctors, clock, progress: () => {} });
}

function expectWithout(text, secret) {
  const octets = Buffer.from(secret);
  for (const spelling of [octets.toString("latin1"), octets.toString("hex"), octets.join(".")]) {
    expect(text.includes(spelling) ? spelling : "absent").toBe("absent");
  }
}

const elm = (fields) => `{ system(name: "elm") { ${fields} } }`;
const answerOf = async (gateway, query) => {
  const { data, errors } = await gateway.query(query);
  return { data, errors: errors?.map(({ message, path }) => `${path?.join(".")}: ${message}`).sort() };
};

const tables = [
  "CROSS_CONNECT",
  "GR303_GROUP",
  "TR08_GROUP",
  "V5",
  "ATM_PROTECTION_GROUP",
  "PORT_PROFILE",
  "CHANNEL_ATTRIBUTES",
];
const plain = elm(`
  cpuVersion mibVersion device { description agentName location }
  settings { ringVoltage ringFrequencyHz acoMode } snmpSettings { trapAddress trapTypes }
  terminals { number name status upstream { number } shelves { number type { name } serialNumber plugins {
    slot type { code name } status serialNumber activeVersion standbyVersion provisioning defaultProvisioning
    alarmString tl1Interfaces { number }
  } } }
  spans { near { location { label } } far { location { label } } }
  alarms { nodes { severity raisedAt description tl1 location { label } pluginType { name } } }
  sick: plugin(terminal: 2, shelf: 1, slot: 4) { alarmString(port: 3) }
  ${tables.map((table) => `${table}: provisioning(table: ${table}) { nodes { index data } }`).join("\n")}`);
const measured = elm(`
  terminals { traffic { totalCalls usedChannels availableChannels } }
  plugin(terminal: 1, shelf: 1, slot: 11) {
    lineStatus { lines { port downstreamRateKbps } } bitsPerTone { raw } pmAttribute(attribute: 1) { raw }
    all: pmBins(type: LINE_15_MIN, last: 4) { start port raw }
    one: pmBins(type: LINE_DAILY, port: 1) { start erroredSeconds }
  }`);

test.each([
  ["the usual firmware", {}, "1"],
  ["the usual firmware in SNMPv2c", {}, "2c"],
  ["a low-byte-first firmware", { byteOrder: "lowFirst", alarmIndexPrefix: false, missingSequences: ["links"] }, "1"],
  ["a firmware with no command table", { commandTable: false }, "1"],
])("GraphQL over the replay of %s equals GraphQL over the original", async (_, firmware, version) => {
  const device = { version, layout: simulatorLayoutPath };
  const patient = await startPatient({ firmware, device, timeZone: "America/Chicago" });
  const capture = await patient.capture();
  expectUntouched(patient.simulator);
  const unlistable = firmware.commandTable === false ? [expect.stringMatching(/^umc1XCData is left out/)] : [];
  expect(capture.gaps).toEqual(unlistable);

  const replay = await gatewayOverReplay(capture, patient.elm, patient.clock);
  const original = await startTestGateway({ devices: [patient.elm] }, { clock: patient.clock });
  for (const query of [plain, measured]) {
    const expected = await answerOf(original, query);
    if (firmware.commandTable !== false) expect(expected.errors).toBeUndefined();
    expect(expected.data.system.terminals).toHaveLength(3);
    expect(await answerOf(replay, query)).toEqual(expected);
  }
});

test("what was not captured is an error, never an empty answer", async () => {
  const patient = await startPatient();
  const replay = await gatewayOverReplay(await patient.capture(), patient.elm, patient.clock);
  for (const field of [
    "provisioning(table: USER_SECURITY) { totalCount }",
    'genericRecord(specifier: 48, key: "0101")',
    "plugin(terminal: 2, shelf: 1, slot: 4) { bitsPerTone(port: 5) { raw } }",
    "plugin(terminal: 1, shelf: 1, slot: 11) { alarmString(port: 77) }",
  ]) {
    expect(codesOf(await replay.query(elm(field)))).toEqual(["DEVICE_ERROR"]);
  }
});

test("no credential is in the file, wherever the agent shows it, and none is even asked for", async () => {
  const patient = await startPatient({
    name: `was ${COMMUNITY}`,
    device: { writeCommunity: "wr1te-me", trapCommunity: "tr4p-me" },
  });
  const { system, simulator } = patient;
  const record = (text) => Buffer.concat([Buffer.from([1, 0x17]), Buffer.from(text)]);
  system.renameTerminal(2, "x wr1te-me");
  system.renameTerminal(3, "tr4p-me");
  system.database.setRecord("USER_SECURITY", record("root-user"), record("us3r-pass"));
  system.database.setGenericRecord(0x30, Buffer.from("gen-key"), Buffer.from("gen-pass"));
  system.database.setRecord("V5", record("wr1te-me"), record("harmless"));
  system.log.move("settings", Buffer.from("\x06old-community"));
  const capture = await patient.capture();
  const text = captureText(capture);
  for (const secret of [
    COMMUNITY,
    "wr1te-me",
    "tr4p-me",
    "root-user",
    "us3r-pass",
    "gen-key",
    "gen-pass",
    "old-community",
  ]) {
    expectWithout(text, secret);
  }
  expect(text).toContain('"x ********"');
  expect(capture.gaps).toContain("umc1V5Index lacks the rows that are named by a credential");
  const secretParts = ["9.1.1", "1.2.6", "1.17.2", "1.17.3", "1.18.2", "1.18.3"];
  const asked = simulator.agent.requests.flatMap(({ oids }) => oids);
  expect(asked.filter((oid) => secretParts.some((part) => below(oid, part)))).toEqual([]);
});

test("an object that a MIB makes a credential is left out, as a value and as an index", async () => {
  const file = join(scratchFolder(), "box.mib");
  const object = (name, syntax, at, more = "") =>
    `${name} OBJECT-TYPE SYNTAX ${syntax} ACCESS ${more ? "not-accessible" : "read-only"} STATUS mandatory ${more} ::= { ${at} }`;
  const text = "OCTET STRING (SIZE (8..16))";
  writeFileSync(
    file,
    [
      "BOX-MIB DEFINITIONS ::= BEGIN IMPORTS enterprises FROM RFC1155-SMI;",
      "box OBJECT IDENTIFIER ::= { enterprises 99999 }",
      ...["boxLabel", "boxPassword", "boxMotto"].map((name, at) => object(name, text, `box ${at + 1}`)),
      object("boxTable", "SEQUENCE OF BoxEntry", "box 4", " "),
      object("boxEntry", "BoxEntry", "boxTable 1", "INDEX { boxCommunity }"),
      "BoxEntry ::= SEQUENCE { boxCommunity OCTET STRING, boxRights INTEGER }",
      object("boxCommunity", text, "boxEntry 1"),
      object("boxRights", "INTEGER", "boxEntry 2"),
      "END",
    ].join("\n"),
  );
  const clock = new TestClock();
  const { modules, warnings } = loadMibs([file]);
  expect(warnings).toEqual([]);
  const agent = await startMibSimulator(modules, { clock, community: COMMUNITY });
  afterTest(() => agent.close());
  const device = { name: "box", kind: "snmp", host: "127.0.0.1", port: agent.port, community: COMMUNITY };
  const { blocks } = await captureOf({ ...device, mibs: [file], credentials: ["boxMotto"] }, clock);
  expect(blocks.filter(({ oid }) => oid.includes("99999")).map(({ label }) => label)).toEqual(["boxLabel"]);
});

test.each([
  ["restarts", (simulator) => simulator.restart(), /restarted meanwhile. Nothing was saved/],
  ["falls silent", ({ agent }) => void (agent.down = true), /did not answer.*Nothing was saved/],
])("an agent that %s in the middle gives no capture", async (_, happen, message) => {
  const { simulator, capture } = await startPatient({ terminals: 1, shelves: 1 });
  simulator.agent.fault = () => void (simulator.agent.count === 40 && happen(simulator));
  await expect(capture()).rejects.toMatchObject({ name: "SetupError", message: expect.stringMatching(message) });
});

test("a change in the middle, and a card that stays silent, are told of in the file", async () => {
  const { simulator, system, capture } = await startPatient({ terminals: 1, shelves: 1 });
  for (const plugin of system.plugins) if (plugin.type === 0x7f) system.failCommands(plugin, "silence");
  simulator.agent.fault = () => void (simulator.agent.count === 40 && system.renameTerminal(1, "Moved"));
  const text = captureText(await capture());
  expect(text).toMatch(/^# These changed meanwhile.*terminalInfo$/m);
  expect(text.match(/^# .* of 1-1-\d+ is not whole/gm)).toHaveLength(1);
  expectUntouched(simulator);
});

test("a file is never replaced unless asked, and no draft is left", async () => {
  const folder = scratchFolder();
  const file = join(folder, "a");
  const write = (path, text, replace) => writeNewFile(path, replace, async (draft) => writeFileSync(draft, text));
  await write(file, "first", false);
  await expect(write(file, "second", false)).rejects.toThrow(/exists already/);
  expect(readFileSync(file, "utf8")).toBe("first");
  await write(file, "third", true);
  expect(readFileSync(file, "utf8")).toBe("third");
  await expect(write(join(folder, "no", "a"), "", true)).rejects.toThrow(/cannot be written/);
  await expect(write(folder, "", true)).rejects.toThrow(/not a plain file/);
  expect(readdirSync(folder)).toEqual(["a"]);
});

describeWithReference("with the vendor's MIB listed", () => {
  test.each([
    ["umc1000", 1],
    ["umc1000", 3],
    ["snmp", 1],
  ])("kind %s of %s terminals reads nothing dangerous and no credential", async (kind, terminals) => {
    const mibs = ["UMC1000-MIB.mib", "AFC-OIDS.mib"].map((name) => referencePath(`mibs/${name}`));
    const { capture, simulator, system } = await startPatient({ terminals, shelves: 1, device: { kind, mibs } });
    system.database.records.CROSS_CONNECT.all = [];
    system.log.move("settings", Buffer.from("\x06old-community"));
    const text = captureText(await capture());
    expectUntouched(simulator);
    expect(text).toContain("umc1InventoryPluginSlotId");
    expect(text).not.toMatch(/SecurityDataTable(Index|Data)|SecurityDataChg|GenericDbProv(Index|Data|Chg)|CommName/);
    expectWithout(text, "old-community");
  });
});

describeWithSnmpd("Debian's snmpd", () => {
  test("GraphQL over its replay equals GraphQL over it, with no key in the file", async () => {
    const v3 = snmpdUsers.encrypted;
    const { host, port, stop } = await startSnmpd({ lines: [`sysContact ${v3.authKey}`] });
    afterTest(stop);
    const mibs = [createRequire(import.meta.url).resolve("net-snmp/lib/mibs/SNMPv2-MIB.mib")];
    const device = { name: "elm", kind: "snmp", host, port, mibs, timeoutMs: 20_000, pollSeconds: 0 };
    const capture = await captureOf({ ...device, version: "3", v3 });
    expectWithout(captureText(capture), v3.authKey);

    const plainly = { ...device, version: "2c", community: "public" };
    const query = `{ device(name: "elm") { description agentName location
      ifMib { ifNumber ifTable { totalCount nodes { ifIndex ifDescr ifType ifMtu ifPhysAddress } } ifXTable { nodes { ifName } } }
      snmpv2Mib { sysObjectID sysORTable { nodes { sysORID sysORDescr } } }
    } }`;
    const expected = await (await startTestGateway({ devices: [plainly] })).data(query);
    expect(expected.device.snmpv2Mib.sysORTable.nodes.length).toBeGreaterThan(3);
    expect(await (await gatewayOverReplay(capture, plainly, new TestClock())).data(query)).toEqual(expected);
  });
});
