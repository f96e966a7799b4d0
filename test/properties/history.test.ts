import fc from "fast-check";
import { describeOnBothEngines } from "../support/databases.ts";
import { codesOf } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { runUntil, startCollecting } from "../umc1000/history/collecting.ts";
import { awkward, expectTyped, forAll, mostly, opaqueLike, textLike } from "./inputs.ts";

const NOW = "2026-07-04T12:05:00Z";
const times = fc.oneof(
  fc.integer({ min: -7_200_000, max: 600_000 }).map((ms) => new Date(Date.parse(NOW) + ms).toISOString()),
  mostly([NOW], fc.constantFrom("0000-01-01T00:00:00+23:59", "1969-12-31T23:59:59.999Z", "9999-12-31T23:59:59-23:59")),
);
const texts = (...good) => mostly(good, fc.oneof(awkward, textLike(...good), fc.constantFrom("a\0b", "\ud800")));
const numbers = (...good) => mostly(good, fc.integer());
const names = (...good) => fc.array(texts(...good), { maxLength: 3 });
const someOf = (fields) => fc.record(fields, { requiredKeys: [] });
const place = { terminal: numbers(1, 2), shelf: numbers(1), slot: numbers(4) };
const START =
  "mutation ($input: StartRolloutInput!) { startRollout(input: $input) { rollout { id } userErrors { code } } }";

/** Input that the database cannot take must not pass for an outage. */
function expectCallersFault(rig, result) {
  expectTyped(rig, result);
  expect(codesOf(result)?.filter((code) => !["BAD_USER_INPUT", "LIMIT_EXCEEDED"].includes(code)) ?? []).toEqual([]);
}

describeOnBothEngines("history", (newDatabase) => {
  /** Each list has something in it. The rollout's turn never comes. */
  async function start() {
    const { settings } = await newDatabase();
    const rig = await startCollecting({ ...settings, device: { writable: true, pollSeconds: 30, collect: [] } });
    const { alarms, plugins } = await rig.data("{ alarms { nodes { id } } plugins(first: 2) { nodes { id } } }");
    const cards = plugins.nodes.map(({ id }) => id);
    const input = { idempotencyKey: "r", version: "9.1.11", cards, notBefore: "2030-01-01T00:00:00Z" };
    const { rollout } = (await rig.data(START, { variables: { input } })).startRollout;
    await rig.data(
      'mutation { activateAco(input: { system: "elm", idempotencyKey: "k", type: STANDARD }) { __typename } }',
    );
    await until(
      async () => (
        rig.clock.advance(1000),
        (await rig.data("{ alarmHistory { nodes { id } } }")).alarmHistory.nodes[0]
      ),
    );
    rig.simulator.changes.length = 0;
    return { rig, input, rollout: rollout.id, alarm: alarms.nodes[0].id };
  }

  test("any cursor, id or filter gives an answer or is the caller's fault", async () => {
    const { rig, rollout } = await start();
    const page = (name) => `${name}(first: 1, after: $after) { pageInfo { endCursor } }`;
    const lists = ["alarmHistory", "eventHistory", "auditTrail", "rollouts", "alarms", "plugins"].map(page);
    for (const list of [...lists, `node(id: "${rollout}") { ... on Rollout { ${page("steps")} } }`]) {
      const query = `query ($after: String) { ${list} }`;
      const [, cursor] = /"endCursor":"(.+?)"/.exec(JSON.stringify(await rig.data(query)));
      await forAll(15, opaqueLike(cursor), async (after) =>
        expectCallersFault(rig, await rig.query(query, { variables: { after } })),
      );
    }

    const { alarmHistory, auditTrail } = await rig.data(
      "{ alarmHistory { nodes { id } } auditTrail { nodes { id } } }",
    );
    await forAll(40, opaqueLike(rollout, alarmHistory.nodes[0].id, auditTrail.nodes[0].id), async (id) =>
      expectCallersFault(rig, await rig.query("query ($id: ID!) { node(id: $id) { id } }", { variables: { id } })),
    );

    const range = { from: times, to: times };
    const searches = [
      ["alarmHistory", "AlarmHistoryFilter", "firstSeenAt", { ...place, systems: names("elm"), cleared: fc.boolean() }],
      ["eventHistory", "EventFilter", "at", { devices: names("elm") }],
      [
        "auditTrail",
        "OperationFilter",
        "requestedAt",
        { ...place, devices: names("elm"), actors: names("anonymous"), kinds: names("activateAco") },
      ],
    ];
    for (const [list, type, time, fields] of searches) {
      const query = `query ($where: ${type}) { list: ${list}(where: $where) { nodes { at: ${time} } } }`;
      await forAll(30, someOf({ ...range, ...fields }), async (where) => {
        const result = await rig.query(query, { variables: { where } });
        expectCallersFault(rig, result);
        const late = result.data?.list?.nodes.filter(({ at }) => Date.parse(at) >= Date.parse(where.to));
        expect(late ?? []).toEqual([]);
      });
    }
  });

  test("any acknowledgement or rollout is stored or refused, and sends nothing before its time", async () => {
    const { rig, input, rollout, alarm } = await start();
    const stored = { notes: 0, rollouts: 0 };
    const acknowledge = `mutation ($input: AcknowledgeAlarmInput!) { unacknowledgeAlarm(input: $input) { __typename }
      acknowledgeAlarm(input: $input) { alarm { acknowledgement { note } } userErrors { code } } }`;
    const notes = fc.record({
      alarm: mostly([alarm], opaqueLike(alarm)),
      note: fc.oneof(awkward, textLike("Seen"), fc.constant("a\0b")),
    });
    await forAll(40, notes, async (input) => {
      const result = await rig.query(acknowledge, { variables: { input } });
      expectCallersFault(rig, result);
      const { alarm, userErrors } = result.data.acknowledgeAlarm;
      if (userErrors.length > 0) return expect(alarm).toBeNull();
      expect(alarm.acknowledgement.note).toBe(input.note.trim() || null);
      stored.notes++;
    });

    const rollouts = fc.record({
      idempotencyKey: fc.oneof(fc.uuid(), texts("r")),
      reason: fc.oneof(awkward, texts("Why")),
      dryRun: fc.boolean(),
      version: texts(input.version),
      cards: fc.array(mostly(input.cards, opaqueLike(...input.cards)), { maxLength: 3 }),
      canaries: numbers(0, 1),
      systemsAtOnce: numbers(1),
      soakSeconds: numbers(0),
      notBefore: fc.constantFrom(input.notBefore, "9999-12-31T23:59:59-23:59"),
      notAfter: mostly([null, "9999-12-31T23:59:59Z"], times),
    });
    await forAll(60, rollouts, async (input) => {
      const result = await rig.query(START, { variables: { input } });
      expectCallersFault(rig, result);
      const { rollout, userErrors } = result.data.startRollout;
      expect(rollout === null).toBe(userErrors.length > 0);
      if (rollout && !input.dryRun) stored.rollouts++;
    });

    await forAll(
      30,
      fc.constantFrom("pause", "resume", "cancel"),
      mostly([rollout], opaqueLike(rollout)),
      async (action, id) => {
        const control = `mutation ($id: ID!) { ${action}Rollout(id: $id) { userErrors { code } } }`;
        expectCallersFault(rig, await rig.query(control, { variables: { id } }));
      },
    );
    expect(Math.min(stored.notes, stored.rollouts)).toBeGreaterThan(0);
    expect(rig.simulator.changes).toEqual([]);
  });
});

