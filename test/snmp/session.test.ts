import fc from "fast-check";
import { GatewayError } from "../../src/errors.ts";
import { sysContact, sysName } from "../../src/snmp/system-group.ts";
import { until } from "../support/until.ts";
import { datagramOf, integer, octets, reply, SEED, serving, SILENCE, startPeer, TIMEOUT_MS } from "./peer.ts";

const agent = serving({ [sysName]: octets("elm"), [sysContact]: octets("noc") });
const get = (oid) => ({ type: "get", oids: [oid] });
const set = (value, oid = sysName) => ({ type: "set", varbinds: [{ oid, value }] });
const textIn = (pdu) => pdu.varbinds[0].value.value.toString();
const unreachable = (message) => ({ code: "DEVICE_UNREACHABLE", message: expect.stringContaining(message) });

describe("sending", () => {
  test("a read is tried again until it is answered", async () => {
    const { link, requests } = await startPeer((request, count) => (count === 3 ? agent(request) : SILENCE));
    expect(textIn(await link.exchange(get(sysName)))).toBe("elm");
    expect(requests).toHaveLength(3);
  });

  test.each([
    ["a SET", set(octets("oak")), {}],
    ["a GET that changes the device", get(sysName), { change: true }],
  ])("%s goes out once, under the write community", async (_, request, sending) => {
    const { link, requests } = await startPeer(() => SILENCE, { writeCommunity: "private" });
    await expect(link.exchange(request, sending)).rejects.toMatchObject(unreachable("within 1000 ms"));
    expect(requests.map(({ community }) => community)).toEqual(["private"]);
  });

  test("an empty community is not replaced by public", async () => {
    const { link, requests } = await startPeer(agent, { community: "" });
    await link.exchange(get(sysName));
    expect(requests[0].community).toBe("");
  });

  test("a datagram that the watcher refuses stays here", async () => {
    const { session, link, requests } = await startPeer((request, count) => (count > 1 ? agent(request) : SILENCE));
    const onTimeout = jest.fn();
    const beforeSend = () => {
      if (onTimeout.mock.calls.length > 0) throw new Error("enough");
    };
    await expect(session.link({ beforeSend, onTimeout }).exchange(get(sysName))).rejects.toThrow("enough");
    await link.exchange(get(sysContact));
    expect(requests.map(({ oids }) => oids)).toEqual([[sysName], [sysContact]]);
  });

  test("a second request waits for the first one's answer", async () => {
    const { link, requests } = await startPeer((request, count) => (count > 1 ? agent(request) : SILENCE));
    const replies = await Promise.all([link.exchange(get(sysName)), link.exchange(get(sysContact))]);
    expect(replies.map(textIn)).toEqual(["elm", "noc"]);
    expect(requests.map(({ oids }) => oids[0])).toEqual([sysName, sysName, sysContact]);
  });

  test.each([
    ["an IP address with 300 in it", set({ type: "ipAddress", value: "300.1.1.1" })],
    ["an integer above 32 bits", set(integer(2 ** 31))],
    ["a negative gauge", set({ type: "gauge", value: -1 })],
    ["a negative Counter64", set({ type: "counter64", value: -1n })],
    ["a Counter64 above 64 bits", set({ type: "counter64", value: 2n ** 64n })],
    ["an OID with a number above 32 bits", set({ type: "oid", value: "1.3.4294967297" })],
    ["an OID whose second number would spill into its first", set({ type: "oid", value: "1.50.1" })],
    ["an OID that net-snmp cannot write", set({ type: "oid", value: "2.999.1" })],
    ["an index above 32 bits", set(integer(1), "1.3.6.1.4294967297")],
    ["a GET of such an index", get("1.3.6.1.4294967297")],
  ])("%s is refused, not mangled", async (_, request) => {
    const { link, requests } = await startPeer(agent);
    await expect(link.exchange(request)).rejects.toMatchObject({ code: "BAD_USER_INPUT" });
    await link.exchange(get(sysName));
    expect(requests).toHaveLength(1);
  });

  test("every type of value reaches the agent as it was given", async () => {
    const { link, requests } = await startPeer(agent);
    const varbinds = [
      integer(-(2 ** 31)),
      octets([0, 0xff, 0x80]),
      octets([]),
      { type: "gauge", value: 2 ** 32 - 1 },
      { type: "counter64", value: 2n ** 64n - 1n },
      { type: "oid", value: "1.3.4294967295" },
      { type: "ipAddress", value: "192.0.2.255" },
    ].map((value) => ({ oid: sysName, value }));
    await link.exchange({ type: "set", varbinds });
    expect(requests[0].varbinds).toEqual(varbinds);
  });
});

