import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import fc from "fast-check";
import snmp from "net-snmp";
import { SetupError } from "../../src/errors.ts";
import { decodeMessage, encodeMessage } from "../../src/snmp/message.ts";
import { sysName, sysUpTime } from "../../src/snmp/system-group.ts";
import { startTrapReceiver } from "../../src/snmp/trap-receiver.ts";
import { snmpTrapOid } from "../../src/snmp/trap.ts";
import { readEnvelope, seal, unseal, usmReports } from "../../src/snmp/usm-message.ts";
import { afterTest } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { describeWithTool } from "../support/reference.ts";
import { netSnmpEnvironment, snmpdUsers, userFlags } from "../support/snmpd.ts";
import { until } from "../support/until.ts";
import { bindSocket, octets, SEED } from "./peer.ts";

const ENTERPRISE = "1.3.6.1.4.1.2067.1.1.2";
const TRAP = `${ENTERPRISE}.0.7`;
const named = [{ oid: sysName, value: octets("elm") }];
const { open, signed, encrypted } = snmpdUsers;
const elm = { name: "elm", port: 161, communities: ["public"], v3: encrypted };
const engine = { id: Buffer.from("8000000005abcdef", "hex"), boots: 3, time: 1000 };

function pduOf(type, uptime = 4200) {
  const head = [
    { oid: sysUpTime, value: { type: "timeTicks", value: uptime } },
    { oid: snmpTrapOid, value: { type: "oid", value: TRAP } },
  ];
  return { type, id: 77, status: 0, index: 0, varbinds: [...head, ...named] };
}
const v2c = (pdu, community = "public") => encodeMessage({ version: "2c", community, pdu });
const v3 = (pdu, user = encrypted, from = engine) => seal(5, from, user, { contextEngine: from.id, context: "", pdu });

async function listen(senders = [elm]) {
  const [clock, traps, refused, replies] = [new TestClock(), [], [], []];
  const socket = (await bindSocket()).on("message", (reply) => replies.push(reply));
  const marker = await bindSocket("127.0.0.3");
  const receiver = await startTrapReceiver({
    host: "127.0.0.1",
    port: 0,
    clock,
    senders: (address) =>
      ({ "127.0.0.1": senders, "127.0.0.3": [{ name: "marker", communities: ["public"] }] })[address] ?? [],
    onTrap: (trap, devices) => devices[0] !== "marker" && traps.push({ ...trap, devices }),
    onRefused: (reason) => refused.push(reason),
  });
  afterTest(() => receiver.close());

  /** Resolves once the receiver has dealt with the datagram: it answers in order, and an inform is sent behind. */
  async function send(datagram, from = socket) {
    await new Promise((resolve) => from.send(datagram, receiver.port, "127.0.0.1", resolve));
    marker.send(v2c(pduOf("inform")), receiver.port, "127.0.0.1");
    await once(marker, "message");
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
  }
  return { clock, traps, refused, replies, port: receiver.port, send };
}

