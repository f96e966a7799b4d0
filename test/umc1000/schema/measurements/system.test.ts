import { codesOf } from "../../../support/rig.ts";
import { isCommand, NO_SUCH_NAME, refusing, rewriting } from "../../reads/rewriting.ts";
import { elm, startMeasuring } from "./asking.ts";

const allTraffic = elm("terminals { traffic { usedChannels availableChannels unavailableChannels } }");
const channels = ({ traffic }) => traffic && Object.values(traffic).reduce((sum, count) => sum + count);

test.each(["highFirst", "lowFirst"])("the traffic of 33 terminals is one transaction, %s", async (byteOrder) => {
  const rig = await startMeasuring({ terminals: 33, shelves: 1, firmware: { byteOrder } });
  expect((await rig.data(allTraffic)).system.terminals.map(channels)).toEqual([672, ...Array(32).fill(96)]);
  expect(rig.sent(10)).toEqual([{ terminal: 0 }]);
  rig.later();
  expect((await rig.data(elm("databaseDumpPort"))).system.databaseDumpPort).toBe(5001);
  expect(rig.simulator.transactions.map(({ command }) => command.id)).toEqual([4]);
});

test("one terminal's traffic is its own transaction, unless a copy of all is at hand", async () => {
  const rig = await startMeasuring();
  const one = (number) => rig.data(elm(`terminal(number: ${number}) { traffic { totalCalls } }`));
  await one(2);
  await rig.data(allTraffic);
  await one(3);
  expect(rig.sent(10)).toEqual([{ terminal: 2 }, { terminal: 0 }]);
});

test("an unreachable terminal has an error for its traffic, and the others have theirs", async () => {
  const rig = await startMeasuring();
  rig.system.setReachable(4, false);
  const result = await rig.query(allTraffic);
  expect(result.data.system.terminals.map(channels)).toEqual([672, 96, 96, null, 96, 96]);
  expect(result.errors).toMatchObject([{ extensions: { code: "DEVICE_UNREACHABLE", terminals: [4] } }]);
});

test("an agent without the command table says that it has no measurements", async () => {
  const rig = await startMeasuring({ firmware: { commandTable: false } });
  const result = await rig.query(elm("terminal(number: 1) { name traffic { totalCalls } }"));
  expect([codesOf(result), result.data.system.terminal.name]).toEqual([["NOT_SUPPORTED"], "Central Office"]);
});

test("histories are listed newest first, and read again only when their number moves", async () => {
  const rig = await startMeasuring();
  const query = elm(`thresholdCrossings { nodes { sequenceNumber record { raw } } }
    autonomousEvents { nodes { messageType record { fields { name value } } } }`);
  expect((await rig.data(query)).system.thresholdCrossings.nodes).toEqual([]);
  for (const octet of [0xaa, 0xbb]) rig.system.crossThreshold(Buffer.from([octet]));
  rig.system.autonomousEvent();
  rig.later();
  const { system } = await rig.data(query);
  expect(system.thresholdCrossings.nodes).toEqual([
    { sequenceNumber: 2, record: { raw: "bb" } },
    { sequenceNumber: 1, record: { raw: "aa" } },
  ]);
  expect(system.autonomousEvents.nodes).toEqual([
    { messageType: 0xbb, record: { fields: expect.arrayContaining([{ name: "port", value: 3 }]) } },
  ]);
  rig.later();
  expect((await rig.counting(() => rig.data(query))).roundTrips).toBe(1);
});

test("the sequence numbers and the links of the latest alarm cut-off are the agent's", async () => {
  const rig = await startMeasuring();
  rig.system.aco();
  rig.system.crossThreshold();
  const { system } = await rig.data(
    elm("sequenceNumbers { aco thresholdCrossings alarms } acoLinks { lowerTerminal higherTerminal }"),
  );
  expect(system.sequenceNumbers).toEqual({ aco: 1, thresholdCrossings: 1, alarms: rig.system.log.all().alarms });
  expect(system.acoLinks).toContainEqual({ lowerTerminal: 5, higherTerminal: 6 });
});

test.each([
  ["highFirst", "00000007"],
  ["lowFirst", "07000000"],
])("the sequence numbers are read %s like the dumps, which are asked once", async (byteOrder, seven) => {
  const rig = await startMeasuring({ firmware: { byteOrder } });
  const fragment = Buffer.from(`0101e101${seven.repeat(56)}`, "hex");
  const spelt = ({ oid, value }) => ({ oid, value: value.value?.[2] === 0xe1 ? { ...value, value: fragment } : value });
  rewriting(rig.agent, (reply) => ({ ...reply, varbinds: reply.varbinds.map(spelt) }));
  for (let round = 0; round < 2; round++, rig.later()) {
    const { system } = await rig.data(elm("sequenceNumbers { trapsSent alarms thresholdCrossings }"));
    expect(system.sequenceNumbers).toEqual({ trapsSent: 7, alarms: Array(33).fill(7), thresholdCrossings: 7 });
  }
  expect(rig.simulator.transactions.map(({ command }) => command.id)).toEqual([1, 2, 2]);
});

describe.each(["highFirst", "lowFirst"])("on a %s agent that has no dumps", (byteOrder) => {
  const isDump = (oid) => isCommand(oid) && oid.includes(".2.5.1.1.3.1.");

  test.each([0, 7, 0x07000000])("the sequence numbers are read as their own objects show %i", async (startSequence) => {
    const rig = await startMeasuring({ firmware: { byteOrder, startSequence } });
    refusing(rig.agent, NO_SUCH_NAME, isDump);
    const { system } = await rig.data(elm("sequenceNumbers { plugins alarms }"));
    expect(system.sequenceNumbers).toEqual({ plugins: startSequence, alarms: rig.system.log.all().alarms });
    expect(codesOf(await rig.query(elm("databaseDumpPort")))).toEqual(["NOT_SUPPORTED"]);
  });
});
