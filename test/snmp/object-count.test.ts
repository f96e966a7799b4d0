import { getEach } from "../../src/snmp/get.ts";
import { walk } from "../../src/snmp/walk.ts";
import { column, failure, integer, reply, serving, SILENCE, startPeer } from "./peer.ts";

const [A, B] = ["1.3.6.1.2.1.2.2.1.2", "1.3.6.1.2.1.2.2.1.5"];
const agent = serving({ ...column(A, 60), ...column(B, 60) }, "2c");
const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);
const cells = (count) => upTo(count).map((row) => ({ oid: `${A}.${row}`, bytes: 3 }));
const branches = [A, B].map((root) => ({ root, bytes: 3 }));
const leaves = upTo(60).map((row) => ({ index: [row], value: integer(row) }));
const limited = (most, script) =>
  startPeer((request) => (request.oids.length > most ? script : agent)(request), { version: "2c" });

const reads = [
  ["a GET of 3", (link) => getEach(link, cells(3)), upTo(3).map(integer), 3],
  ["a GET of 60", (link) => getEach(link, cells(60)), upTo(60).map(integer), 60],
  ["GETNEXT", (link) => walk(link, branches, { maxRows: 99 }), [leaves, leaves], 122],
  ["GETBULK", (link) => walk(link, branches, { maxRows: 99, bulk: true }), [leaves, leaves], 8],
];

describe.each([
  ["drops", () => SILENCE],
  ["says tooBig to", (request) => failure(request, "tooBig")],
  ["says genErr to", (request) => failure(request, "genErr")],
  ["blames the first of", (request) => failure(request, "genErr", 1)],
  ["says that the first is missing of", (request) => failure(request, "noSuchName", 1)],
  ["says that the second is missing of", (request) => failure(request, "noSuchName", 2)],
])("an agent that %s two objects", (_, script) => {
  test.each(reads)("gives every value by %s, and is not asked for two again", async (_, read, values, most) => {
    const { link, requests } = await limited(1, script);
    expect(await read(link)).toEqual(values);
    requests.length = 0;
    expect(await read(link)).toEqual(values);
    expect(requests.filter(({ oids }) => oids.length > 1)).toEqual([]);
    expect(requests.length).toBeLessThanOrEqual(most);
  });
});

test("an agent that answers only the first object gives every value", async () => {
  const { link } = await limited(1, (request) => [reply(request, agent(request).varbinds.slice(0, 1)), SILENCE]);
  expect(await getEach(link, cells(3))).toEqual(upTo(3).map(integer));
});

test.each([
  ["drops", () => SILENCE],
  ["refuses", (request) => failure(request, "genErr", 11)],
])("an agent that %s more than ten objects is asked for eight", async (_, script) => {
  const { link } = await limited(10, script);
  expect(await getEach(link, cells(60))).toEqual(upTo(60).map(integer));
  expect(link.traits.objects).toBe(8);
});

test("a SET of two objects is neither split nor repeated", async () => {
  const { link, requests } = await limited(1, () => SILENCE);
  await getEach(link, cells(2));
  requests.length = 0;
  const varbinds = cells(2).map(({ oid }) => ({ oid, value: integer(0) }));
  await expect(link.exchange({ type: "set", varbinds })).rejects.toMatchObject({ code: "DEVICE_UNREACHABLE" });
  expect(requests).toMatchObject([{ type: "set", varbinds }]);
});

test("an object on which the agent falls silent teaches no limit", async () => {
  const { link } = await startPeer((request) => (request.oids.includes(`${A}.2`) ? SILENCE : agent(request)));
  await expect(getEach(link, cells(3))).rejects.toMatchObject({ code: "DEVICE_UNREACHABLE" });
  expect(link.traits.objects).toBe(Infinity);
});

test("names that are truly missing cost one probe, once", async () => {
  const { link, requests } = await startPeer(serving(column(A, 1)));
  for (let count = 0; count < 2; count++) expect(await getEach(link, cells(2))).toEqual([integer(1), null]);
  expect(requests).toHaveLength(5);
});