describeWithTool("snmptrap", "snmp")("with net-snmp's tools as the sender", () => {
  function run(command, flags, { port }, ...content) {
    const folder = mkdtempSync(join(tmpdir(), "umc-snmptrap-"));
    afterTest(() => rmSync(folder, { recursive: true }));
    const patience = ["-t", "60", "-r", "0"];
    return promisify(execFile)(command, [...flags, ...patience, `127.0.0.1:${port}`, ...content], {
      env: netSnmpEnvironment(folder),
    });
  }
  const community = (version) => [`-v${version}`, "-c", "public"];
  const content = ["4200", TRAP, sysName, "s", "elm"];
  const expected = {
    oid: TRAP,
    uptime: 4200,
    varbinds: named,
    digest: expect.stringMatching(/^[0-9a-f]{32}$/),
    devices: ["elm"],
  };

  test.each([
    ["6", "7", TRAP],
    ["0", "0", "1.3.6.1.6.3.1.1.5.1"],
    ["3", "0", "1.3.6.1.6.3.1.1.5.4"],
  ])("the v1 trap %s, %s is %s", async (generic, specific, oid) => {
    const receiver = await listen();
    await run(
      "snmptrap",
      community(1),
      receiver,
      ENTERPRISE,
      "127.0.0.1",
      generic,
      specific,
      "4200",
      sysName,
      "s",
      "elm",
    );
    await until(() => receiver.traps.length);
    expect(receiver.traps).toEqual([{ ...expected, oid }]);
  });

  describe.each(["snmptrap", "snmpinform"])("%s", (command) => {
    test.each([
      ["v2c", community("2c"), undefined],
      ["v3 with no security", userFlags(open), open],
      ["v3 with authentication", userFlags(signed), signed],
      ["v3 with privacy", userFlags(encrypted), encrypted],
      ...["des", "aes192b", "aes192r"].map((name) => [
        `v3 with ${name}`,
        userFlags(snmpdUsers[name]),
        snmpdUsers[name],
      ]),
    ])("arrives over %s", async (_, flags, user) => {
      const receiver = await listen([{ ...elm, v3: user }]);
      await run(command, flags, receiver, ...content);
      await until(() => receiver.traps.length);
      expect([receiver.traps, receiver.refused]).toEqual([[expected], []]);
    });
  });

  test("copies of a trap have one digest at every gateway, and another trap has another", async () => {
    const [first, second] = [await listen(), await listen()];
    await run("snmptrap", community("2c"), first, ...content);
    await run("snmptrap", userFlags(encrypted), second, ...content);
    await run("snmptrap", community("2c"), second, ...content.with(-1, "oak"));
    await until(() => first.traps.length === 1 && second.traps.length === 2);
    expect(second.traps.map(({ digest }) => digest === first.traps[0].digest)).toEqual([true, false]);
  });
});