describe("believing", () => {
  test("junk before the answer is passed over", async () => {
    const { link, requests } = await startPeer((request) => [Buffer.from("30030201", "hex"), agent(request)]);
    expect(textIn(await link.exchange(get(sysName)))).toBe("elm");
    expect(requests).toHaveLength(1);
  });

  test("no bytes at the socket disturb the answer", async () => {
    let junk;
    const { link } = await startPeer((request) => [...junk.map((bytes) => Buffer.from(bytes)), agent(request)]);
    const property = fc.asyncProperty(fc.array(fc.uint8Array(), { maxLength: 5 }), async (datagrams) => {
      junk = datagrams;
      expect(textIn(await link.exchange(get(sysName)))).toBe("elm");
    });
    await fc.assert(property, { seed: SEED });
  });

  test("a reply with any octet changed gives a reply or a GatewayError", async () => {
    let damage;
    const script = (request) => {
      const datagram = datagramOf(agent(request));
      datagram[damage.at % datagram.length] = damage.octet;
      return [datagram, SILENCE];
    };
    const property = fc.asyncProperty(fc.record({ at: fc.nat(60), octet: fc.nat(255) }), async (drawn) => {
      damage = drawn;
      const { link, clock } = await startPeer(script, { retries: 0 });
      const before = clock.now();
      const result = await link.exchange(get(sysName)).catch((error) => error);
      await until(() => clock.now() >= before + TIMEOUT_MS);
      expect(result instanceof GatewayError || result.type === "response").toBe(true);
    });
    await fc.assert(property, { seed: SEED });
  });

  test.each([
    ["a cut-off string", (request) => datagramOf(agent(request)).subarray(0, -1)],
    ["a reply for another object", (request) => reply(request, [{ oid: sysContact, value: octets("noc") }])],
    ["a reply with no values", (request) => reply(request, [])],
  ])("%s is bad data, not a value", async (_, script) => {
    const { link } = await startPeer((request) => [script(request), SILENCE]);
    await expect(link.exchange(get(sysName))).rejects.toMatchObject({ code: "BAD_DEVICE_DATA" });
  });

  test("a reply from another address is not believed, and the error names it", async () => {
    const { link } = await startPeer((request) => [agent(request), SILENCE], { replyFrom: "127.0.0.2" });
    await expect(link.exchange(get(sysName))).rejects.toMatchObject(unreachable("127.0.0.2"));
  });

  test("a reply from a listed other address is believed", async () => {
    const { link } = await startPeer(agent, { replyFrom: "127.0.0.2", otherAddresses: ["127.0.0.2"] });
    expect(textIn(await link.exchange(get(sysName)))).toBe("elm");
  });

  test("a reply that arrives during the retry counts, and its double goes to nobody", async () => {
    const { link, requests } = await startPeer((request, count) => {
      if (count === 1) return SILENCE;
      return count === 2 ? agent(requests[0]) : [agent(requests[1]), agent(request)];
    });
    expect(textIn(await link.exchange(get(sysName)))).toBe("elm");
    expect(textIn(await link.exchange(get(sysContact)))).toBe("noc");
    expect(requests).toHaveLength(3);
  });
});

describe("ending", () => {
  test("10,000 time-outs leave no timer, and use one socket", async () => {
    const { link, clock, requests, ports } = await startPeer(() => SILENCE, { retries: 0 });
    for (let count = 0; count < 10_000; count++) await link.exchange(get(sysName)).catch(() => {});
    expect(requests).toHaveLength(10_000);
    expect(clock.pendingTimers).toBe(0);
    expect(ports.size).toBe(1);
  });

  test("closing just after the first request ends it", async () => {
    const { session, link, clock } = await startPeer(() => []);
    const asked = link.exchange(get(sysName));
    session.close();
    await expect(asked).rejects.toMatchObject(unreachable("stopping"));
    expect(clock.pendingTimers).toBe(0);
  });

  test("closing ends the request in flight and those behind it", async () => {
    const { session, link, clock, requests } = await startPeer(() => []);
    const asked = Promise.allSettled([link.exchange(get(sysName)), link.exchange(set(octets("oak")))]);
    await until(() => requests.length === 1);
    session.close();
    expect(await asked).toMatchObject([{ reason: unreachable("stopping") }, { reason: unreachable("stopping") }]);
    expect([requests.length, clock.pendingTimers]).toEqual([1, 0]);
  });

  test("a socket's error is reported, not waited out", async () => {
    const { link } = await startPeer(agent);
    const tooLongForUdp = set(octets(Buffer.alloc(65_480)));
    await expect(link.exchange(tooLongForUdp)).rejects.toMatchObject(unreachable("could not be sent"));
  });

  test("a host may be a name", async () => {
    const { link } = await startPeer(agent, { host: "localhost" });
    expect(textIn(await link.exchange(get(sysName)))).toBe("elm");
  });
});
