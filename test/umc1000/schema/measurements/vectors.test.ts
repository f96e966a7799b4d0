import { describeWithReference, wireVectors } from "../../../support/reference.ts";
import { elm, onCard, startMeasuring } from "./asking.ts";

const upstream = "{ terminal: 1, shelf: 1, slot: 2, channel: 3, crnType: 5, vci: 291, vpi: 8 }";
const downstream = "{ terminal: 2, shelf: 3, slot: 14, channel: 4, crnType: 6, vci: 35, vpi: 256 }";
const ends = `upstream: ${upstream}, downstream: ${downstream}`;
const time = '"2026-07-04T13:04:00-05:00"';
const adsl = (field) => onCard("2-3-14", field);

/** By command, in the order of the vectors. */
const queries = {
  2: [elm("sequenceNumbers { aco }")],
  4: [elm("databaseDumpPort")],
  10: [elm("terminal(number: 7) { traffic { totalCalls } }")],
  11: [elm(`circuitStatus(crossConnect: { ${ends}, kind: ANY }, lookup: PROGRESSIVE) { raw }`)],
  12: [adsl("lineStatus { raw }")],
  13: [elm(`blockedCircuits(crossConnect: { ${ends}, kind: GROUP_TO_GROUP }) { raw }`)],
  14: [elm("terminal(number: 2) { atmBandwidth(dataType: 4, location1: 3, location2: 14) { raw } }")],
  15: [adsl("atmStatistics(port: 5) { receive { raw } }")],
  16: [adsl("bitsPerTone(port: 5) { raw }")],
  17: [adsl("pmAttribute(port: 5, attribute: 9) { raw }")],
  18: [
    adsl(`pmBins(type: LINE_15_MIN, port: 5, until: ${time}) { raw }`),
    onCard("1-1-2", `pmBins(type: ATM_15_MIN, until: ${time}) { raw }`),
  ],
  19: [
    elm(`linkStatistics(from: 1, to: 4, at: ${time}) { raw }`),
    elm(`linkStatistics(from: 1, to: 1, at: ${time}, lookup: PROGRESSIVE, gr303Group: 2) { raw }`),
  ],
  20: [adsl("deletionCheck { raw }")],
  22: [onCard("2-3-1", "protection { raw }")],
  23: [elm("terminal(number: 2) { apsGroup(group: 3) { raw } }")],
  25: [
    elm(`circuitStatistics(circuit: ${upstream}, uplink: { terminal: 1, shelf: 1, slot: 2 },
      downlink: { terminal: 2, shelf: 3, slot: 14 }) { raw }`),
  ],
  26: [adsl("dropTestResults(circuit: 5) { raw }")],
};

describeWithReference("the wire vectors", () => {
  test("every reading request but the inventory's reaches the agent from a query, octet for octet", async () => {
    const device = { commandTimeoutSeconds: 0 };
    const rig = await startMeasuring({ terminals: 7, shelves: 3, timeZone: "America/Chicago", device });
    const vectors = wireVectors().requests.filter(
      ({ command, changesDevice }) => !changesDevice && ![1, 3].includes(command),
    );
    const asked = Object.entries(queries).flatMap(([command, list]) => list.map((query) => [Number(command), query]));
    expect(asked.map(([command]) => command)).toEqual(vectors.map(({ command }) => command));

    rig.system.insertPlugin({ terminal: 2, shelf: 3, slot: 1 }, 0x7d);
    for (const [at, [command, query]] of asked.entries()) {
      // A drop test needs a card with telephone circuits.
      rig.system.insertPlugin({ terminal: 2, shelf: 3, slot: 14 }, command === 26 ? 0x80 : 0x7f);
      rig.later();
      rig.agent.requests.length = 0;
      await rig.query(query);
      const received = rig.agent.requests.flatMap(({ varbinds }) => varbinds.map(({ oid }) => oid));
      expect(received).toContain(vectors[at].oid);
    }
  });
});