describe("refusing", () => {
  const inform = pduOf("inform");
  const trapV1 = {
    type: "trapV1",
    enterprise: ENTERPRISE,
    agentAddress: "127.0.0.1",
    specific: 0,
    uptime: 1,
    varbinds: [],
  };

  test.each([
    ["a cut-off inform", v2c(inform).subarray(0, -2), "malformed"],
    ["an inform with no name", v2c({ ...inform, varbinds: named }), "malformed"],
    ["an unknown generic trap", v2c({ ...trapV1, generic: 7 }), "malformed"],
    ["a GET", v2c(pduOf("get")), "notATrap"],
    ["a wrong community", v2c(inform, "private"), "wrongCredentials"],
    ["a wrong user", v3(inform, { ...encrypted, user: "stranger" }), "wrongCredentials"],
    ["a wrong authKey", v3(inform, { ...encrypted, authKey: "not-the-key" }), "wrongCredentials"],
    ["a wrong privKey", v3(inform, { ...encrypted, privKey: "not-the-key" }), "wrongCredentials"],
    ["too low a security level", v3(inform, { user: encrypted.user }), "wrongCredentials"],
  ])("%s is counted, and neither delivered nor answered", async (_, datagram, reason) => {
    const { send, traps, refused, replies } = await listen();
    await send(datagram);
    expect([refused, traps, replies]).toEqual([[reason], [], []]);
  });

  test("so is an inform from an unknown address", async () => {
    const { send, traps, refused, replies } = await listen();
    const stranger = (await bindSocket("127.0.0.2")).on("message", (reply) => replies.push(reply));
    await send(v2c(inform), stranger);
    expect([refused, traps, replies]).toEqual([["unknownSource"], [], []]);
  });

  test("arbitrary bytes are counted", async () => {
    const { send, traps, refused, replies } = await listen();
    const samples = fc.sample(fc.uint8Array(), { seed: SEED, numRuns: 300 });
    for (const bytes of samples) await send(bytes);
    expect([refused, traps, replies]).toEqual([samples.map(() => "malformed"), [], []]);
  });

  test("damaged datagrams do not stop the receiver, and no signed one gets through", async () => {
    const { send, traps, refused } = await listen();
    const damaged = (datagram) =>
      fc
        .sample(fc.tuple(fc.nat(datagram.length - 1), fc.integer({ min: 1, max: 255 })), { seed: SEED, numRuns: 300 })
        .map(([at, bits]) => Buffer.from(datagram).fill(datagram[at] ^ bits, at, at + 1));
    for (const datagram of damaged(v3(pduOf("trap")))) await send(datagram);
    expect([refused.length, traps]).toEqual([300, []]);
    for (const datagram of [...damaged(v2c(inform)), ...damaged(v2c({ ...trapV1, generic: 6 }))]) await send(datagram);
    await send(v2c(pduOf("trap", 123_456)));
    expect(traps.at(-1).uptime).toBe(123_456);
  });

  test("made-up engine ids leave no keys behind", async () => {
    const { send, refused } = await listen();
    const forger = { ...encrypted, authKey: "not-the-key" };
    const forged = [1, 2, 3].map((n) => v3(pduOf("trap"), forger, { ...engine, id: Buffer.alloc(8, n) }));
    const keys = () => Object.keys(snmp.Authentication.authToKeyCache).length;
    const before = keys();
    for (const datagram of forged) await send(datagram);
    expect([refused.length, keys()]).toEqual([3, before]);
  });

  test("a signed trap from an earlier boot, or from long ago, is a replay", async () => {
    const { send, traps, refused } = await listen();
    const times = [{}, { time: 900 }, { time: 800 }, { boots: 2 }, { boots: 4, time: 1 }];
    for (const [at, time] of times.entries()) await send(v3(pduOf("trap", at), encrypted, { ...engine, ...time }));
    expect(traps.map(({ uptime }) => uptime)).toEqual([0, 1, 4]);
    expect(refused).toEqual(["outOfTime", "outOfTime"]);
  });

  test("a v3 inform is told our engine, then our time, before it is accepted", async () => {
    const { send, traps, replies, clock } = await listen();
    const answerTo = async (from) => {
      await send(v3(inform, encrypted, from));
      const envelope = readEnvelope(replies.pop());
      return { ours: envelope.engine, ...unseal(envelope, encrypted).pdu };
    };
    const first = await answerTo(engine);
    clock.advance(200_000);
    const second = await answerTo(first.ours);
    expect([first, second].map(({ varbinds }) => varbinds[0].oid)).toEqual([
      usmReports.unknownEngine,
      usmReports.notInTimeWindow,
    ]);
    expect(traps).toEqual([]);
    expect(await answerTo(second.ours)).toMatchObject({ type: "response", id: 77 });
    expect(traps).toHaveLength(1);
  });
});

test("a doubled inform is acknowledged twice and delivered once, until the window has passed", async () => {
  const { send, traps, replies, clock } = await listen();
  const inform = pduOf("inform");
  await send(v2c(inform));
  await send(v2c(inform));
  expect(replies.map((reply) => decodeMessage(reply).pdu)).toEqual(Array(2).fill({ ...inform, type: "response" }));
  expect(traps).toHaveLength(1);
  clock.advance(30_000);
  await send(v2c(inform));
  expect(traps).toHaveLength(2);
});

test("devices at one address are told apart by community, then by port", async () => {
  const oaks = await bindSocket();
  const { send, traps } = await listen([
    elm,
    { name: "oak", port: oaks.address().port, communities: ["public"] },
    { name: "ash", port: 161, communities: ["ash"] },
  ]);
  await send(v2c(pduOf("trap"), "ash"), oaks);
  await send(v2c(pduOf("trap")), oaks);
  await send(v2c(pduOf("trap")));
  expect(traps.map(({ devices }) => devices)).toEqual([["ash"], ["oak"], ["elm", "oak"]]);
});

test("a port in use is a mistake in the setup", async () => {
  const { port } = (await bindSocket()).address();
  const error = await startTrapReceiver({ host: "127.0.0.1", port, clock: new TestClock() }).catch((error) => error);
  expect(error).toBeInstanceOf(SetupError);
  expect(error.message).toMatch(`${port} of 127.0.0.1: the port is in use`);
});
