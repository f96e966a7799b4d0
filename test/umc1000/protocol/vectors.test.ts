import { decode } from "../../../src/umc1000/protocol/codec.ts";
import { commandOid } from "../../../src/umc1000/protocol/command.ts";
import * as agent from "../../../src/umc1000/protocol/commands/agent.ts";
import * as cards from "../../../src/umc1000/protocol/commands/cards.ts";
import * as circuits from "../../../src/umc1000/protocol/commands/circuits.ts";
import * as measurements from "../../../src/umc1000/protocol/commands/measurements.ts";
import { splitFragment } from "../../../src/umc1000/protocol/fragment.ts";
import { alarmRecord, occurrence, occurrenceInIndex } from "../../../src/umc1000/protocol/objects/alarms.ts";
import { pluginColumns, shelfColumns } from "../../../src/umc1000/protocol/objects/inventory.ts";
import { systemClock } from "../../../src/umc1000/protocol/objects/system.ts";
import * as tables from "../../../src/umc1000/protocol/tables.ts";
import { recordsOf } from "../../../src/umc1000/protocol/transaction.ts";
import { deviceSecondsOf } from "../../../src/umc1000/protocol/wall-clock.ts";
import { describeWithReference, wireVectors } from "../../support/reference.ts";

const card = { terminal: 2, shelf: 3, slot: 14 };
const adsl = { ...card, pluginType: 0x7f };
const uplink = { terminal: 1, shelf: 1, slot: 2 };
const upstream = { ...uplink, channel: 3, group: 0, crnType: 5, vci: 291, vpi: 8 };
const ends = { upstream, downstream: { ...card, channel: 4, group: 0, crnType: 6, vci: 35, vpi: 256 } };
const time = deviceSecondsOf({ year: 2026, month: 7, day: 4, hour: 13, minute: 0, second: 0 });
const channel = { pluginType: 0x0f, terminal: 2, icard: 9 };

/** The command, its argument and its time-out, for each vector in the file's order. */
const requests = [
  [tables.pluginTable.dump, { terminal: 0 }],
  [tables.shelfSpanTable.dump, { terminal: 33 }, 45],
  [tables.terminalStatusTable.dump, { terminal: 0 }],
  [agent.getAllSequenceNumbers, {}],
  [agent.getActiveTerminals, {}],
  [agent.getDatabaseDumpPort, {}],
  [cards.setChannelAttributes, { ...channel, muxCode: 1, txSignalCondition: 2, channelBits: 0xf0, channelBits2: 0x0f }],
  [cards.deleteChannelAttributes, channel],
  [agent.clearCache, {}],
  [agent.rebootAgent, {}],
  [agent.activateAco, { type: "EXTENDED" }],
  [circuits.rollOverCircuit, { ...ends, lookup: "EXACT", kind: "PLUGIN_TO_PLUGIN" }],
  [measurements.getTraffic, { terminal: 7 }],
  [circuits.getCircuitStatus, { ...ends, lookup: "PROGRESSIVE", kind: "ANY" }],
  [measurements.getLineStatus, adsl],
  [circuits.getBlockedCircuits, { ...ends, lookup: "EXACT", kind: "GROUP_TO_GROUP" }],
  [circuits.getAtmBandwidth, { dataType: 4, terminal: 2, location1: 3, location2: 14 }],
  [measurements.getAtmStatistics, { ...card, port: 5 }],
  [measurements.clearAtmStatistics, { ...card, port: 5 }],
  [measurements.getBitsPerTone, { ...adsl, port: 5 }],
  [measurements.getPmAttribute, { ...adsl, port: 5, attribute: 9, format: "UNCOMPRESSED" }],
  [measurements.clearPmAttributes, { ...adsl, port: measurements.ALL_PORTS, clearType: 2 }],
  [measurements.getPmBin, { ...adsl, port: 5, ports: 6, binType: "LINE_15_MIN", time, family: "adsl" }],
  [
    measurements.getPmBin,
    { ...uplink, pluginType: 0x7d, port: 1, ports: 1, binType: "ATM_15_MIN", time, family: "optical" },
  ],
  [
    measurements.clearPmBins,
    { ...adsl, port: measurements.ALL_PORTS, ports: 6, reset: "ALL", time: 0, family: "adsl" },
  ],
  [measurements.getLinkStatistics, { version: 1, time, from: 1, to: 4, lookup: "EXACT" }],
  [measurements.getGr303LinkStatistics, { time, from: 1, to: 1, lookup: "PROGRESSIVE", gr303Group: 2 }],
  [cards.checkDeletion, adsl],
  [cards.deleteEquipment, adsl],
  [cards.softwareActivation, { ...card, action: "activateStandby" }],
  [cards.softwareActivation, { ...card, action: "reset" }],
  [cards.getProtection, { terminal: 2, shelf: 3, slot: 1, pluginType: 0x7d }],
  [
    cards.switchProtection,
    { terminal: 2, active: { shelf: 3, slot: 1 }, standby: { shelf: 4, slot: 2 }, pluginType: 0x7d },
  ],
  [cards.getApsGroup, { terminal: 2, group: 3 }],
  [agent.internalMessage, { terminal: 2, messageType: 0x41, operation: 0, payload: Buffer.from([0xde, 0xad, 0xbe]) }],
  [
    circuits.getCircuitStatistics,
    { circuit: upstream, uplink, secondUplink: null, downlink: card, secondDownlink: null },
  ],
  [measurements.getDropTestResults, { ...card, circuit: 5 }],
];

