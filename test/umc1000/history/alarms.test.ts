import { atRest, POLL_MS, startPolled } from "../../events/polled.ts";
import { describeOnBothEngines } from "../../support/databases.ts";
import { codesOf, startRig, startTestGateway } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";

const DAY_MS = 86_400_000;
const iso = (ms) => new Date(ms).toISOString();
const ACK = "acknowledgement { actor note }";
const LIVE = `{ system(name: "elm") { alarms { nodes { id userText severity description raisedAt location { label } ${ACK} } } } }`;
const RECORDS = `query ($where: AlarmHistoryFilter, $first: Int, $after: String) {
  alarmHistory(where: $where, first: $first, after: $after) {
    nodes { id severity description raisedAt location { label } firstSeenAt clearedAt ${ACK} alarm { id userText } }
    pageInfo { endCursor } } }`;
const tokens = [
  { name: "ana", token: "ana", role: "operator" },
  { name: "guest", token: "guest", role: "viewer" },
  { name: "oak-crew", token: "oak-crew", role: "operator", devices: [] },
];

const live = async (rig) => (await rig.data(LIVE)).system.alarms.nodes;
const records = async (rig, where, token) =>
  (await rig.data(RECORDS, { variables: { where }, token })).alarmHistory.nodes;
const textsOf = (nodes) => nodes.flatMap(({ alarm }) => alarm.userText?.match(/^#(.*)/)?.[1] ?? []).join(" ");

async function setAcknowledged(rig, alarm, { verb = "acknowledge", note = undefined, token = "ana" } = {}) {
  const query = `mutation ($input: AcknowledgeAlarmInput!) {
    done: ${verb}Alarm(input: $input) { alarm { id ${ACK} } userErrors { code field } } }`;
  const result = await rig.query(query, { variables: { input: { alarm, note } }, token });
  return codesOf(result) ?? result.data.done;
}

describeOnBothEngines("the records of alarms", (startEngine) => {
  const start = async (options = {}) =>
    startPolled(options, { ...(await startEngine()).settings, auth: { anonymous: "admin", tokens } });

  test("those that stand at the first baseline get records, which ask no device", async () => {
    const rig = await start();
    const standing = await live(rig);
    expect(standing.length).toBeGreaterThan(1);
    const { result, roundTrips } = await rig.counting(() => records(rig));
    const expected = standing.map(({ id, userText, ...same }) => ({
      ...same,
      clearedAt: null,
      alarm: { id, userText },
    }));
    expect(result).toMatchObject(expected);
    expect(roundTrips).toBe(0);
    expect(await records(rig, {}, "oak-crew")).toEqual([]);
  });

  test("a range finds those that stood in it, however long before they began", async () => {
    const rig = await start();
    const at = {};
    const mark = async (name, ms = POLL_MS) => (await rig.after(ms), (at[name] = iso(rig.clock.now())));
    const [long, brief] = [rig.raise("#long"), rig.raise("#brief")];
    await mark("raised");
    rig.system.clearAlarm(brief);
    await mark("briefGone");
    await mark("later", 3 * DAY_MS);
    rig.system.clearAlarm(long);
    rig.system.raiseAlarm({ location: { terminal: 2, shelf: 1, slot: 4 }, severity: "CRITICAL", userText: "#card" });
    await mark("longGone");
    await mark("end");

    const found = async (where) => textsOf(await records(rig, where));
    expect(await found({})).toBe("card brief long");
    expect(await found({ from: at.raised, to: at.briefGone })).toBe("brief long");
    expect(await found({ from: at.later, to: at.later })).toBe("long");
    expect(await found({ from: at.later })).toBe("card long");
    expect(await found({ from: at.end })).toBe("card");
    expect([await found({ cleared: true }), await found({ cleared: false })]).toEqual(["brief long", "card"]);
    expect([await found({ terminal: 2, shelf: 1, slot: 4 }), await found({ terminal: 3 })]).toEqual([
      "card",
      "brief long",
    ]);
    expect([await found({ severities: ["CRITICAL"] }), await found({ systems: ["oak"] })]).toEqual(["card", ""]);

    const where = { from: at.later };
    const paged = [];
    for (let page, after; page?.nodes.length !== 0; after = page.pageInfo.endCursor) {
      page = (await rig.data(RECORDS, { variables: { where, first: 2, after } })).alarmHistory;
      paged.push(...page.nodes);
    }
    expect(paged).toEqual(await records(rig, where));
  });

  test("one does not clear because its terminal is out of reach, or the gateway restarts", async () => {
    const rig = await start();
    rig.raise("#door");
    await rig.poll();
    const [before] = await records(rig, { terminal: 3 });
    rig.system.setReachable(3, false);
    await rig.poll();
    await rig.gateway.close();
    const again = await startTestGateway(rig.settings, rig);
    await again.gateway.pollers.begun(() => true);
    expect(await records(again, { terminal: 3 })).toContainEqual(before);
  });

  test("one that is known from a trap alone has its description", async () => {
    const rig = await start({ traps: true });
    rig.system.raiseAlarm({ location: { terminal: 3 }, number: 44, userText: "#trap" });
    await rig.trapped();
    await rig.after(5000);
    const [[record], [alarm]] = [await records(rig), await live(rig)];
    expect([record.alarm.id, record.description]).toEqual([alarm.id, expect.stringMatching(/\w/)]);
  });

  test("an acknowledgement is an event, asks no device, and stays with that one occurrence", async () => {
    const rig = await start();
    const door = rig.raise("#door");
    await rig.poll();
    const [{ id }] = await live(rig);
    // Enough for the answer to be kept, if it could be.
    for (let round = 0; round < 3; round++) await live(rig);
    const fields = "{ actor note alarm { id } }";
    const subscriber = await subscribeBySse(
      rig.url,
      `subscription { events(kinds: [ALARM_ACKNOWLEDGED, ALARM_UNACKNOWLEDGED, ALARM_CLEARED]) {
      kind: __typename ... on AlarmAcknowledged ${fields} ... on AlarmUnacknowledged ${fields} ... on AlarmCleared { alarm { ${ACK} } } } }`,
    );

    const acknowledgement = { actor: "ana", note: "On my way" };
    const { result, roundTrips } = await rig.counting(() => setAcknowledged(rig, id, { note: " On my way " }));
    expect([result, roundTrips]).toEqual([{ alarm: { id, acknowledgement }, userErrors: [] }, 0]);
    expect((await live(rig))[0].acknowledgement).toEqual(acknowledgement);
    for (const verb of ["acknowledge", "unacknowledge", "unacknowledge", "acknowledge"])
      await setAcknowledged(rig, id, { verb, note: "On my way" });
    rig.system.clearAlarm(door);
    rig.raise("#door");
    await rig.poll();

    const told = { ...acknowledgement, alarm: { id } };
    expect(await subscriber.got(4)).toEqual([
      { kind: "AlarmAcknowledged", ...told },
      { kind: "AlarmUnacknowledged", ...told },
      { kind: "AlarmAcknowledged", ...told },
      { kind: "AlarmCleared", alarm: { acknowledgement } },
    ]);
    expect((await records(rig)).slice(0, 2).map((record) => record.acknowledgement)).toEqual([null, acknowledgement]);
    expect(await setAcknowledged(rig, id)).toEqual({
      alarm: null,
      userErrors: [{ code: "NOT_FOUND", field: ["alarm"] }],
    });
  });

  test("one that is acknowledged before a poll has seen it gets one record, with the acknowledgement", async () => {
    const rig = await start();
    rig.raise("#door");
    rig.later();
    await setAcknowledged(rig, (await live(rig))[0].id);
    await rig.poll();
    expect((await records(rig)).filter(({ alarm }) => alarm.userText === "#door")).toMatchObject([
      { acknowledgement: { actor: "ana" } },
    ]);
  });

  test("one that came and went between two polls cannot be acknowledged again", async () => {
    const rig = await start();
    const door = rig.raise("#door");
    rig.later();
    const [{ id }] = await live(rig);
    await setAcknowledged(rig, id);
    rig.system.clearAlarm(door);
    await rig.poll();
    expect((await setAcknowledged(rig, id, { note: "Again" })).userErrors).toMatchObject([{ code: "NOT_FOUND" }]);
  });

  test("those of a system that has been renamed are not said to stand, and expire", async () => {
    const rig = await start();
    const { length } = await records(rig);
    await rig.gateway.close();
    const devices = rig.settings.devices.map((device) => ({ ...device, name: "ash" }));
    const renamed = await startTestGateway({ ...rig.settings, devices, historyDays: 2 }, rig);
    await renamed.gateway.pollers.begun(() => true);
    const listed = async (where = "{}") =>
      (await renamed.data(`{ alarmHistory(where: ${where}) { nodes { systemName polled } } }`)).alarmHistory.nodes;
    const [ash, elm] = [
      Array(length).fill({ systemName: "ash", polled: true }),
      Array(length).fill({ systemName: "elm", polled: false }),
    ];
    expect([await listed("{ cleared: false }"), await listed('{ systems: ["elm"] }')]).toEqual([ash, elm]);
    await until(
      async () => (rig.clock.advance(DAY_MS / 4), await atRest(renamed.gateway), (await listed()).length === length),
    );
    expect(await listed()).toEqual(ash);
  });

  test("only an operator who can see the system may acknowledge, and bad input says why", async () => {
    const rig = await start();
    const [{ id }] = await live(rig);
    const [{ id: recordId }] = await records(rig);
    const codeOf = async (...given) => (await setAcknowledged(rig, ...given)).userErrors.map(({ code }) => code).join();
    expect(await setAcknowledged(rig, id, { token: "guest" })).toEqual(["FORBIDDEN"]);
    expect(await codeOf(id, { token: "oak-crew" })).toBe("NOT_FOUND");
    expect([await codeOf("junk"), await codeOf(recordId)]).toEqual(["NOT_FOUND", "NOT_FOUND"]);
    expect(await codeOf(id, { note: "x".repeat(1001) })).toBe("INVALID");
    expect((await live(rig)).filter(({ acknowledgement }) => acknowledgement)).toEqual([]);
    const node = async (token) => (await rig.data(`{ node(id: "${recordId}") { __typename } }`, { token })).node;
    expect([await node("guest"), await node("oak-crew")]).toEqual([{ __typename: "AlarmRecord" }, null]);
  });
});

test("an alarm of a system that is not polled can be acknowledged, and has no record that would never clear", async () => {
  const rig = await startRig({ auth: { anonymous: "admin", tokens } });
  await setAcknowledged(rig, (await live(rig))[0].id);
  expect([(await live(rig))[0].acknowledgement, await records(rig)]).toEqual([{ actor: "ana", note: null }, []]);
  expect(rig.simulator.changes).toEqual([]);
});
