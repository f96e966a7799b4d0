import { once } from "node:events";
import { configSchema } from "../../src/cli/config.ts";
import { encodeMessage } from "../../src/snmp/message.ts";
import { sysName, sysUpTime } from "../../src/snmp/system-group.ts";
import { snmpTrapAddress, snmpTrapOid, standardTraps } from "../../src/snmp/trap.ts";
import { NOBODY, readEnvelope, seal, unseal, usmReports } from "../../src/snmp/usm-message.ts";
import { plainDevice } from "../mib/plain-rig.ts";
import { bindSocket, integer, octets } from "../snmp/peer.ts";
import { afterTest } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { startTestGateway } from "../support/rig.ts";
import { describeWithSnmpd, freePort, snmpdUsers, startSnmpd, userFlags } from "../support/snmpd.ts";
import { until } from "../support/until.ts";

const EVENTS = `{ eventHistory(where: { kinds: [TRAP_RECEIVED] }) {
  nodes { device { name } ... on TrapReceived { name variables { value } } }
} }`;
const time = { oid: sysUpTime, value: { type: "timeTicks", value: 4200 } };
const linkDown = { oid: snmpTrapOid, value: { type: "oid", value: `${standardTraps}.3` } };
const elm = { oid: sysName, value: octets("elm") };
const { encrypted } = snmpdUsers;
const engine = { id: Buffer.from("8000000005abcdef", "hex"), boots: 3, time: 1000 };
const asUser = (name, context) => ({ name, version: "3", community: undefined, v3: { ...encrypted, context } });

const pduOf = (varbinds = [time, linkDown, elm], more = {}) => ({
  type: "trap",
  id: 7,
  status: 0,
  index: 0,
  varbinds,
  ...more,
});
const v2c = (pdu = pduOf(), community = "public") => encodeMessage({ version: "2c", community, pdu });
const v3 = (context, pdu = pduOf(), to = engine) => seal(5, to, encrypted, { contextEngine: to.id, context, pdu });
const v1 = (more) => {
  const head = { enterprise: "1.3.6.1.4.1.9", agentAddress: "0.0.0.0", generic: 2, specific: 0, uptime: 4200 };
  return encodeMessage({
    version: "1",
    community: "public",
    pdu: { type: "trapV1", ...head, varbinds: [elm], ...more },
  });
};
const edited = (datagram, from, to) => Buffer.from(datagram.toString("hex").replace(from, to), "hex");

async function listen(devices = [{}], traps = {}, clock = new TestClock()) {
  const { port } = (await bindSocket()).address();
  const settings = {
    devices: devices.map((device) => plainDevice(port, device)),
    traps: { host: "127.0.0.1", port: 0, ...traps },
  };
  const rig = await startTestGateway(settings, { clock });
  /** Oldest first, once there are this many. */
  const events = (count) =>
    until(async () => {
      const { nodes } = (await rig.query(EVENTS)).data.eventHistory;
      return nodes.length >= count && nodes.toReversed();
    });
  const { counts } = rig.gateway.traps;
  const counted = () => Object.values(counts).reduce((sum, count) => sum + count);
  async function post(datagram, from) {
    const socket = await bindSocket(from);
    socket.send(datagram, rig.gateway.trapPort, "127.0.0.1");
    return socket;
  }
  return {
    ...{ ...rig, events, counts },
    async send(datagram, from = undefined) {
      const before = counted();
      await post(datagram, from);
      await until(() => counted() > before);
    },
    ask: async (datagram) => (await once(await post(datagram), "message"))[0],
    senders: async (count) => (await events(count)).map(({ device }) => device.name),
    drops: () => rig.logs.filter(({ msg }) => msg.startsWith("A trap was dropped")),
  };
}

test("traps come under trapCommunity, also from a device that is read by SNMPv3", async () => {
  const rig = await listen([{ trapCommunity: "alarms" }, { ...asUser("oak"), trapCommunity: "oaks" }]);
  for (const community of ["alarms", "oaks"]) await rig.send(v2c(pduOf(), community));
  expect((await rig.senders(2)).toSorted()).toEqual(["dev", "oak"]);
  expect(JSON.stringify(rig.logs)).not.toMatch(/alarms|oaks/);
});

