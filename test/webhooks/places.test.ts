import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { deleteExpired } from "../../src/store/database/retention.ts";
import { startPatient } from "../doctor/patient.ts";
import { scratchFolder } from "../support/clean-up.ts";
import { describeOnBothEngines } from "../support/databases.ts";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { codesOf, startTestGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { hooksOf, metricsOf, startHooked } from "./hooked.ts";

const subscription = "subscription { events(kinds: [SOFTWARE_MESSAGE]) { ... on SoftwareMessage { text } } }";

async function restart(rig, settings = {}) {
  await rig.gateway.close();
  rig.clock.advance(10);
  const next = { ...rig, ...(await startTestGateway({ ...rig.settings, ...settings }, { clock: rig.clock })) };
  return { ...next, ...hooksOf(next) };
}

describeOnBothEngines("a webhook's place", (startEngine) => {
  test("begins at its first start, is kept while it is left out, and cannot be moved from where it is not", async () => {
    const first = await startHooked({}, (await startEngine()).settings);
    const { receiver, webhook, places } = first;
    const start = await places.placeOf("tickets");
    await first.say("one");
    await first.caughtUp();
    expect(await places.move("tickets", start, start)).toBe(false);
    await first.reloadWebhooks([]);
    await first.say("two");
    const next = await restart(first, { webhooks: [webhook, { ...webhook, name: "new", url: `${webhook.url}/new` }] });
    await next.say("three");
    await Promise.all([next.caughtUp(), next.caughtUp("new")]);
    const textsAt = (path) => receiver.texts().filter((_, at) => receiver.posts[at].path === path);
    expect([textsAt("/umc"), textsAt("/umc/new")]).toEqual([["one", "two", "three"], ["three"]]);
  });

  test("tells a receiver that was away for too long what it missed, whatever it selects", async () => {
    const first = await startHooked({ subscription }, (await startEngine()).settings);
    const { receiver, clock } = first;
    await first.say("delivered");
    await first.caughtUp();
    await first.reloadWebhooks([]);
    for (const text of ["lost", "lost too"]) await first.say(text);
    clock.advance(1000);
    const history = clock.now();
    await first.say("kept");
    const { database } = first.gateway.services.store;
    let isSwept = false;
    void deleteExpired(database, { operations: 0, history }).then(() => (isSwept = true));
    await first.passTimeUntil(() => isSwept, 1);
    receiver.answerWith(500);
    const second = await restart(first);
    await second.failed(1);
    await second.gateway.close();
    receiver.answerWith(200);
    await (await restart(second)).caughtUp();

    expect(receiver.texts()).toEqual(["delivered", "EVENTS_MISSED", "EVENTS_MISSED", "kept"]);
    const [delivered, notice, again, kept] = receiver.posts;
    expect(notice.missed).toEqual({ reason: "EXPIRED", count: 2, from: delivered.timestamp, to: kept.timestamp });
    expect([codesOf(notice), again.id]).toEqual([["EVENTS_MISSED"], notice.id]);
  });

  test("passes a damaged event, and a place in another log, and says so", async () => {
    const { settings, query } = await startEngine();
    const first = await startHooked({ subscription }, settings);
    await first.reloadWebhooks([]);
    for (const text of ["one", "spoilt", "two"]) await first.say(text);
    await query("update events set record = '{' where record like '%spoilt%'");
    const second = await restart(first);
    await second.caughtUp();
    await second.gateway.close();
    await query("update webhooks set place = '0123456789ab-77'");
    await restart(second);
    const posts = await first.receiver.got(5);
    const told = posts.map(({ missed, data }) => missed?.reason ?? data.events.text);
    expect(told).toEqual(["one", "DAMAGED", "two", "OTHER_LOG", "two"]);
  });

  test("takes no time from another log's event at the same position", async () => {
    const rig = await startHooked({}, (await startEngine()).settings);
    const { places, clock } = rig;
    const began = Math.floor(clock.now());
    const start = await places.placeOf("tickets");
    await rig.reloadWebhooks([]);
    for (const text of ["one", "two"]) await rig.say(text);
    await places.move("tickets", start, "0123456789ab-3");
    expect(await places.gapAfter("tickets", "0123456789ab-3")).toMatchObject({ from: began, resumeAt: start });
  });

  test("is shown by the doctor, with the backlog and the last failure", async () => {
    const { settings } = await startEngine();
    const rig = await startHooked({}, settings);
    async function examine(name = "tickets") {
      const own = { ...settings, webhooks: [{ ...rig.webhook, name }] };
      const patient = await startPatient({ terminals: 1, shelves: 1, clock: rig.clock, settings: own });
      return (await patient.doctor()).found.webhook;
    }
    expect(await examine("new")).toMatchObject({ status: "note", message: expect.stringContaining("no place") });
    rig.receiver.answerWith(401);
    for (const text of ["one", "two"]) await rig.say(text);
    await rig.failed(1);
    expect(await examine()).toMatchObject({
      status: "problem",
      message: expect.stringMatching(/^tickets: It has a backlog of 2 events.* at 2026-07-04T.*HTTP 401$/),
    });
    rig.receiver.answerWith(200);
    await rig.passTimeUntil(async () => (await rig.status()).backlog === 0, 100);
    expect(await examine()).toMatchObject({ status: "ok", message: expect.stringMatching(/no backlog.*HTTP 401$/) });
  });
});

test("with the database in memory, the receiver is told at each start that the past is not kept", async () => {
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  const rig = await startHooked({}, { stateDir: join(file, "state") });
  await rig.say("one");
  await rig.caughtUp();
  await restart(rig);
  const [notice, , second] = await rig.receiver.got(3);
  expect(rig.receiver.texts()).toEqual(["EVENTS_MISSED", "one", "EVENTS_MISSED"]);
  expect(notice.missed).toMatchObject({ reason: "NOT_KEPT", count: null, from: null });
  expect(second.id).not.toBe(notice.id);
});

describeWithPostgres("a webhook", () => {
  test("goes on from its place when database is added", async () => {
    const rig = await startHooked({}, { stateDir: scratchFolder() });
    rig.receiver.hold();
    await rig.say("one");
    await rig.receiver.got(1);
    rig.receiver.answerWith(200);
    await restart(rig, { database: (await startPostgres()).settings });
    const [first, again] = await rig.receiver.got(2);
    expect(again).toMatchObject({ id: first.id, data: first.data });
  });

  test("tells of what it has lost when the database is replaced under a running gateway", async () => {
    const postgres = await startPostgres();
    const rig = await startHooked({}, { database: postgres.settings });
    const { receiver } = rig;
    const { store } = rig.gateway.services;
    receiver.answerWith(503, { "retry-after": "600" });
    for (const text of ["one", "two"]) await rig.say(text);
    await rig.failed(1);
    await rig.say("lost");
    await postgres.query("drop schema public cascade; create schema public; grant all on schema public to public");
    await rig.passTimeUntil(() => store.history.backAt > 0 && store.status.available, 100);
    for (const text of ["new", "newer", "newest"]) await rig.say(text);
    receiver.answerWith(200);
    rig.clock.advance(600_000);
    await rig.passTimeUntil(() => receiver.texts().includes("newest"), 100);
    expect(receiver.texts().slice(-4)).toEqual(["EVENTS_MISSED", "new", "newer", "newest"]);
    expect(receiver.posts.at(-4).missed.reason).toBe("OTHER_LOG");
  });

  test("loses nothing to an outage at its first start, and repeats nothing for one after a 2xx", async () => {
    const postgres = await startPostgres();
    await postgres.stop();
    const rig = await startHooked({}, { database: postgres.settings });
    const { receiver } = rig;
    expect(await metricsOf(rig)).toEqual({ deliveries_total: 0, failures_total: 0 });
    receiver.hold();
    void rig.say("one");
    await postgres.start();
    await rig.passTimeUntil(() => receiver.posts.length > 0, 100);
    await postgres.stop();
    receiver.answerWith(200);
    receiver.posts[0].response.end();
    await until(() => !rig.gateway.services.store.status.available);
    void rig.say("two");
    await postgres.start();
    await rig.passTimeUntil(() => receiver.posts.length > 1, 100);
    expect(receiver.texts()).toEqual(["one", "two"]);
  });
});
