import { codesOf, SILENCE_MS } from "../../../support/rig.ts";
import { elm, layoutFile, onCard, startMeasuring } from "./asking.ts";

const shelf = (fields) => elm(`terminal(number: 2) { shelf(number: 1) { plugins { slot ${fields} } } }`);
const measured = ({ data }) =>
  data.system.terminal.shelf.plugins.filter(({ lineStatus }) => lineStatus).map(({ slot }) => slot);
const end = "{ terminal: 1, shelf: 1, slot: 1, channel: 1, crnType: 5, vpi: 2, vci: 33 }";

test("a counter of four billion arrives exactly", async () => {
  const rig = await startMeasuring();
  const { atmStatistics } = await rig.card("1-1-1", "atmStatistics { receive { raw cells fields { value } } }");
  expect(atmStatistics.receive.raw).toMatch(/^ee6b287b/);
  expect(atmStatistics.receive.cells).toBe(4_000_000_123);
  expect(atmStatistics.receive.fields[0].value).toBe(4_000_000_123);
});

test("a card that cannot have a measurement gives null, and the device is not asked", async () => {
  const rig = await startMeasuring();
  await rig.card("2-1-6", "slot");
  const fields = `atmStatistics { receive { raw } } lineStatus { raw } pmBins(type: LINE_DAILY) { raw }
    bitsPerTone { raw } pmAttribute(attribute: 1) { raw } protection { raw } tl1Interfaces { data }`;
  const { result, roundTrips } = await rig.counting(() => rig.card("2-1-6", fields));
  expect([Object.values(result), roundTrips]).toEqual([Array(7).fill(null), 0]);
});

test("the configuration teaches a newer type, and a device's own entry wins", async () => {
  const lines = async (rig) => (await rig.card("2-1-11", "pmBins(type: LINE_DAILY) { port }")).pmBins?.length;
  const cardTypes = [{ type: "0x93", family: "ADSL" }];
  expect(await lines(await startMeasuring())).toBeUndefined();
  expect(await lines(await startMeasuring({}, { cardTypes }))).toBe(6);
  const device = { cardTypes: [{ type: 147, family: "adsl", ports: "1" }] };
  expect(await lines(await startMeasuring({ device }, { cardTypes }))).toBe(1);
});

test.each([
  [onCard("2-1-5", "pmBins(type: LINE_15_MIN, last: 97) { raw }"), "last must be from 1 to 96, not 97"],
  [onCard("2-1-5", "pmBins(type: LINE_DAILY, last: 32) { raw }"), "last must be from 1 to 31, not 32"],
  [onCard("2-1-5", "pmBins(type: LINE_DAILY, port: 0) { raw }"), "port must be from 1 to 6, not 0"],
  [onCard("2-1-5", "atmStatistics(port: 257) { receive { raw } }"), "port must be from 1 to 6, not 257"],
  [onCard("2-1-5", "bitsPerTone(port: 7) { raw }"), "port must be from 1 to 6, not 7"],
  [onCard("2-1-5", "pmAttribute(attribute: 11) { raw }"), "attribute must be from 1 to 10, not 11"],
  [onCard("2-1-5", "dropTestResults(circuit: -1) { raw }"), "circuit must be from 1 to 6, not -1"],
  [onCard("2-1-5", "alarmString(port: 255)"), "port must be from 0 to 254, not 255"],
  [elm("terminal(number: 2) { apsGroup(group: 256) { raw } }"), "group must be from 0 to 255, not 256"],
  [elm("linkStatistics(from: 1, to: 34) { raw }"), "to must be from 1 to 33, not 34"],
  [elm("linkStatistics(from: 1, to: 1, gr303Group: 4) { raw }"), "gr303Group must be from 1 to 3, not 4"],
  [
    elm(`circuitStatus(crossConnect: { upstream: ${end}, downstream: ${end.replace("33", "65536")} }) { raw }`),
    "downstream.vci must be from 0 to 65535, not 65536",
  ],
  [elm('genericRecord(specifier: 256, key: "01")'), "specifier must be from 0 to 255, not 256"],
  [elm('provisioningRecord(table: V5, index: "01") { data }'), "index must be from 2 to 111 octets long, not 1"],
])("%s is refused, and nothing is sent", async (query, message) => {
  const rig = await startMeasuring();
  await rig.data(elm("terminals { number } plugins { totalCount }"));
  const { result, roundTrips } = await rig.counting(() => rig.query(query));
  expect(result.errors).toMatchObject([{ message, extensions: { code: "BAD_USER_INPUT" } }]);
  expect(roundTrips).toBe(0);
});