test("dropped traps are all counted, and logged now and then with the setting to look at", async () => {
  const rig = await listen();
  for (let count = 0; count < 3; count++) await rig.send(v2c(pduOf(), "s3cret"));
  await rig.send(v2c(pduOf([time, elm])));
  rig.clock.advance(600_000);
  await rig.send(v2c(pduOf(), "s3cret"));
  expect(rig.counts).toMatchObject({ accepted: 0, wrongCredentials: 4, malformed: 1 });
  expect(rig.drops()).toMatchObject([
    { reason: "wrongCredentials", address: "127.0.0.1", dropped: 1, msg: expect.stringContaining("trapCommunity") },
    { reason: "malformed", detail: expect.stringContaining("snmpTrapOID") },
    { reason: "wrongCredentials", dropped: 3 },
  ]);
  expect(JSON.stringify(rig.logs)).not.toContain("s3cret");
});

test("of one agent's two contexts, a trap is for the one that it names, or else for both", async () => {
  const rig = await listen([asUser("red", "red"), asUser("blue", "blue")]);
  for (const [at, context] of ["blue", "green", ""].entries()) {
    await rig.send(v3(context, pduOf([{ ...time, value: integer(at + 1) }, linkDown])));
  }
  expect((await rig.senders(3)).toSorted()).toEqual(["blue", "blue", "red"]);
  expect(rig.counts).toMatchObject({ accepted: 2, ambiguous: 1 });
});

test("a forwarded trap is for the device that it names, and for none if it names none", async () => {
  const forwarder = "127.0.0.9";
  const behind = (name, host, more = []) => ({ name, host, otherAddresses: [forwarder, ...more] });
  const rig = await listen([
    behind("elm", "127.0.0.2"),
    behind("oak", "127.0.0.3", ["127.0.0.4"]),
    { ...behind("ash", "127.0.0.5"), community: "ash" },
  ]);
  const from = (value, community) => v2c(pduOf([time, linkDown, { oid: snmpTrapAddress, value }]), community);
  const address = (value) => ({ type: "ipAddress", value });
  const unclear = [v2c(), from(address("127.0.0.77")), from(address("127.0.0.2"), "ash")];
  const clear = [from(address("127.0.0.3")), v1({ agentAddress: "127.0.0.2" }), from(octets("127.0.0.4"))];
  for (const datagram of unclear) await rig.send(datagram, forwarder);
  for (const [at, datagram] of clear.entries()) await rig.send(datagram, forwarder).then(() => rig.events(at + 1));
  // Only a forwarder speaks for another.
  await rig.send(v1({ agentAddress: "127.0.0.3", uptime: 1 }), "127.0.0.2");
  expect(await rig.senders(4)).toEqual(["oak", "elm", "oak", "elm"]);
  expect(rig.counts).toMatchObject({ accepted: 4, ambiguous: 3 });
});

test("neither a forwarder's port nor its being listed gives a device another's trap", async () => {
  const forwarder = await bindSocket("127.0.0.9");
  const otherAddresses = ["127.0.0.9"];
  const rig = await listen([
    { name: "elm", host: "127.0.0.2", otherAddresses, port: forwarder.address().port },
    { name: "oak", host: "127.0.0.3", otherAddresses },
    { name: "ash", host: "127.0.0.4", otherAddresses: ["127.0.0.8"] },
    { name: "fir", host: "127.0.0.5", otherAddresses: ["127.0.0.6"] },
  ]);
  // A family's rules would finish a line test of the device with it.
  const told = [];
  rig.gateway.traps.rules = new Map([["mib", { onTrap: (names) => told.push(names) }]]);
  await rig.send(v1({ agentAddress: "127.0.0.6" }), "127.0.0.8");
  expect(told).toEqual([]);
  forwarder.send(v2c(), rig.gateway.trapPort, "127.0.0.1");
  await until(() => rig.counts.accepted + rig.counts.ambiguous === 2);
  expect(rig.counts).toMatchObject({ accepted: 0, ambiguous: 2 });
});