test("any range of collected bins is refused, or is its bins and its gaps with nothing between", async () => {
  const rig = await startCollecting();
  await runUntil("2026-07-04T12:06:00Z", rig);
  const query = `query ($from: DateTime!, $to: DateTime!, $port: Int!, $slot: Int!, $first: Int, $systems: [String!]) {
    worstLines(from: $from, to: $to, first: $first, systems: $systems) { total }
    system(name: "elm") { pmHistory(terminal: 2, shelf: 1, slot: $slot, port: $port, type: LINE_15_MIN, from: $from, to: $to) {
      bins { start } gaps { from to } } } }`;
  const asks = fc.record({
    from: times,
    to: times,
    port: numbers(1),
    slot: numbers(4),
    first: numbers(3),
    systems: names("elm"),
  });
  let found = 0;
  await forAll(120, asks, async (variables) => {
    const result = await rig.query(query, { variables });
    expectCallersFault(rig, result);
    const totals = result.data?.worstLines?.map(({ total }) => total) ?? [];
    expect(totals).toEqual(totals.toSorted((a, b) => b - a).slice(0, variables.first));
    if (!result.data?.system.pmHistory) return;
    const { bins, gaps } = result.data.system.pmHistory;
    const [from, to] = [variables.from, variables.to].map(Date.parse);
    const lengths = [
      ...bins.map(({ start }) => Math.min(Date.parse(start) + 900_000, to) - Math.max(Date.parse(start), from)),
      ...gaps.map((gap) => Date.parse(gap.to) - Date.parse(gap.from)),
    ];
    expect(lengths.reduce((sum, ms) => sum + ms, 0)).toBe(to - from);
    found += bins.length;
  });
  expect(found).toBeGreaterThan(0);
});
