import fc from "fast-check";
import { orError } from "../../src/errors.ts";
import { sysContact, sysLocation, sysUpTime } from "../../src/snmp/system-group.ts";
import { levels, readEnvelope, seal, unseal } from "../../src/snmp/usm-message.ts";
import { describeWithSnmpd, snmpdUsers, startSnmpd } from "../support/snmpd.ts";
import { bindSocket, octets, SEED, SILENCE, startRawPeer } from "./peer.ts";

const { encrypted, signed } = snmpdUsers;
const GET = { type: "get", oids: [sysLocation] };
const SET = { type: "set", varbinds: [{ oid: sysContact, value: octets("night shift") }] };
const expectLocation = async (link) =>
  expect((await link.exchange(GET)).varbinds[0].value).toEqual(octets("Test bench"));

describeWithSnmpd("SNMPv3 against Debian's snmpd", () => {
  let snmpd;
  beforeAll(async () => (snmpd = await startSnmpd()));
  afterAll(() => snmpd.stop());

  /**
   * A session whose datagrams reach snmpd through a relay. `relay.alter` gives what comes back in place of a reply.
   * snmpd answers in order, so a reply to a request sent just behind the session's shows that it dropped that one.
   */
  async function relayed(v3) {
    const upstream = await bindSocket();
    const relay = { sent: [], alter: (reply) => reply };
    const marker = Buffer.from("301802010104067075626c6963a00b0201010201000201003000", "hex");
    const forward = (datagram) =>
      new Promise((resolve) => {
        let reply;
        upstream.removeAllListeners("message").on("message", (answer) => {
          if (answer.includes("public")) resolve(reply);
          else reply = answer;
        });
        for (const each of [datagram, marker]) upstream.send(each, snmpd.port, snmpd.host);
      });
    const peer = await startRawPeer(
      async (datagram) => {
        const request = { datagram, ...unseal(readEnvelope(datagram), v3).pdu };
        relay.sent.push(request);
        const reply = await forward(datagram);
        return reply && relay.alter(reply, request);
      },
      { version: "3", v3 },
    );
    return Object.assign(relay, peer);
  }
  const kinds = ({ sent }) => sent.splice(0).map(({ type, varbinds }) => (varbinds.length === 0 ? "discovery" : type));

  test.each(Object.keys(snmpdUsers))("the user %s is let in, after one discovery", async (name) => {
    const relay = await relayed(snmpdUsers[name]);
    await expectLocation(relay.link);
    await expectLocation(relay.link);
    expect(kinds(relay)).toEqual(["discovery", "get", "get"]);
  });

  test("with privacy, a value is not on the wire", async () => {
    const onWire = async (user) => {
      const { link, sent } = await relayed(user);
      await link.exchange(SET);
      return sent.at(-1).datagram.includes("night shift");
    };
    expect([await onWire(signed), await onWire(encrypted)]).toEqual([true, false]);
  });

  test("a change goes out once, behind a harmless request, and the watcher sees every datagram", async () => {
    const relay = await relayed(encrypted);
    relay.alter = (reply, { type }) => (type === "set" ? SILENCE : reply);
    const watched = [];
    const link = relay.session.link({ beforeSend: (change) => watched.push(change) });
    await expect(link.exchange(SET)).rejects.toMatchObject({ code: "DEVICE_UNREACHABLE" });
    expect(relay.sent[1].varbinds[0].oid).toBe(sysUpTime);
    expect(kinds(relay)).toEqual(["discovery", "get", "set"]);
    expect(watched).toEqual([false, false, true]);
  });

  test("a change that the agent reports as out of time is not sent again", async () => {
    const relay = await relayed(encrypted);
    relay.alter = async (reply, { type, varbinds }) => {
      if (type === "get" && varbinds.length > 0) await snmpd.restart({ boots: 9 });
      return reply;
    };
    await expect(relay.link.exchange(SET)).rejects.toMatchObject({
      code: "DEVICE_ERROR",
      message: expect.stringContaining("time"),
    });
    expect(kinds(relay)).toEqual(["discovery", "get", "set"]);
  });

  describe.each([
    ["more boots", { boots: 6 }, ["get", "get"]],
    ["fewer boots", { boots: 1 }, ["get", "get"]],
    ["a new engine id", { engine: "second" }, ["get", "discovery", "get"]],
  ])("after a restart with %s", (_, as, recovery) => {
    test.each([
      ["a read", GET, []],
      ["a change", SET, ["set"]],
    ])("%s succeeds", async (_, request, more) => {
      await snmpd.restart({ boots: 5 });
      const relay = await relayed(encrypted);
      await expectLocation(relay.link);
      await snmpd.restart(as);
      kinds(relay);
      expect(await relay.link.exchange(request)).toMatchObject({ type: "response", status: 0 });
      expect(kinds(relay)).toEqual([...recovery, ...more]);
    });
  });

  test("clocks that have drifted apart are brought together", async () => {
    const relay = await relayed(signed);
    await expectLocation(relay.link);
    relay.clock.advance(3_600_000);
    await expectLocation(relay.link);
    await expectLocation(relay.link);
    expect(kinds(relay)).toEqual(["discovery", "get", "get", "get", "get"]);
  });

  test.each([
    ["user", { ...encrypted, user: "stranger" }, "does not know the SNMPv3 user"],
    ["authKey", { ...encrypted, authKey: "not-the-key" }, "Check authKey"],
    ["authProtocol", { ...encrypted, authProtocol: "md5" }, "authProtocol"],
    ["privKey", { ...encrypted, privKey: "not-the-key" }, "Check privKey"],
    ["privProtocol", { ...encrypted, privProtocol: "aes256b" }, "privProtocol"],
    ["level", { ...signed, privKey: "not-the-key" }, "security level"],
    ["context", { ...encrypted, context: "elsewhere" }, "context"],
  ])("a wrong %s is named, with no key in the error and no change sent", async (_, user, words) => {
    const relay = await relayed(user);
    const error = await relay.link.exchange(SET).catch((error) => error);
    expect(error).toMatchObject({ code: "DEVICE_ERROR", message: expect.stringContaining(words) });
    expect(error.message).not.toContain("-key");
    expect(kinds(relay)).not.toContain("set");
  });

  test("a burst of loss is not blamed on a key", async () => {
    const relay = await relayed(encrypted);
    relay.alter = (reply) => ([2, 3, 4].includes(relay.sent.length) ? SILENCE : reply);
    await expect(relay.link.exchange(GET)).rejects.toMatchObject({ code: "DEVICE_UNREACHABLE" });
    await expectLocation(relay.link);
  });

  test.each([
    ["no privacy", { ...encrypted, privKey: undefined }, "less secure"],
    ["no security", { user: encrypted.user }, "less secure"],
    ["another key's digest", { ...encrypted, authKey: "not-the-key" }, "wrong digest"],
  ])("a reply with %s is not believed", async (_, user, words) => {
    const relay = await relayed(encrypted);
    relay.alter = (reply) => {
      const envelope = readEnvelope(reply);
      if (envelope.level === levels.open) return reply;
      return [seal(envelope.id, envelope.engine, user, unseal(envelope, encrypted)), SILENCE];
    };
    await expect(relay.link.exchange(GET)).rejects.toMatchObject({
      code: "BAD_DEVICE_DATA",
      message: expect.stringContaining(words),
    });
  });

  test("an earlier reply, played again, is not believed", async () => {
    const relay = await relayed(encrypted);
    let earlier;
    relay.alter = (reply) => (earlier = reply);
    await expectLocation(relay.link);
    relay.alter = () => [earlier, SILENCE];
    await expect(relay.link.exchange(GET)).rejects.toMatchObject({ code: "DEVICE_UNREACHABLE" });
  });

  test("no damaged copy is taken for the reply", async () => {
    const relay = await relayed(encrypted);
    await expectLocation(relay.link);
    const property = fc.asyncProperty(fc.nat(), fc.integer({ min: 1, max: 255 }), async (at, bits) => {
      relay.alter = (reply) => {
        const damaged = Buffer.from(reply);
        damaged[at % damaged.length] ^= bits;
        return [damaged, reply];
      };
      await expectLocation(relay.link);
    });
    await fc.assert(property, { seed: SEED, numRuns: 300 });
  });
});

test("a message's time cannot be negative", () => {
  const pdu = { type: "trap", id: 1, status: 0, index: 0, varbinds: [] };
  const id = Buffer.from("engine");
  const datagram = seal(1, { id, boots: 1, time: -1 }, { user: "" }, { contextEngine: id, context: "", pdu });
  expect(orError(() => readEnvelope(datagram)).code).toBe("BAD_DEVICE_DATA");
});