test("traps that are sloppy but clear become events", async () => {
  const rig = await listen();
  const bare = (varbind) => ({ ...varbind, oid: varbind.oid.slice(0, -2) });
  const sloppy = [
    (name) => v2c(pduOf([linkDown, name])),
    (name) => v2c(pduOf([name, linkDown, time])),
    (name) => v2c(pduOf([bare(time), bare(linkDown), name])),
    (name) => v2c(pduOf([{ ...time, value: octets("1:02:03") }, linkDown, name])),
    (name) => v2c(pduOf([time, { ...linkDown, value: octets(`.${standardTraps}.3`) }, name])),
    (name) => v2c(pduOf([time, linkDown, name], { status: 5, index: 1 }), "public\0"),
    (name) => Buffer.concat([v2c(pduOf([time, linkDown, name])), Buffer.alloc(9)]),
    (name) => edited(v2c(pduOf([time, linkDown, name])), "43021068", "43031068"),
    (name) => edited(v1({ varbinds: [name] }), "43021068", "04021068"),
    (name) => edited(v1({ varbinds: [name] }), "400400000000020102", "040400000000420102"),
    (name) => edited(v1({ varbinds: [name] }), "400400000000020102", "400002050000000002"),
  ];
  for (const [at, make] of sloppy.entries()) await rig.send(make({ ...elm, value: octets(`elm ${at}`) }));
  expect(rig.drops()).toEqual([]);
  expect(await rig.events(sloppy.length)).toMatchObject(
    sloppy.map((_, at) => ({ name: "linkDown", variables: [{ value: `elm ${at}` }] })),
  );
});

test("a trap's damaged variable costs only itself", async () => {
  const rig = await listen();
  await rig.send(
    edited(v2c(pduOf([time, linkDown, elm, { ...elm, value: octets("oak") }])), "0403656c6d", "0402656c6d"),
  );
  expect((await rig.events(1))[0].variables).toEqual([{ value: null }, { value: "oak" }]);
});

test("with no uptime, a trap that recurs is not taken for a copy", async () => {
  const rig = await listen();
  for (const id of [1, 2]) await rig.send(v2c(pduOf([linkDown], { id })));
  expect(await rig.senders(2)).toHaveLength(2);
});

describe("SNMPv3 informs", () => {
  const inform = pduOf(undefined, { type: "inform" });
  const nowhere = { id: Buffer.alloc(0), boots: 0, time: 0 };
  const discovery = seal(1, nowhere, NOBODY, {
    contextEngine: nowhere.id,
    context: "",
    pdu: pduOf([], { type: "get" }),
  });
  const engineOf = async (rig) => readEnvelope(await rig.ask(discovery)).engine;
  const answerTo = async (rig, datagram) => unseal(readEnvelope(await rig.ask(datagram)), encrypted).pdu;

  test("go on arriving after a restart, and none is replayed, before it or after", async () => {
    const first = await listen([asUser("dev")]);
    const ours = await engineOf(first);
    const datagram = v3("", inform, ours);
    for (let count = 0; count < 2; count++) {
      expect((await answerTo(first, datagram)).type).toBe("response");
      first.clock.advance(65_000);
    }
    expect(first.counts.accepted).toBe(1);
    await first.gateway.close();

    const second = await listen([asUser("dev")], {}, first.clock);
    expect((await answerTo(second, datagram)).varbinds[0].oid).toBe(usmReports.notInTimeWindow);
    expect((await answerTo(second, v3("", inform, { ...ours, time: ours.time + 130 }))).type).toBe("response");
    expect(second.counts.accepted).toBe(1);
  });

  test("traps.engineId sets the id", async () => {
    const rig = await listen([asUser("dev")], { engineId: "0x80:00:00:00:05:C0:FF:EE" });
    expect((await engineOf(rig)).id.toString("hex")).toBe("8000000005c0ffee");
    for (const engineId of ["80000000", "8000000005c", "0000000000", "gateway"]) {
      const { error } = configSchema.safeParse({ devices: [plainDevice(161)], traps: { engineId } });
      expect(error.issues[0].path).toEqual(["traps", "engineId"]);
    }
  });

  describeWithSnmpd("from snmpd", () => {
    test("go on arriving after a restart", async () => {
      const traps = { port: await freePort() };
      const first = await listen([asUser("dev")], traps);
      const session = `trapsess -Ci ${userFlags(encrypted).join(" ")} 127.0.0.1:${traps.port}`;
      const snmpd = await startSnmpd({ lines: [session, "authtrapenable 1"] });
      afterTest(() => snmpd.stop());
      expect((await first.events(1))[0].name).toBe("coldStart");
      await first.gateway.close();

      first.clock.advance(20_000);
      const second = await listen([asUser("dev")], traps, first.clock);
      (await bindSocket()).send(v2c(pduOf([time], { type: "get" }), "wrong"), snmpd.port, snmpd.host);
      expect((await second.events(1))[0].name).toBe("authenticationFailure");
    });
  });
});