const hex = (bytes) => bytes.toString("hex");
const records =
  (command, reshape = (record) => record) =>
  (bytes) =>
    recordsOf(command, [bytes]).map(reshape);
const span = ({ terminal, shelf, slot, type, farTerminal = terminal, farShelf, farSlot, farType }) => ({
  near: [terminal, shelf, slot],
  nearType: type,
  far: [farTerminal, farShelf, farSlot],
  farType,
});
const value = (object) => (bytes) => object.decode({ type: "octets", value: bytes });
const shown = ({ year, month, day, hour, minute, second }) =>
  new Date(Date.UTC(year, month - 1, day, hour, minute, second)).toISOString().slice(0, 19).replace("T", " ");

/** How to read each vector into the file's own terms, by the start of its meaning. */
const readers = {
  "shelf table": records(tables.shelfTable.dump),
  "plug-in table": records(tables.pluginTable.dump),
  "terminal info": records(tables.terminalInfoTable.dump),
  "terminal spans": records(tables.terminalSpanTable.dump, span),
  "topology links": records(tables.linkTable.dump),
  "terminal status": records(tables.terminalStatusTable.dump),
  "shelf spans": records(tables.shelfSpanTable.dump, span),
  GetActiveTermName: records(agent.getActiveTerminals),
  GetCpuDbDumpPort: records(agent.getDatabaseDumpPort),
  CurTrafficStats: records(measurements.getTraffic),
  ManualProtectionSwitch: records(cards.switchProtection, (raw, at) =>
    at === 0 ? decode(agent.resultByte, raw) : { raw: hex(raw) },
  ),
  GenericIB: records(agent.internalMessage, ({ errorCode, payload }) => ({ errorCode, payload: hex(payload) })),
  "plug-in change history": (bytes) =>
    splitFragment(bytes).map((record) => decode(tables.pluginTable.additions.record, record)),
  umc1CurAlmOccurrenceIndex(bytes) {
    expect(occurrenceInIndex([8, ...bytes])).toEqual(occurrenceInIndex([...bytes]));
    const { order, ...clock } = decode(occurrence, occurrenceInIndex([...bytes]));
    return { systemClock: shown(clock), order };
  },
  umc1CurAlmDetails(bytes) {
    const { misc, location, occurrence, ...others } = decode(alarmRecord, bytes);
    return { ...others, ...location, systemClock: shown(occurrence) };
  },
  umc1InventoryPluginExtendedVersion: value(pluginColumns.versions),
  umc1InventoryShelfExtendedSerialNumber: value(shelfColumns.serialNumber),
  umc1SystemDateTime: (bytes) => ({ systemClock: shown(value(systemClock)(bytes)) }),
};

function read({ meaning, bytes }) {
  const [, reader] = Object.entries(readers).find(([start]) => meaning.startsWith(start));
  return reader(Buffer.from(bytes, "hex"));
}

describeWithReference("the wire vectors", () => {
  const vectors = wireVectors();

  test("every request is produced octet for octet, and knows whether it changes the device", () => {
    const produced = requests.map(([command, argument, timeoutSeconds = 0]) => ({
      command: command.id,
      changesDevice: command.effect === "change",
      oid: commandOid(command, argument, timeoutSeconds),
    }));
    expect(produced).toEqual(
      vectors.requests.map(({ command, changesDevice, oid }) => ({ command, changesDevice, oid })),
    );
  });

  test("every form of every command has a vector", () => {
    const commands = [agent, cards, circuits, measurements].flatMap(Object.values).filter(({ effect }) => effect);
    expect(commands.filter((command) => !requests.some(([tested]) => tested === command))).toEqual([]);
    expect(new Set(requests.map(([{ id }]) => id)).size).toBe(26);
  });

  test.each(vectors.fragments)("the fragment decodes: $meaning", (vector) => {
    expect(read(vector)).toEqual(vector.records);
  });

  test.each(vectors.objects)("the object decodes: $meaning", (vector) => {
    expect(read(vector)).toEqual(vector.value);
  });

  test.each(vectors.malformedFragments)("the fragment is refused: $meaning", ({ bytes }) => {
    const reading = () => recordsOf(tables.pluginTable.dump, [Buffer.from(bytes, "hex")]);
    expect(reading).toThrow(expect.objectContaining({ code: "BAD_DEVICE_DATA" }));
  });
});
