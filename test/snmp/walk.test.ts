import { walk } from "../../src/snmp/walk.ts";
import { column, datagramOf, failure, integer, reply, serving, SILENCE, startPeer } from "./peer.ts";

const [A, B] = ["1.3.6.1.2.1.2.2.1.2", "1.3.6.1.2.1.2.2.1.5"];
const branch = (root, after) => ({ root, after, bytes: 3 });
const leaves = (count, from = 1) =>
  Array.from({ length: count }, (_, at) => ({ index: [from + at], value: integer(from + at) }));
const limit = { maxRows: 1000 };
const inBulk = { ...limit, bulk: true };
const v2c = { version: "2c" };
const agent = serving(column(A, 100), "2c");

/** Walks the 100 rows, and gives the types of the requests that it took. */
async function walkAll({ link, requests }) {
  const before = requests.length;
  expect(await walk(link, [branch(A)], inBulk)).toEqual([leaves(100)]);
  return requests.slice(before).map(({ type }) => type);
}

test.each(["1", "2c"])("in version %s columns of unequal length are walked side by side", async (version) => {
  const { link, requests } = await startPeer(serving({ ...column(A, 4), ...column(B, 2) }, version), { version });
  expect(await walk(link, [branch(A), branch(B)], limit)).toEqual([leaves(4), leaves(2)]);
  expect(requests).toHaveLength(version === "1" ? 6 : 5);
});

test("the end of the view is found though the agent does not say whose it is", async () => {
  const script = serving({ ...column(A, 3), ...column(B, 1) });
  const { link } = await startPeer((request) => ({ ...script(request), index: 0 }));
  expect(await walk(link, [branch(A), branch(B)], limit)).toEqual([leaves(3), leaves(1)]);
});

test.each([
  ["repeats an OID", `${A}.2`],
  ["goes backward", `${A}.1`],
])("an agent that %s stops the walk at once", async (_, oid) => {
  const { link, requests } = await startPeer((request) =>
    request.oids[0] === `${A}.2` ? reply(request, [{ oid, value: integer(0) }]) : agent(request),
  );
  await expect(walk(link, [branch(A)], limit)).rejects.toMatchObject({ code: "BAD_DEVICE_DATA" });
  expect(requests).toHaveLength(3);
});

test("an error in the middle is an error, not a short list", async () => {
  const { link } = await startPeer((request, count) => (count === 3 ? failure(request, "genErr", 1) : agent(request)));
  await expect(walk(link, [branch(A)], limit)).rejects.toMatchObject({ code: "DEVICE_ERROR" });
});

test("a page asks for no more than its rows", async () => {
  const { link, requests } = await startPeer(agent, v2c);
  expect(await walk(link, [branch(A, [40])], { ...inBulk, first: 10 })).toEqual([leaves(10, 41)]);
  expect(await walk(link, [branch(A)], { ...inBulk, first: 0 })).toEqual([[]]);
  expect(requests).toMatchObject([{ type: "getBulk", index: 10 }]);
});

test("a table over the limit is refused, and one at the limit is not", async () => {
  const { link } = await startPeer(agent, v2c);
  expect(await walk(link, [branch(A)], { maxRows: 100, bulk: true })).toEqual([leaves(100)]);
  await expect(walk(link, [branch(A)], { maxRows: 99, bulk: true })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

describe("GETBULK", () => {
  test.each([
    ["drops", () => SILENCE],
    ["refuses", (request) => failure(request, "genErr")],
    ["gives nothing for", (request) => reply(request, [])],
  ])("an agent that %s it is walked by GETNEXT, and only that is remembered", async (_, script) => {
    const peer = await startPeer((request) => (request.type === "getBulk" ? script : agent)(request), v2c);
    const { messageBytes } = peer.link.traits;
    await walkAll(peer);
    expect(await walkAll(peer)).toEqual(Array(101).fill("getNext"));
    expect(peer.link.traits.messageBytes).toBe(messageBytes);
    peer.session.forget();
    expect(await walkAll(peer)).toContain("getBulk");
  });

  test("an agent that drops only large ones gets smaller ones", async () => {
    const peer = await startPeer(
      (request) => (datagramOf(agent(request)).length > 484 ? SILENCE : agent(request)),
      v2c,
    );
    await walkAll(peer);
    expect(await walkAll(peer)).toEqual(Array(5).fill("getBulk"));
  });

  test("a burst of loss teaches nothing", async () => {
    const peer = await startPeer((request, count) => (count <= 3 ? SILENCE : agent(request)), v2c);
    await walkAll(peer);
    expect(await walkAll(peer)).toEqual(["getBulk", "getBulk"]);
  });

  test("a dead agent is not taken for one without it", async () => {
    const peer = await startPeer((request, count) => (count <= 6 ? SILENCE : agent(request)), v2c);
    await expect(walkAll(peer)).rejects.toMatchObject({ code: "DEVICE_UNREACHABLE" });
    expect(await walkAll(peer)).toEqual(["getBulk", "getBulk"]);
  });

  test("a reply that is cut short in the middle of a row loses nothing", async () => {
    const script = serving({ ...column(A, 9), ...column(B, 9) }, "2c");
    const { link } = await startPeer((request) => reply(request, script(request).varbinds.slice(0, 3)), v2c);
    expect(await walk(link, [branch(A), branch(B)], inBulk)).toEqual([leaves(9), leaves(9)]);
  });
});
