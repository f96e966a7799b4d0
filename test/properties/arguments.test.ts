import fc from "fast-check";
import { nodeTypes } from "../../src/graphql/global-id.ts";
import { startTestDemo } from "../support/demo.ts";
import { startRig } from "../support/rig.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { expectTyped, forAll, opaqueLike, textLike } from "./inputs.ts";

const elm = (fields) => `system(name: "elm") { ${fields} }`;
const find = (value, key) => value?.[key] ?? (value && find(Object.values(value)[0], key));

test("any id finds a node, nothing, or a typed error", async () => {
  const rig = await startRig();
  const { system } = await rig.data(`{ ${elm("alarms(first: 1) { nodes { id } }")} }`);
  const places = ["elm", "2@elm", "2-1@elm", "2-1-4@elm", "2-1-4-1-1-5@elm"];
  const ids = [...nodeTypes].flatMap((type) =>
    places.map((place) => Buffer.from(`${type}:${place}`).toString("base64url")),
  );
  await forAll(400, fc.oneof(opaqueLike(...ids), opaqueLike(system.alarms.nodes[0].id)), async (id) => {
    expectTyped(rig, await rig.query("query ($id: ID!) { node(id: $id) { id } }", { variables: { id } }));
  });
});

const page = (name, more = "") => `${name}(first: 1, after: $after ${more}) { pageInfo { endCursor } totalCount }`;
const lists = [
  page("devices"),
  page("systems"),
  page("operations").replace("totalCount", ""),
  ...["alarms", "plugins", "thresholdCrossings", "autonomousEvents"].map((name) => elm(page(name))),
  elm(page("provisioning", "table: USER_SECURITY")),
];

async function tryCursors(gateway, list) {
  const query = `query ($after: String) { ${list} }`;
  const cursor = find(await gateway.data(query), "endCursor");
  expect(cursor).toEqual(expect.any(String));
  await forAll(50, opaqueLike(cursor), async (after) => {
    expectTyped({ logs: [], ...gateway }, await gateway.query(query, { variables: { after } }));
  });
}

test.each(lists)("any cursor gives a page or a typed error: %s", async (list) => {
  const rig = await startRig({ systems: { elm: { device: { writable: true } } } });
  rig.system.crossThreshold();
  rig.system.autonomousEvent();
  await rig.data(
    'mutation { activateAco(input: { system: "elm", idempotencyKey: "k", type: STANDARD }) { __typename } }',
  );
  await tryCursors(rig, list);
});

test("any cursor of a MIB's table gives a page or a typed error", async () => {
  await tryCursors(await startTestDemo(), `device(name: "switch-1") { ifMib { ${page("ifTable")} } }`);
});

test("any cursor of events is resumed from or refused", async () => {
  const rig = await startRig();
  const log = rig.gateway.services.store.events;
  const cursor = await log.latest();
  await log.publishOnce("k", 1, { format: 1, kind: "DEVICE_FOUND", device: "elm", at: 0 });
  const query = "subscription ($after: String) { events(after: $after) { cursor } }";
  await forAll(80, textLike(cursor), async (after) => {
    // A cursor of the log's end is a good one, and nothing follows it.
    if ((await log.read(after, 1).catch(() => undefined))?.length === 0) return;
    const subscriber = await subscribeBySse(rig.url, query, { variables: { after } });
    expect((await subscriber.got(1)).length + subscriber.errors.length).toBeGreaterThan(0);
    expectTyped(rig, subscriber);
    subscriber.stop();
  });
});

const times = fc.oneof(
  textLike("2026-07-04T13:00:00.5-05:00"),
  fc.stringMatching(/^\d{4}-0[1-9]-[012]\dT[012]\d:[0-6]\d:[0-6]\d(Z|[+-]\d\d:\d\d)$/),
);
const octets = fc.oneof(
  textLike("01 17:0x00"),
  fc.uint8Array({ maxLength: 300, size: "max" }).map((all) => Buffer.from(all).toString("hex")),
);
const dryRun = (name, input) =>
  `${name}(input: { system: "elm", idempotencyKey: "k", dryRun: true, ${input} }) { userErrors { code } }`;

test.each([
  ["query ($x: DateTime)", elm("alarms(where: { since: $x }) { totalCount }"), times],
  [
    "query ($x: DateTime)",
    elm("plugin(terminal: 2, shelf: 1, slot: 4) { pmBins(type: LINE_DAILY, until: $x) { port } }"),
    times,
  ],
  ["mutation ($x: DateTime)", dryRun("setClock", "time: $x"), times],
  ["query ($x: Hex!)", elm("genericRecord(specifier: 48, key: $x)"), octets],
  ["query ($x: Hex!)", elm("provisioningRecord(table: USER_SECURITY, index: $x) { __typename }"), octets],
  ["mutation ($x: Hex!)", dryRun("setGenericRecord", "specifier: 48, key: $x, data: $x"), octets],
])("any value is taken or refused: %s %s", async (head, field, values) => {
  const rig = await startRig({ systems: { elm: { device: { writable: true } } } });
  let taken = 0;
  await forAll(80, fc.oneof({ arbitrary: values, weight: 5 }, fc.jsonValue()), async (x) => {
    const result = await rig.query(`${head} { ${field} }`, { variables: { x } });
    expectTyped(rig, result);
    if (result.data) taken++;
  });
  expect(taken).toBeGreaterThan(0);
  expect(rig.simulator.changes).toEqual([]);
});
