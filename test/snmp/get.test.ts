import { getEach } from "../../src/snmp/get.ts";
import { numberOf, octetsOf, textOf } from "../../src/snmp/value.ts";
import { column, datagramOf, failure, integer, octets, serving, SILENCE, startPeer } from "./peer.ts";

const ROOT = "1.3.6.1.2.1.2.2.1.2";
const HOUR_MS = 3_600_000;
const rows = (...numbers) => numbers.map((row) => ({ oid: `${ROOT}.${row}`, bytes: 3 }));
const numbers = Array.from({ length: 60 }, (_, at) => at + 1);
const agent = serving(column(ROOT, 60));
const isLarge = (request) => datagramOf(agent(request)).length > 484;

async function fetchOne(value) {
  const { link } = await startPeer(serving({ [`${ROOT}.1`]: value, [`${ROOT}.2`]: integer(2) }));
  const [first, neighbour] = await getEach(link, rows(1, 2));
  expect(neighbour).toEqual(integer(2));
  return first;
}

/** Reads all 60 rows, and gives how many requests that took. */
async function costOfAll({ link, requests }) {
  const before = requests.length;
  expect(await getEach(link, rows(...numbers))).toEqual(numbers.map(integer));
  return requests.length - before;
}

describe("missing and refused objects", () => {
  test.each([
    ["1", 2],
    ["2c", 1],
  ])("in version %s one missing object of three is null", async (version, cost) => {
    const { link, requests } = await startPeer(serving(column(ROOT, 3), version), { version });
    expect(await getEach(link, rows(1, 9, 3))).toEqual([integer(1), null, integer(3)]);
    expect(requests).toHaveLength(cost);
  });

  test("a missing object is found though the agent does not say which", async () => {
    const { link } = await startPeer((request) => ({ ...agent(request), index: 0 }));
    expect(await getEach(link, rows(1, 2, 99, 4, 98))).toEqual([integer(1), integer(2), null, integer(4), null]);
  });

  test("an object that the agent fails on is an error, and costs only itself", async () => {
    const { link } = await startPeer((request) => {
      const at = request.oids.indexOf(`${ROOT}.2`);
      return at < 0 ? agent(request) : failure(request, "genErr", at + 1);
    });
    expect(await getEach(link, rows(1, 2, 3))).toMatchObject([integer(1), { code: "DEVICE_ERROR" }, integer(3)]);
  });

  test("an object wanted twice is asked for once", async () => {
    const { link, requests } = await startPeer(agent);
    expect(await getEach(link, rows(1, 1))).toEqual([integer(1), integer(1)]);
    expect(requests[0].oids).toHaveLength(1);
  });
});

describe("odd values", () => {
  const sent = (tag, hex) => ({ type: "malformed", tag, value: Buffer.from(hex, "hex") });

  test.each([
    ["6574683000", "eth0"],
    ["5afc72696368", "Zürich"],
    ["5ac3bc72696368", "Zürich"],
  ])("the octets %s are the text %s", async (hex, text) => {
    expect(textOf(octetsOf(await fetchOne(octets(hex, "hex"))))).toBe(text);
  });

  test("a gauge serves for an integer", async () => {
    expect(numberOf(await fetchOne({ type: "gauge", value: 5 }))).toBe(5);
  });

  test("a gauge without its padding octet is not negative", async () => {
    expect(await fetchOne(sent(0x42, "c8"))).toEqual({ type: "gauge", value: 200 });
  });

  test("a Counter64 of nine octets is exact", async () => {
    expect(await fetchOne(sent(0x46, "00ffffffffffffffff"))).toEqual({ type: "counter64", value: 2n ** 64n - 1n });
  });

  test.each([
    ["an empty integer", sent(0x02, "")],
    ["an empty IP address", sent(0x40, "")],
    ["an unknown tag", sent(0x47, "01")],
    ["a counter above 32 bits", sent(0x41, "0100000000")],
  ])("%s costs only itself", async (_, value) => {
    const answer = await fetchOne(value);
    expect(answer).toEqual(value);
    expect(() => numberOf(answer)).toThrow(expect.objectContaining({ code: "BAD_DEVICE_DATA" }));
  });
});

describe("message size", () => {
  const smallBuffer = (request) => (isLarge(request) ? failure(request, "tooBig") : agent(request));

  test("a small buffer gives every value, and its size is remembered", async () => {
    const peer = await startPeer(smallBuffer);
    await costOfAll(peer);
    const learnt = peer.requests.length;
    expect(await costOfAll(peer)).toBe(3);
    expect(peer.requests.slice(learnt).some(isLarge)).toBe(false);
  });

  test("one value that is too big by itself is an error", async () => {
    const { link } = await startPeer((request) => failure(request, "tooBig"));
    expect(await getEach(link, rows(1, 2))).toMatchObject([{ code: "DEVICE_ERROR" }, { code: "DEVICE_ERROR" }]);
  });

  test("an agent that drops large messages gives every value, and this is remembered", async () => {
    const peer = await startPeer((request) => (isLarge(request) ? SILENCE : agent(request)));
    await getEach(peer.link, rows(1));
    await costOfAll(peer);
    expect(await costOfAll(peer)).toBe(3);
  });

  test("a burst of loss teaches nothing", async () => {
    const peer = await startPeer((request, count) => ([2, 3, 4].includes(count) ? SILENCE : agent(request)));
    await costOfAll(peer);
    await costOfAll(peer);
    expect(await costOfAll(peer)).toBe(1);
  });

  test("an agent that has died teaches nothing", async () => {
    let alive = true;
    const peer = await startPeer((request) => (alive ? agent(request) : SILENCE));
    await costOfAll(peer);
    alive = false;
    await expect(costOfAll(peer)).rejects.toMatchObject({ code: "DEVICE_UNREACHABLE" });
    alive = true;
    expect(await costOfAll(peer)).toBe(1);
  });

  test.each([
    ["when the session is told to forget", ({ session }) => session.forget()],
    ["after an hour", ({ clock, link }) => (clock.advance(HOUR_MS + 1), getEach(link, rows(1)))],
  ])("a learnt size ends %s", async (_, end) => {
    let script = smallBuffer;
    const peer = await startPeer((request) => script(request));
    await costOfAll(peer);
    script = agent;
    expect(await costOfAll(peer)).toBe(3);
    await end(peer);
    expect(await costOfAll(peer)).toBe(1);
  });
});
