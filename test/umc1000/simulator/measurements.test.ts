import * as cards from "../../../src/umc1000/protocol/commands/cards.ts";
import * as circuits from "../../../src/umc1000/protocol/commands/circuits.ts";
import * as measurements from "../../../src/umc1000/protocol/commands/measurements.ts";
import { card, fieldsOf, simulate } from "../../simulator/peers.ts";
import { until } from "../../support/until.ts";

const adsl = { ...card(2, 1, 4), pluginType: 0x7f };
const uplink = { ...card(1, 1, 1), pluginType: 0x7d };
/** 2026-07-04 18:00, the bin that the test clock is in. */
const NOW_BIN = (Date.UTC(2026, 6, 4, 18) - Date.UTC(1992, 0, 1)) / 1000;
const allPorts = { ...adsl, port: 0, ports: 6, family: "adsl" };

async function bins(run, time) {
  const records = await run(measurements.getPmBin, { ...allPorts, binType: "LINE_15_MIN", time });
  return records.map((record) => fieldsOf("pmBin", record));
}

test("an all-ports bin has a record for each port, and the sick line stands out", async () => {
  const found = await bins((await simulate()).run, NOW_BIN - 900);
  expect(found.map(({ port, startSeconds }) => [port, startSeconds])).toEqual(
    [1, 2, 3, 4, 5, 6].map((port) => [port, NOW_BIN - 900]),
  );
  expect(found.filter(({ erroredSeconds }) => erroredSeconds > 30).map(({ port }) => port)).toEqual([3]);
});

test("the current bin grows, and a finished one stays until it is cleared", async () => {
  const { run, send, clock } = await simulate();
  const sick = async (time) => (await bins(run, time))[2].erroredSeconds;
  const [finished, current] = [await sick(NOW_BIN - 900), await sick(NOW_BIN)];
  clock.advance(300_000);
  expect(await sick(NOW_BIN)).toBeGreaterThan(current);
  await send(measurements.clearPmBins, { ...allPorts, reset: "CURRENT", time: 0 });
  expect([await sick(NOW_BIN - 900), await sick(NOW_BIN)]).toEqual([finished, 0]);
  await send(measurements.clearPmBins, { ...allPorts, reset: "ALL", time: 0 });
  expect(await sick(NOW_BIN - 900)).toBe(0);
});

test("cell counters pass 4,000,000,000, advance, and clear", async () => {
  const { run, send, clock } = await simulate();
  const port = { ...uplink, port: 1 };
  const cells = async () => fieldsOf("atmCounters", (await run(measurements.getAtmStatistics, port))[0]).cells;
  expect(await cells()).toBe(4_000_000_123);
  clock.advance(60_000);
  expect(await cells()).toBeGreaterThan(4_000_000_123);
  await send(measurements.clearAtmStatistics, port);
  expect(await cells()).toBe(0);
});

test("the sick line is the slowest, and has the least margin", async () => {
  const [array] = await (await simulate()).run(measurements.getLineStatus, adsl);
  const lines = [0, 1, 2, 3, 4, 5].map((at) => fieldsOf("adslLine", array.subarray(at * 9, at * 9 + 9)));
  expect(lines.map((line) => line.downstreamRateKbps < 1000 && line.downstreamSnrMarginDb < 6)).toEqual([
    false,
    false,
    true,
    false,
    false,
    false,
  ]);
});

test("evenings are busier than mornings, and an unreachable terminal reports no traffic", async () => {
  const { run, system, clock } = await simulate();
  system.setReachable(2, false);
  const evening = await run(measurements.getTraffic, { terminal: 0 });
  expect(evening.map(({ terminal }) => terminal)).toEqual([1, 3, 5, 6]);
  clock.advance(14 * 3_600_000);
  const [morning] = await run(measurements.getTraffic, { terminal: 1 });
  expect(morning.usedChannels * 2).toBeLessThan(evening[0].usedChannels);
});

const end = { ...card(0, 0, 0), channel: 0, group: 0, crnType: 0, vci: 0, vpi: 0 };
const fromTheStart = { upstream: end, downstream: end, lookup: "PROGRESSIVE", kind: "ANY" };
const links = { time: NOW_BIN, from: 1, to: 2, lookup: "EXACT" };
const ends = { circuit: end, uplink, secondUplink: null, downlink: adsl, secondDownlink: null };

test.each([
  ["bitsPerTone", measurements.getBitsPerTone, { ...adsl, port: 2 }, { port: 2 }],
  [
    "pmAttribute",
    measurements.getPmAttribute,
    { ...adsl, port: 3, attribute: 2, format: "UNCOMPRESSED" },
    { attribute: 2 },
  ],
  ["linkStatistics", measurements.getLinkStatistics, { ...links, version: 2 }, { toTerminal: 2, nailedUpChannels: 4 }],
  ["linkStatistics", measurements.getGr303LinkStatistics, { ...links, to: 1, gr303Group: 2 }, { gr303Group: 2 }],
  ["dropTest", measurements.getDropTestResults, { ...card(2, 1, 5), circuit: 2 }, { passed: 0, foreignVoltage: 14.5 }],
  ["circuitStatus", circuits.getCircuitStatus, fromTheStart, { vpi: 6, vci: 38, up: 1 }],
  ["blockedCircuit", circuits.getBlockedCircuits, fromTheStart, { terminal: 2, slot: 4, channel: 3 }],
  ["circuitStatistics", circuits.getCircuitStatistics, ends, card(2, 1, 4)],
  ["atmBandwidth", circuits.getAtmBandwidth, { dataType: 4, terminal: 2, location1: 1, location2: 1 }, { dataType: 4 }],
  ["apsGroup", cards.getApsGroup, { terminal: 2, group: 1 }, { activeSlot: 1, standbySlot: 2 }],
  ["protection", cards.getProtection, { ...uplink, slot: 2 }, { activeSlot: 1, standbySlot: 2 }],
  ["deletionCheck", cards.checkDeletion, adsl, { crossConnects: 6, provisioned: 1 }],
])("a %s record fits the published layout", async (record, command, argument, expected) => {
  const { simulator, run } = await simulate({ terminals: record === "blockedCircuit" ? 2 : 6 });
  expect(fieldsOf(record, (await run(command, argument)).at(-1))).toMatchObject(expected);
  expect(simulator.changes).toEqual([]);
});

test("a card of the wrong kind, or one set to fail, answers with an error", async () => {
  const { system, run } = await simulate();
  const failure = { code: "DEVICE_ERROR" };
  await expect(run(measurements.getAtmStatistics, { ...card(2, 1, 6), port: 1 })).rejects.toMatchObject(failure);
  system.failCommands(adsl, "genErr");
  await expect(run(measurements.getLineStatus, adsl)).rejects.toMatchObject(failure);
  system.failCommands(adsl);
  expect(await run(measurements.getLineStatus, adsl)).toHaveLength(1);
});

test("a card set to keep silent sends no reply", async () => {
  const { simulator, system, run } = await simulate();
  const silences = [];
  simulator.agent.onSilence = ({ type }) => silences.push(type);
  system.failCommands(adsl, "silence");
  run(measurements.getLineStatus, adsl).catch(() => {});
  await until(() => silences.length);
  expect(silences).toEqual(["get"]);
});