describe("faults", () => {
  test.each([
    ["genErr", "DEVICE_ERROR"],
    ["silence", "DEVICE_UNREACHABLE"],
  ])("one card's %s costs its field alone", async (fault, code) => {
    const rig = await startMeasuring();
    const healthy = measured(await rig.query(shelf("lineStatus { raw }")));
    expect(healthy).toEqual(expect.arrayContaining([4, 5, 12]));
    rig.system.failCommands({ terminal: 2, shelf: 1, slot: 4 }, fault);
    rig.later();
    const result = await rig.query(shelf("lineStatus { raw }"));
    expect(codesOf(result)).toEqual([code]);
    expect(measured(result)).toEqual(healthy.filter((slot) => slot !== 4));
  });

  test("a device that dies is not waited for once for every card", async () => {
    const rig = await startMeasuring({ device: { retries: 0, trustMs: 100 * SILENCE_MS } });
    await rig.data(shelf(""));
    rig.agent.down = true;
    const { result, roundTrips } = await rig.counting(() => rig.query(shelf("deletionCheck { raw }")));
    expect(result.errors.length).toBeGreaterThan(10);
    expect(new Set(codesOf(result))).toEqual(new Set(["DEVICE_UNREACHABLE"]));
    expect(roundTrips).toBeLessThanOrEqual(4);
  });

  test("a card whose terminal has just been lost says so", async () => {
    const rig = await startMeasuring();
    await rig.card("4-1-4", "slot terminal { status }");
    rig.system.setReachable(4, false);
    const { errors } = await rig.query(onCard("4-1-4", "lineStatus { raw }"));
    expect(errors).toMatchObject([{ extensions: { code: "DEVICE_UNREACHABLE", terminals: [4] } }]);
  });

  test.each([
    ["restart", 2, 3],
    ["forgetTransactions", 1, 2],
    ["forgetTransactions", 2, 2],
    ["forgetTransactions", 3, 2],
  ])("a list that %s cuts off at GETNEXT %i is read again", async (happen, at, transactions) => {
    const rig = await startMeasuring();
    await rig.card("2-1-4", "slot");
    let left = at;
    rig.agent.fault = ({ type }) => void (type === "getNext" && --left === 0 && rig.simulator[happen]());
    expect((await rig.card("2-1-4", "pmBins(type: ALL_15_MIN, port: 1) { raw }")).pmBins).toHaveLength(32);
    expect(rig.sent(18)).toHaveLength(transactions);
  });
});

describe("layouts", () => {
  const withRecords = (records) =>
    startMeasuring({ device: { layout: layoutFile(`name: mine\nsource: a test\nrecords:\n${records}`) } });

  test("without one there is raw, and nothing is guessed", async () => {
    const rig = await startMeasuring({ device: { layout: undefined } });
    const fields =
      "lineStatus { raw lines { port } } atmStatistics { receive { cells layout { name } fields { name } } }";
    expect(await rig.card("2-1-4", fields)).toEqual({
      lineStatus: { raw: expect.stringMatching(/^[\da-f]{108}$/), lines: null },
      atmStatistics: { receive: { cells: null, layout: null, fields: [] } },
    });
  });

  test("the simulator's shows the sick line", async () => {
    const rig = await startMeasuring();
    const { lines } = (await rig.card("2-1-4", "lineStatus { lines { port downstreamSnrMarginDb } }")).lineStatus;
    expect(lines.toSorted((a, b) => a.downstreamSnrMarginDb - b.downstreamSnrMarginDb)[0].port).toBe(3);
  });

  test("types, scales and units are applied, and only to the cards that an entry names", async () => {
    const rig = await withRecords(`
      - record: atmCounters
        when: { pluginTypes: [0x7d] }
        length: 8
        fields:
          - { name: cells, offset: 0, type: u16le, scale: 2 }
          - { name: signed, offset: 0, type: i16be, unit: dB }
          - { name: tenths, offset: 1, type: u8, scale: 0.1 }`);
    const fields = "atmStatistics { receive { cells discardedCells layout { name } fields { name value unit } } }";
    expect((await rig.card("1-1-1", fields)).atmStatistics.receive).toEqual({
      cells: 2 * 0x6bee,
      discardedCells: null,
      layout: { name: "mine" },
      fields: [
        { name: "cells", value: 2 * 0x6bee, unit: null },
        { name: "signed", value: 0xee6b - 0x10000, unit: "dB" },
        { name: "tenths", value: 10.7, unit: null },
      ],
    });
    expect((await rig.card("2-1-4", fields)).atmStatistics.receive.layout).toBeNull();
  });

  test("lines are not given to ports that the card lacks", async () => {
    const rig = await withRecords("- { record: adslLine, length: 9, fields: [{ name: port, offset: 1, type: u8 }] }");
    const result = await rig.query(onCard("2-1-4", "lineStatus { raw lines { port } }"));
    expect(result.data.system.plugin.lineStatus).toEqual({ raw: expect.any(String), lines: null });
    expect(codesOf(result)).toEqual(["BAD_DEVICE_DATA"]);
  });

  test("a status that two entries fit is not divided by either", async () => {
    const records = [9, 27].map((length) => `{ record: adslLine, length: ${length}, fields: [] }`);
    const layout = layoutFile(`{ name: n, source: s, records: [${records}] }`);
    const rig = await startMeasuring({ device: { layout, cardTypes: [{ type: 0x7f, ports: 2 }] } });
    const { errors } = await rig.query(onCard("2-1-4", "lineStatus { raw lines { port } }"));
    expect(errors).toMatchObject([{ message: expect.stringMatching(/which fits two entries/) }]);
  });

  test("a record that does not fit keeps raw, and its named fields get an error", async () => {
    const rig = await withRecords(`
      - { record: pmBin, length: 5, fields: [{ name: erroredSeconds, offset: 1, type: u16be }] }
      - { record: adslLine, length: 3, fields: [] }`);
    const result = await rig.query(
      onCard(
        "2-1-4",
        "pmBins(type: LINE_DAILY, port: 2) { raw port erroredSeconds fields { name } } lineStatus { raw lines { port } }",
      ),
    );
    expect(result.data.system.plugin).toEqual({
      pmBins: [{ raw: expect.stringMatching(/^02/), port: 2, erroredSeconds: null, fields: [] }],
      lineStatus: { raw: expect.any(String), lines: null },
    });
    expect(codesOf(result)).toEqual(Array(3).fill("BAD_DEVICE_DATA"));
    expect(result.errors.find(({ path }) => path.at(-1) === "fields").message).toBe(
      'The layout "mine" gives a pmBin record 5 octets. This one has 21, so it has no named values',
    );
    await rig.card("2-1-4", "pmBins(type: LINE_DAILY) { raw }");
  });
});
