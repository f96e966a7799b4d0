import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { decodeMessage } from "../../../src/snmp/message.ts";
import { isBelow } from "../../../src/snmp/oid.ts";
import { decode } from "../../../src/umc1000/protocol/codec.ts";
import { alarmRecord } from "../../../src/umc1000/protocol/objects/alarms.ts";
import { diagnosticResultOf, loopResultRecord } from "../../../src/umc1000/protocol/objects/diagnostics.ts";
import { traps } from "../../../src/umc1000/protocol/traps.ts";
import { card, simulate } from "../../simulator/peers.ts";
import { afterTest } from "../../support/clean-up.ts";
import { describeWithReference, describeWithTool, referencePath } from "../../support/reference.ts";
import { until } from "../../support/until.ts";

const trapsByNumber = new Map(Object.values(traps).map((trap) => [trap.number, trap]));

/** `received` gives the traps since it was last called. */
async function listening(options = {}) {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  afterTest(() => socket.close());
  const arrived = [];
  socket.on("message", (datagram) => arrived.push(decodeMessage(datagram).pdu));
  const simulated = await simulate({ ...options, trapTarget: { host: "127.0.0.1", port: socket.address().port } });
  const received = async () => {
    simulated.system.softwareMessage("marker");
    await until(() => arrived.at(-1)?.specific === traps.softwareMessage.number);
    return arrived.splice(0).slice(0, -1);
  };
  return { ...simulated, received };
}

describeWithReference("the vendor's trap MIB", () => {
  test("all 26 traps have its numbers, names and variables", () => {
    const text = readFileSync(referencePath("mibs/UMC1000TRAPS.mib"), "latin1");
    const theirs = [...text.matchAll(/(\w+)\s+TRAP-TYPE\s+ENTERPRISE.*?\{(.*?)\}.*?::=\s*(\d+)/gs)].map(
      ([, name, variables, number]) => [Number(number), { name, variables: variables.match(/\w+/g) }],
    );
    const ours = [...trapsByNumber].map(([number, { name, variables }]) => [
      number,
      { name, variables: variables.map((variable) => variable.name) },
    ]);
    expect(theirs).toHaveLength(26);
    expect(new Map(ours)).toEqual(new Map(theirs));
  });
});

test("each trap carries the variables that its description lists", async () => {
  const { system, received } = await listening();
  const { database } = system;
  const record = Buffer.from([1, 2, 3]);
  system.settings.genericTraps.mask = 0;
  system.raiseAlarm({ location: { terminal: 5 } });
  system.renameTerminal(2, "Oak");
  system.setReachable(2, false);
  system.insertPlugin(card(1, 1, 15), 0x1a);
  system.aco();
  system.crossThreshold();
  for (const table of Object.keys(database.records)) database.setRecord(table, record, record);
  database.setPluginProvisioning([1, 1, 6, 0x1a], record);
  database.setAlarmString([1, 1, 6, 1, 0x1a], "Door");
  database.setTl1Interface([1, 1, 5, 1], null);
  database.setGenericRecord(1, record, record);

  const arrived = await received();
  const onRequest = [traps.f5Loopback, traps.loopDiagnostics, traps.softwareMessage, traps.allSequenceNumbers];
  expect(new Set([...arrived.map(({ specific }) => trapsByNumber.get(specific)), ...onRequest]).size).toBe(26);
  for (const { specific, varbinds } of arrived) {
    const { variables } = trapsByNumber.get(specific);
    expect(varbinds.map(({ oid }) => variables.find((variable) => isBelow(oid, variable.oid))?.name)).toEqual(
      variables.map(({ name }) => name),
    );
  }
});

test("an alarm, its clearing and a passing event are told apart, and only the alarm is in the table", async () => {
  const { system, received } = await listening();
  const standing = system.alarms.length;
  const alarm = system.raiseAlarm({ location: { terminal: 3 }, severity: "MINOR" });
  system.passingEvent({ location: { terminal: 3 } });
  expect(system.alarms).toHaveLength(standing + 1);
  system.clearAlarm(alarm);
  expect((await received()).map(({ varbinds }) => decode(alarmRecord, varbinds[5].value.value).category)).toEqual([
    1, 3, 2,
  ]);
});

test("a restart sends coldStart, unless traps are being lost", async () => {
  const { simulator, received } = await listening();
  simulator.loseTraps = true;
  simulator.restart();
  simulator.loseTraps = false;
  simulator.restart();
  expect(await received()).toMatchObject([{ generic: 0, uptime: 0 }]);
});

test("a lively system's alarms come and go, the same for the same seed", async () => {
  const story = async () => {
    const { system, clock } = await simulate({ lively: true });
    return Array.from({ length: 120 }, () => (clock.advance(2000), system.alarms.map(({ tl1 }) => tl1)));
  };
  const first = await story();
  expect(await story()).toEqual(first);
  const steps = first.slice(1).map((alarms, at) => Math.sign(alarms.length - first[at].length));
  expect(new Set(steps)).toEqual(new Set([-1, 0, 1]));
});

describeWithTool("snmpset", "snmp")("started by net-snmp", () => {
  test("reading either dangerous object sends the sequence numbers", async () => {
    const { get, next, received } = await listening();
    await get("1.9.0");
    await next("11.9");
    expect((await received()).map(({ specific }) => specific)).toEqual([1_100_000_002, 1_100_000_002]);
  });

  test("an F5 loopback answers by trap after a while", async () => {
    const { system, clock, set, received } = await listening();
    await set("17.1.1.2.77", "a", "127.0.0.1", "17.1.1.3.77", "x", "ab".repeat(36));
    expect(await received()).toEqual([]);
    clock.advance(system.diagnosticMs);
    const [trap] = await received();
    expect([trap.specific, diagnosticResultOf(trap.varbinds).transactions]).toEqual([1_000_000_023, [77]]);
  });

  test("loop diagnostics answer by trap, and leave the per-tone results to be read", async () => {
    const { system, clock, set, get, received } = await listening();
    await set("18.1.1.3.78.127.0.0.1", "x", "017f020203");
    expect((await get("18.2.1.4.78.127.0.0.1.2")).join()).toContain("noSuchName");
    clock.advance(system.diagnosticMs);
    const { transactions, data } = diagnosticResultOf((await received())[0].varbinds);
    expect([transactions, decode(loopResultRecord, data)]).toMatchObject([[78], { start: 1, status: 0 }]);
    expect(
      (await get("18.2.1.4.78.127.0.0.1.2", "18.2.1.4.78.127.0.0.1.12")).map((line) => line.split(" ").at(-1)),
    ).toEqual(["6", "13"]);
  });
});
