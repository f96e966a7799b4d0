import { atRest } from "../../../events/polled.ts";
import { codesOf } from "../../../support/rig.ts";
import { until } from "../../../support/until.ts";
import { auth, FRESH, numbered, startNetwork } from "./network.ts";

const ALARMS = `query ($where: FleetAlarmFilter, $orderBy: AlarmOrder! = SEVERITY, $first: Int, $after: String) {
  alarms(where: $where, orderBy: $orderBy, first: $first, after: $after) {
    totalCount counts { critical major minor other } missing { systemName terminals code }
    pageInfo { hasNextPage endCursor } nodes { id severity raisedAt userText description terminal { system { name } } } } }`;

const alarmsOf = async (rig, variables = {}, options = {}) =>
  (await rig.data(ALARMS, { variables, ...options })).alarms;
const textsOf = ({ nodes }) => nodes.flatMap(({ userText }) => (userText?.startsWith("#") ? userText : []));
const systemsOf = ({ nodes }) => [...new Set(nodes.map(({ terminal }) => terminal.system.name))].sort();

function raise({ simulators }, name, userText, severity, minutesAgo = 0) {
  const { system } = simulators[name];
  return system.raiseAlarm({
    location: { terminal: 2 },
    userText,
    severity,
    at: system.time.now() - minutesAgo * 60_000,
  });
}

test("the most severe come first and then the newest, by the moment and not by each system's wall clock", async () => {
  const rig = await startNetwork(
    [],
    {},
    { systems: { ash: { timeZone: "Asia/Tokyo" }, elm: { timeZone: "America/Chicago" } } },
  );
  raise(rig, "ash", "#old critical", "CRITICAL", 9);
  raise(rig, "elm", "#new critical", "CRITICAL", 5);
  raise(rig, "ash", "#status", "STATUS", 1);
  raise(rig, "elm", "#minor", "MINOR", 2);
  raise(rig, "ash", "#major", "MAJOR", 3);
  rig.simulators.elm.system.setClock(null);
  rig.simulators.elm.system.raiseAlarm({ location: { terminal: 2 }, userText: "#timeless", severity: "CRITICAL" });

  const bySeverity = await alarmsOf(rig);
  expect(textsOf(bySeverity)).toEqual(["#new critical", "#old critical", "#timeless", "#major", "#minor", "#status"]);
  const newest = await alarmsOf(rig, { orderBy: "NEWEST" });
  expect(textsOf(newest)).toEqual(["#status", "#minor", "#major", "#new critical", "#old critical", "#timeless"]);
  expect(await alarmsOf(rig, { first: 0 })).toMatchObject({
    nodes: [],
    totalCount: 16,
    counts: { critical: 3, major: 3, minor: 9, other: 1 },
    missing: [],
  });
  const { system } = await rig.data(
    `{ system(name: "ash") { alarms(first: 1) { counts { critical major minor other } } } }`,
  );
  expect(system.alarms.counts).toEqual({ critical: 1, major: 2, minor: 4, other: 1 });

  const after = (await alarmsOf(rig, { first: 1 })).pageInfo.endCursor;
  expect(codesOf(await rig.query(ALARMS, { variables: { orderBy: "NEWEST", after } }))).toEqual(["BAD_USER_INPUT"]);
});

test("each part of the filter must match, and a system that is not named is not asked", async () => {
  const rig = await startNetwork();
  raise(rig, "elm", "#seen", "CRITICAL");
  raise(rig, "oak", "#unseen", "CRITICAL");
  const { result, roundTrips } = await rig.countingEach(() =>
    alarmsOf(rig, { where: { systems: ["elm", "elm", "yew"] } }),
  );
  expect([systemsOf(result), result.totalCount, roundTrips[0], roundTrips[2]]).toEqual([["elm"], 6, 0, 0]);
  expect((await alarmsOf(rig, { where: { systems: [] } })).totalCount).toBe(0);
  expect((await alarmsOf(rig, { where: { since: "2026-07-04T18:00:00Z" } })).totalCount).toBe(2);

  const critical = async (acknowledged) =>
    textsOf(await alarmsOf(rig, { where: { severities: ["CRITICAL"], acknowledged } }));
  // It is asked until the answer is one that would be kept, if nothing said that it rests on the database.
  for (let n = 0; n < 3; n++) expect(await critical(true)).toEqual([]);
  await rig.data(`mutation { acknowledgeAlarm(input: { alarm: "${result.nodes[0].id}" }) { __typename } }`);
  expect([await critical(true), await critical(false)]).toEqual([["#seen"], ["#unseen"]]);
});

