import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { codesOf, startRig } from "../../support/rig.ts";
import { subscribeByWebSocket } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";
import { allParts, askInParts, mergeParts, startWithSlowOak } from "../parts.ts";

const FLEET = `{ systems { nodes { name ... @defer(label: "sites") { terminals { name } } } } }`;
const CARDS = `{ system(name: "elm") { plugins(first: 1000) { nodes { slot ... @defer { status serialNumber } } } } }`;
const OAK_CARDS = `{ system(name: "oak") { name ... @defer { plugins(first: 1000) { nodes { serialNumber } } } } }`;
const incrementsOf = (parts) => parts.flatMap(({ incremental = [] }) => incremental);
const transports = [
  ["multipart/mixed", (url, query) => askInParts(url, query, { headers: { "accept-encoding": "gzip" } })],
  ["server-sent events", (url, query) => askInParts(url, query, { headers: { accept: "text/event-stream" } })],
  ["graphql-ws", subscribeByWebSocket],
];

describe.each(transports)("over %s", (_, ask) => {
  test("a slow system holds up nothing but its own fragment", async () => {
    const rig = await startWithSlowOak();
    const box = await ask(rig.url, FLEET);
    await until(() => box.results.length === 2);
    expect(box.results).toMatchObject([
      { data: { systems: { nodes: [{ name: "elm" }, { name: "oak" }] } }, hasNext: true },
      { incremental: [{ label: "sites", path: ["systems", "nodes", 0] }], hasNext: true },
    ]);
    expect(box.results[1].extensions.freshness).toMatchObject([{ device: "elm" }]);
    await rig.release();
    const parts = await allParts(box);
    expect(parts.at(-1)).toMatchObject({
      hasNext: false,
      extensions: {
        freshness: [{ device: "elm" }, { device: "oak" }],
        cost: { roundTrips: rig.agent.count + rig.oak.agent.count },
      },
    });
    expect(mergeParts(parts)).toEqual({ data: await rig.data(FLEET), errors: [] });
  });

  test("a caller who leaves stops the reads", async () => {
    const rig = await startWithSlowOak();
    const box = await ask(rig.url, OAK_CARDS);
    await until(() => box.results.length === 1 && rig.oak.agent.count === 1);
    box.stop();
    // Two answers later, the gateway has heard of it.
    for (const turn of [1, 2]) await rig.data(`{ a${turn}: __typename }`);
    await rig.release();
    await rig.data(`{ device(name: "oak") { agentName } }`);
    const asked = rig.oak.agent.count;
    const rest = await rig.query(OAK_CARDS);
    expect(asked).toBeLessThanOrEqual(3);
    expect(rest.extensions.cost.roundTrips).toBeGreaterThan(3);
  });
});

test("a stream tells a proxy not to hold its parts back", async () => {
  const { headers } = await askInParts((await startRig()).url, FLEET);
  expect(headers).toMatchObject({ "x-accel-buffering": "no", "cache-control": "no-store" });
});

test.each([
  "application/json",
  "application/graphql-response+json",
  "*/*",
  "multipart/mixed;q=0, application/json",
  "multipart/mixed;incrementalSpec=v0.2, application/json",
  "text/event-stream, multipart/mixed;incrementalSpec=v0.2, application/json",
  "multipart/mixed;charset=latin1, application/json",
])("a client that accepts %s gets one whole answer", async (accept) => {
  const rig = await startRig();
  const result = await rig.query(FLEET, { headers: { accept } });
  expect([result.status, result.hasNext]).toEqual([200, undefined]);
  expect(result.data.systems.nodes[0].terminals).not.toHaveLength(0);
});

test.each([
  ["cards in a list", CARDS],
  ["two values of one GET", `{ device(name: "elm") { agentName ... @defer { contact } } }`],
  [
    "a table's columns",
    `{ device(name: "elm") { ifMib { ifTable { nodes { ifDescr } } ... @defer { ifTable { nodes { ifSpeed } } } } } }`,
  ],
])("deferring %s costs the device nothing more", async (_, query) => {
  const [deferring, plain] = [await startRig(), await startRig()];
  const parts = await allParts(askInParts(deferring.url, query));
  expect(mergeParts(parts).data).toEqual(await plain.data(query));
  expect(deferring.agent.count).toBe(plain.agent.count);
});

test("a nested fragment comes after the one around it, though it was ready first", async () => {
  const rig = await startWithSlowOak();
  const query = `{ system(name: "oak") { ... @defer(label: "outer") { cpuVersion ... @defer(label: "inner") { name } } } }`;
  const box = await askInParts(rig.url, query);
  await rig.release();
  const parts = await allParts(box);
  expect(parts[0].data).toEqual({ system: {} });
  expect(incrementsOf(parts).map(({ label }) => label)).toEqual(["outer", "inner"]);
});

