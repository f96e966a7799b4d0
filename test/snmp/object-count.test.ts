import { pino } from "pino";
import { systemClock } from "../../src/clock.ts";
import { DeviceConnection } from "../../src/fleet/device-connection.ts";
import { getEach } from "../../src/snmp/get.ts";
import { walk } from "../../src/snmp/walk.ts";
import { afterTest } from "../support/clean-up.ts";
import { until } from "../support/until.ts";
import { bindSocket, column, failure, integer, reply, serving, SILENCE, startPeer } from "./peer.ts";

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

describe.each([0, 1, 4])("an agent that says noSuchName, of object %i, to more than three", (index) => {
  const refusing = () => limited(3, (request) => failure(request, "noSuchName", index));

  test.each([4, 5, 60])("gives all of %i values", async (count) => {
    const { link } = await refusing();
    await getEach(link, cells(2));
    expect(await getEach(link, cells(count))).toEqual(upTo(count).map(integer));
  });

  test("gives every column of a walk", async () => {
    const { link } = await refusing();
    const found = await walk(link, [...branches, ...branches], { maxRows: 99, first: 2 });
    expect(found).toEqual(Array(4).fill(leaves.slice(0, 2)));
  });
});

test("an object that the agent fails on costs one probe, however many were asked for", async () => {
  const { link, requests } = await startPeer((request) =>
    request.oids[0] === `${A}.1` ? failure(request, "genErr", 1) : agent(request),
  );
  await getEach(link, cells(30));
  expect(requests).toHaveLength(3);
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

test.each([
  ["no probe where another is there", 1, [integer(1), null], 4],
  ["one probe, once, where none is", 0, [null, null], 5],
])("names that are truly missing cost %s", async (_, rows, values, cost) => {
  const { link, requests } = await startPeer(serving(column(A, rows)));
  for (let count = 0; count < 2; count++) expect(await getEach(link, cells(2))).toEqual(values);
  expect(requests).toHaveLength(cost);
});

test.each([
  ["2c", 0],
  ["2c", 2],
  ["3", 2],
])(
  "in version %s with %i retries, a dead device is sent the read's tries and one probe's",
  async (version, retries) => {
    const socket = await bindSocket();
    let datagrams = 0;
    socket.on("message", () => datagrams++);
    const v3 = version === "3" ? { user: "elm" } : undefined;
    const config = { name: "elm", host: "127.0.0.1", port: socket.address().port, community: "public" };
    const connection = new DeviceConnection(
      { ...config, otherAddresses: [], version, v3, retries, timeoutMs: 10 },
      {
        clock: systemClock,
        log: pino({ enabled: false }),
        limits: { waitingRequests: 9 },
        store: { coordinator: { withLock: (_device, _lock, job) => job() } },
      },
    );
    afterTest(() => connection.close());
    const read = connection.run(({ link }) => getEach(link, cells(2)));
    await expect(read).rejects.toMatchObject({ code: "DEVICE_UNREACHABLE" });
    await until(() => connection.breaker.isDown);
    expect(datagrams).toBe(2 * (retries + 1));
  },
);