test("what cannot be read is missing, with one error unless the caller accepts that", async () => {
  const rig = await startNetwork();
  rig.simulators.ash.agent.down = true;
  rig.simulators.oak.system.setReachable(2, false);
  const missing = [
    { systemName: "ash", terminals: null, code: "DEVICE_UNREACHABLE" },
    { systemName: "oak", terminals: [2, 4], code: "DEVICE_UNREACHABLE" },
  ];
  // A silence moves the one clock, which must not time the others' requests out.
  await rig.query(ALARMS, { variables: { where: { systems: ["ash"] } } });
  const { data, errors } = await rig.query(ALARMS);
  expect(data.alarms).toMatchObject({ totalCount: 8, missing });
  expect(errors).toMatchObject([
    { path: ["alarms"], message: expect.stringContaining("2 systems"), extensions: { code: "DEVICE_UNREACHABLE" } },
  ]);
  expect(await alarmsOf(rig, { where: { reachableOnly: true } })).toMatchObject({ totalCount: 8, missing });
});

test("a scoped caller sees no alarm, count or missing part of another's system, and has none asked", async () => {
  const rig = await startNetwork(undefined, {}, { auth });
  rig.simulators.ash.agent.down = true;
  raise(rig, "oak", "#theirs", "CRITICAL");
  for (const where of [undefined, { systems: ["ash", "elm", "oak"] }]) {
    const { result, roundTrips } = await rig.countingEach(() =>
      rig.query(ALARMS, { variables: { where }, token: "partner-token" }),
    );
    expect(result.data.alarms).toMatchObject({
      totalCount: 5,
      counts: { critical: 0, major: 1, minor: 4 },
      missing: [],
    });
    expect(JSON.stringify(result)).not.toMatch(/"(ash|oak)"/);
    expect([roundTrips[0], roundTrips[2]]).toEqual([0, 0]);
  }
});

test.each(["SEVERITY", "NEWEST"])(
  "paging by %s while alarms come and go gives each that stood throughout once",
  async (orderBy) => {
    const names = ["ash", "elm", "oak"];
    const rig = await startNetwork(names);
    const severities = ["CRITICAL", "MAJOR", "MINOR", "STATUS"];
    const raiseNth = (n, text) => raise(rig, names[n % 3], text, severities[n % 4], n % 7);
    const standing = Array.from({ length: 30 }, (_, n) => raiseNth(n, `#stays ${n}`).userText);
    const passing = Array.from({ length: 30 }, (_, n) => ({ name: names[n % 3], alarm: raiseNth(n, `#goes ${n}`) }));
    const seen = [];
    for (let after, more = true, n = 0; more; n++) {
      const page = await alarmsOf(rig, { orderBy, first: 4, after }, FRESH);
      seen.push(...page.nodes);
      ({ endCursor: after, hasNextPage: more } = page.pageInfo);
      // The one that the cursor names goes too, whenever it may.
      const last = passing.find(({ alarm }) => alarm.userText === page.nodes.at(-1).userText);
      for (const gone of [last, passing[(n * 7) % 30]])
        if (gone) rig.simulators[gone.name].system.clearAlarm(gone.alarm);
      raiseNth(n, `#comes ${n}`);
    }
    expect(new Set(seen.map(({ id }) => id)).size).toBe(seen.length);
    expect(
      textsOf({ nodes: seen })
        .filter((text) => text.startsWith("#stays"))
        .sort(),
    ).toEqual(standing.sort());
  },
);