test("`if` turns it off, and must not be null", async () => {
  const rig = await startRig();
  const query = `query ($on: Boolean = true) { system(name: "elm") { ... @defer(if: $on) { cpuVersion } } }`;
  const ask = (on) => allParts(askInParts(rig.url, query, { variables: { on } }));
  expect((await ask(null)).map(codesOf)).toEqual([["BAD_USER_INPUT"]]);
  expect(rig.agent.count).toBe(0);
  expect(await ask(false)).toMatchObject([{ data: { system: { cpuVersion: expect.any(String) } } }]);
});

test("a short list comes in the same increment as the error that says so", async () => {
  const rig = await startWithSlowOak();
  rig.oak.system.setReachable(2, false);
  const query = `{ system(name: "oak") { name ... @defer { alarms { totalCount } } } }`;
  const box = await askInParts(rig.url, query);
  await rig.release();
  const parts = await allParts(box);
  const { data, errors } = await rig.query(query);
  expect(errors).toMatchObject([{ extensions: { code: "DEVICE_UNREACHABLE" } }]);
  expect(parts[0].errors).toBeUndefined();
  expect(incrementsOf(parts)).toMatchObject([{ data: { alarms: data.system.alarms }, errors }]);
});

test("a fault in a later part is hidden and logged", async () => {
  const rig = await startRig();
  rig.gateway.fleet.devices.get("elm").cache.get = () =>
    new Promise((_, reject) => rig.clock.after(1, () => reject(new Error("a secret"))));
  const box = await askInParts(rig.url, `{ device(name: "elm") { name ... @defer { agentName } } }`);
  rig.clock.advance(1);
  const parts = await allParts(box);
  expect(incrementsOf(parts).map(codesOf)).toEqual([["INTERNAL_SERVER_ERROR"]]);
  expect(JSON.stringify(parts)).not.toContain("a secret");
  expect(rig.logs.filter(({ err }) => err?.message === "a secret")).toHaveLength(1);
});

test("the limits count all the parts together", async () => {
  const rig = await startWithSlowOak();
  const { terminals } = (await rig.data(`{ system(name: "elm") { terminals { name } } }`)).system;
  // There is room for either system's terminals, but not for both. Each system has a fragment and an increment.
  const limited = await startWithSlowOak({ limits: { objects: 2 + 2 * (1 + 8) + terminals.length + 1 } });
  const box = await askInParts(limited.url, FLEET);
  await until(() => box.results.length === 2);
  await limited.release();
  expect((await allParts(box)).slice(1)).toMatchObject([
    { incremental: [{ data: { terminals } }] },
    { incremental: [{ data: null, path: [], errors: [{ extensions: { limit: "objects" } }] }], hasNext: false },
  ]);
});

test("fragments that each defer the next one twice are refused", async () => {
  const rig = await startRig();
  const chain = Array.from(
    { length: 40 },
    (_, n) => `fragment F${n} on Query { ...F${n + 1} @defer ...F${n + 1} @defer }`,
  );
  const parts = await allParts(
    askInParts(rig.url, `{ ...F0 } ${chain.join(" ")} fragment F40 on Query { __typename }`),
  );
  expect(parts).toMatchObject([{ data: null, errors: [{ extensions: { limit: "comparisons" } }] }]);
});

test("what is in memory comes whole and is repeated, and what is not comes in parts again", async () => {
  const rig = await startRig();
  const ask = () => allParts(askInParts(rig.url, FLEET));
  const cold = await ask();
  const whole = { data: mergeParts(cold).data, extensions: expect.anything() };
  expect([cold.length, await ask(), await ask(), await ask()]).toEqual([2, [whole], [whole], [whole]]);
  rig.later();
  expect([(await ask()).length, await ask()]).toEqual([2, [whole]]);
  expect(await (await fetch(new URL("/metrics", rig.url))).text()).toMatch(
    /^umc_gateway_repeated_answers_total [12]$/m,
  );
});

test("a mutation is answered whole", async () => {
  const rig = await startWritableRig();
  const reset = `mutation { ... @defer { resetPlugin(input: { system: "elm", idempotencyKey: "k", terminal: 2, shelf: 1, slot: 4 })
    { operation { ... @defer { outcome device { agentName } } } } } }`;
  const parts = await allParts(askInParts(rig.url, reset));
  const operation = { outcome: expect.any(String), device: { agentName: expect.any(String) } };
  expect(parts).toEqual([{ data: { resetPlugin: { operation } }, extensions: expect.anything() }]);
});

test("an event is answered whole", async () => {
  const rig = await startWritableRig();
  const box = await subscribeByWebSocket(rig.url, "subscription { events { ... @defer { device { agentName } } } }");
  await until(() => rig.gateway.feed.subscribers === 1);
  await mutate(rig, "clearAtmStatistics");
  expect((await box.got(1))[0]).toEqual({ device: { agentName: expect.any(String) } });
  expect(box.results[0].hasNext).toBeUndefined();
});
