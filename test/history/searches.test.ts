import { mutate, mutations, startWritableRig } from "../changes/mutations.ts";
import { describeOnBothEngines } from "../support/databases.ts";
import { speakerOf } from "../support/events.ts";
import { codesOf, startRig, startTestGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";

const tokens = [
  { name: "noc", token: "noc", role: "admin" },
  { name: "guest", token: "guest", role: "viewer" },
  { name: "oak-crew", token: "oak-crew", role: "operator", devices: ["oak"] },
];
const iso = (ms) => new Date(ms).toISOString();

describeOnBothEngines("history", (startEngine) => {
  async function start() {
    const { settings } = await startEngine();
    const systems = { oak: { device: { writable: true, confirmSeconds: 0 } } };
    return startWritableRig({ ...settings, systems, auth: { anonymous: "admin", tokens } });
  }

  const EVENTS = `query ($where: EventFilter, $first: Int, $after: String) {
    eventHistory(where: $where, first: $first, after: $after) {
      nodes { kind: __typename ... on SoftwareMessage { text } } pageInfo { hasNextPage endCursor } } }`;
  const textsIn = ({ eventHistory }) => eventHistory.nodes.map(({ text, kind }) => text ?? kind).join(" ");

  test("lists events newest first, by device, kind and range, and asks no device", async () => {
    const rig = await start();
    const say = speakerOf(rig);
    for (const [text, at, more] of [
      ["a", 1000],
      ["b", 2000, { device: "oak" }],
      ["c", 2000],
      ["d", 3000.5],
      ["gone", 4000, { device: "ash" }],
    ]) {
      await say(text, { at, ...more });
    }
    await say(undefined, { at: 2500, kind: "DEVICE_FOUND" });
    const found = async (where, token) => textsIn(await rig.data(EVENTS, { variables: { where }, token }));
    expect(await found()).toBe("d DeviceFound c b a");
    expect(await found({ devices: ["elm", "ash", "no\0such"], kinds: ["SOFTWARE_MESSAGE"] })).toBe("d c a");
    expect(await found({ from: iso(2000), to: iso(3000) })).toBe("DeviceFound c b");
    expect([await found({ devices: [] }), await found({ kinds: [] })]).toEqual(["", ""]);
    expect([await found({}, "oak-crew"), await found({ devices: ["elm"] }, "oak-crew")]).toEqual(["b", ""]);
    expect(rig.agent.count).toBe(0);
  });

  test("a page of events neither skips nor repeats while more come", async () => {
    const rig = await start();
    const say = speakerOf(rig);
    for (const text of "abcde") await say(text, { at: 1000 });
    const pages = [];
    for (let after, more = true; more;) {
      const page = await rig.data(EVENTS, { variables: { first: 2, after } });
      ({ endCursor: after, hasNextPage: more } = page.eventHistory.pageInfo);
      pages.push(textsIn(page));
      await say("new", { at: 1000 });
    }
    expect(pages).toEqual(["e d", "c b", "a"]);
  });

  test("an event about an operation is for those who may read that", async () => {
    const rig = await start();
    await mutate(rig, "clearAgentCache", {}, { token: "noc" });
    await until(async () => textsIn(await rig.data(EVENTS, { token: "noc" })) === "OperationFinished");
    expect(textsIn(await rig.data(EVENTS, { token: "guest" }))).toBe("");
    await rig.gateway.close();
    const demoted = { ...rig.settings, auth: { tokens: [{ ...tokens[0], role: "viewer" }] } };
    expect(textsIn(await (await startTestGateway(demoted, rig)).data(EVENTS, { token: "noc" }))).toBe(
      "OperationFinished",
    );
  });

  test("the audit trail says who touched a card", async () => {
    const rig = await start();
    const send = (kind, idempotencyKey, options) =>
      mutate(rig, kind, { ...mutations[kind].input, idempotencyKey }, options);
    await send("activateSoftware", "a", { token: "noc" });
    rig.clock.advance(60_000);
    const middle = iso(rig.clock.now());
    await send("switchProtection", "b");
    await send("resetPlugin", "c", { token: "oak-crew", device: "oak" });
    await send("clearAgentCache", "d");
    const query =
      "query ($where: OperationFilter) { auditTrail(where: $where) { nodes { key: idempotencyKey summary location { label } } } }";
    const found = async (where, token) => (await rig.data(query, { variables: { where }, token })).auditTrail.nodes;
    const keys = async (...given) => (await found(...given)).map(({ key }) => key).join("");
    expect(await found({ devices: ["elm"] })).toEqual([
      { key: "d", summary: "Clear the agent's cache", location: null },
      { key: "b", summary: "Switch protection from 2-1-1 to 2-1-2", location: { label: "2-1-1" } },
      { key: "a", summary: "Activate 9.1.11 on 2-1-4", location: { label: "2-1-4" } },
    ]);
    const filters = [
      { terminal: 2, shelf: 1, slot: 4 },
      { slot: 2 },
      { terminal: 2 },
      { actors: ["noc", "oak-crew"] },
      { kinds: ["resetPlugin"] },
      { outcomes: ["FAILED"] },
      { from: middle },
      { to: middle },
    ];
    const results = [];
    for (const where of filters) results.push(await keys(where));
    expect(results).toEqual(["ca", "b", "cba", "ca", "c", "", "dcb", "a"]);
    expect([await keys({}, "oak-crew"), await keys({ devices: ["elm"] }, "oak-crew")]).toEqual(["c", ""]);
  });

  test("a huge filter, or many huge pages, is past a limit and no outage", async () => {
    const rig = await start();
    const names = Array.from({ length: 12_000 }, (_, n) => `${n}`);
    const filtered =
      "query ($names: [String!]) { auditTrail(where: { devices: $names, actors: $names, kinds: $names }) { __typename } }";
    const pages = Array.from({ length: 101 }, (_, n) => `a${n}: auditTrail(first: 10000) { __typename }`);
    const results = [await rig.query(filtered, { variables: { names } }), await rig.query(`{ ${pages} }`)];
    expect(results.map(codesOf)).toEqual([["LIMIT_EXCEEDED"], ["LIMIT_EXCEEDED"]]);
  });

  test("refuses a range that is reversed or enormous, and a cursor that is none", async () => {
    const rig = await start();
    const [reversed, enormous] = [
      'from: "2026-07-04T00:00:00Z", to: "2026-07-03T00:00:00Z"',
      'from: "0001-01-01T00:00:00Z", to: "9999-01-01T00:00:00Z"',
    ];
    const bins = (range) =>
      `system(name: "elm") { pmHistory(terminal: 2, shelf: 1, slot: 4, type: LINE_15_MIN, ${range}) { __typename } }`;
    const lists = ["eventHistory", "alarmHistory", "auditTrail"];
    const cursors = { eventHistory: "event:1/x", alarmHistory: "alarmRecord:1e99/a", auditTrail: "event:1/1" };
    const codes = async (fields) => codesOf(await rig.query(`{ ${fields.join(" ")} }`));
    const whole = (range) => [bins(range), `worstLines(${range}) { port }`];
    expect(
      await codes([...lists.map((list) => `${list}(where: { ${reversed} }) { __typename }`), ...whole(reversed)]),
    ).toEqual(Array(5).fill("BAD_USER_INPUT"));
    expect(
      await codes([...lists.map((list) => `${list}(where: { ${enormous} }) { __typename }`), ...whole(enormous)]),
    ).toEqual(Array(2).fill("LIMIT_EXCEEDED"));
    expect(
      await codes(
        lists.map((list) => `${list}(after: "${Buffer.from(cursors[list]).toString("base64url")}") { __typename }`),
      ),
    ).toEqual(Array(3).fill("BAD_USER_INPUT"));
  });
});

test.each(Object.keys(mutations))("%s says in a line what it does", async (kind) => {
  const rig = await startWritableRig({ simulator: { seed: 4, terminals: 2, shelves: 1 } });
  const { input } = mutations[kind];
  const { told } = await mutate(
    rig,
    kind,
    { ...input, dryRun: true },
    { fields: "told: operation { summary location { terminal } }" },
  );
  expect(told.summary).toMatch(/^[A-Z][a-z]+ (?!.*(undefined|null|object)).+$/);
  expect(told.location?.terminal).toBe(input.terminal ?? input.downstream?.terminal);
});

test("a stored event of an unknown kind is a typed error", async () => {
  const rig = await startRig();
  await rig.gateway.services.store.events.publishOnce("k", 1, { format: 1, kind: "UNHEARD_OF", device: "elm", at: 0 });
  expect(codesOf(await rig.query("{ eventHistory { nodes { at } } }"))).toEqual(["NOT_SUPPORTED"]);
});