test("500 polled systems cost nothing while they stay as they are, and one round trip each with max-age=0", async () => {
  const names = numbered(500);
  const device = { pollSeconds: 30, timeoutMs: 60_000 };
  const rig = await startNetwork(names, { terminals: 2, shelves: 1, record: false, device });
  const pollers = [...rig.gateway.pollers.byDevice.values()];
  async function pollAll(round) {
    await until(async () => {
      await atRest(rig.gateway);
      return pollers.every(({ polls }) => polls >= round) || void rig.clock.advance(1000);
    });
  }
  await pollAll(1);
  raise(rig, "s007", "#new", "CRITICAL");
  await pollAll(Math.max(...pollers.map(({ polls }) => polls)) + 1);

  const lenient = await rig.countingEach(() => alarmsOf(rig, {}, { headers: { "cache-control": "max-age=35" } }));
  expect([lenient.result.totalCount, textsOf(lenient.result)]).toEqual([1001, ["#new"]]);
  expect(new Set(lenient.roundTrips)).toEqual(new Set([0]));

  raise(rig, "s499", "#newer", "CRITICAL");
  const fresh = await rig.countingEach(() => alarmsOf(rig, {}, FRESH));
  expect(textsOf(fresh.result)).toEqual(["#newer", "#new"]);
  expect(new Set(fresh.roundTrips.slice(0, -1))).toEqual(new Set([1]));
});

test("limits.roundTrips holds for each system, however many there are", async () => {
  const names = numbered(20);
  const rig = await startNetwork(names, { terminals: 2, shelves: 1 }, { limits: { roundTrips: 30 } });
  for (let n = 0; n < 100; n++) raise(rig, "s003", "Storm", "MINOR", n);
  const { result, roundTrips } = await rig.countingEach(() =>
    rig.query("{ alarms { totalCount missing { systemName code } } }"),
  );
  expect(result.data.alarms).toEqual({ totalCount: 38, missing: [{ systemName: "s003", code: "LIMIT_EXCEEDED" }] });
  expect([roundTrips[3], result.extensions.cost.roundTrips > 100]).toEqual([30, true]);
  const each = await rig.query("{ systems { nodes { plugins { totalCount } } } }", FRESH);
  expect([each.errors, each.extensions.cost.roundTrips > 30]).toEqual([undefined, true]);
});

test("systems are read side by side, limits.devicesAtOnce at a time", async () => {
  const device = { timeoutMs: 60_000 };
  const rig = await startNetwork(numbered(7), { terminals: 2, shelves: 1, device }, { limits: { devicesAtOnce: 3 } });
  await alarmsOf(rig);
  const agents = Object.values(rig.simulators).map(({ agent }) => agent);
  let asked = 0;
  for (const agent of agents) Object.assign(agent, { onSilence: undefined, fault: () => (asked++, { delayMs: 10 }) });
  const answer = alarmsOf(rig, {}, FRESH);
  for (const count of [3, 6, 7]) {
    await until(() => asked >= count);
    // By the time that this is answered, a further request would have arrived.
    await rig.data("{ viewer { role } }");
    expect(asked).toBe(count);
    rig.clock.advance(10);
  }
  expect((await answer).totalCount).toBe(14);
});

test("one list counts each alarm once against limits.listRows, and further lists count them again", async () => {
  const rig = await startNetwork(["elm"], {}, { limits: { listRows: 150 } });
  for (let n = 0; n < 95; n++) raise(rig, "elm", "Storm", "MAJOR", n);
  const list = "alarms(first: 1, where: { severities: [MAJOR] }) { counts { major } }";
  expect(await rig.data(`{ ${list} }`)).toEqual({ alarms: { counts: { major: 96 } } });
  expect(codesOf(await rig.query(`{ a: ${list} b: ${list} }`))).toEqual(["LIMIT_EXCEEDED"]);
});
