import { until } from "../support/until.ts";
import { metricsOf, startHooked } from "./hooked.ts";
import { startReceiver } from "./receiver.ts";

/** How far the clock has to move before the next attempt has failed too. */
async function waitOf(rig, stepMs) {
  const { failures } = await rig.status();
  const { posts } = rig.receiver;
  const count = posts.length;
  let waited = 0;
  while (posts.length === count) {
    rig.clock.advance(stepMs);
    waited += stepMs;
    // A wait that is over leads to a read of the place, and that to a request.
    for (let reads = 0; reads < 2; reads++) await rig.places.placeOf("tickets");
    if (rig.isPosting()) await rig.receiver.got(count + 1);
  }
  await rig.failed(failures + 1);
  return waited;
}

async function startFailing(status, headers = {}) {
  const rig = await startHooked();
  const { agent } = rig.gateway.webhooks.byName.get("tickets").courier.receiver;
  rig.receiver.answerWith(status, headers);
  await rig.say("one");
  await rig.failed(1);
  return { ...rig, isPosting: () => Object.keys(agent.sockets).length > 0 };
}

test("events are posted in order over one connection, each as its subscription's result", async () => {
  const rig = await startHooked({ subscription: "subscription { events { ... on SoftwareMessage { text } } }" });
  const texts = Array.from({ length: 30 }, (_, at) => `Grüße ${at}`);
  for (const text of texts) await rig.say(text);
  const posts = await rig.receiver.got(texts.length);
  expect(rig.receiver.texts()).toEqual(texts);
  expect(posts[0]).toMatchObject({
    type: "SOFTWARE_MESSAGE",
    timestamp: expect.stringMatching(/^2026-07-04T18:05:09\.\d+Z$/),
    device: "elm",
    data: { events: { text: "Grüße 0" } },
    headers: { "content-type": "application/json", "content-length": expect.any(String) },
  });
  expect(new Set(posts.map(({ id }) => id)).size).toBe(texts.length);
  expect(rig.receiver.sockets.size).toBe(1);
  await rig.caughtUp();
  expect(await metricsOf(rig)).toEqual({
    backlog_events: 0,
    backlog_seconds: 0,
    last_failure_timestamp_seconds: 0,
    deliveries_total: texts.length,
    failures_total: 0,
  });
});

test("a retry has the same id and a new signature, and nothing overtakes it", async () => {
  const rig = await startFailing(500);
  await rig.say("two");
  const [first] = rig.receiver.posts;
  await until(() => Date.now() / 1000 >= Number(first.headers["webhook-timestamp"]) + 1);
  rig.receiver.answerWith(204);
  await rig.passTimeUntil(() => rig.receiver.posts.length > 1, 100);
  const [, again] = await rig.receiver.got(3);
  expect(rig.receiver.texts()).toEqual(["one", "one", "two"]);
  expect(again.id).toBe(first.id);
  expect(again.headers["webhook-signature"]).not.toBe(first.headers["webhook-signature"]);
});

test("the waits double up to a minute, and an outage of any length costs no event", async () => {
  const rig = await startFailing(503);
  for (const seconds of [1, 2, 4, 8, 16, 32, 60, 60]) {
    const share = (await waitOf(rig, seconds * 250)) / (seconds * 1000);
    expect([seconds, share]).toEqual([seconds, 1]);
  }
  await rig.say("two");
  expect(await metricsOf(rig)).toMatchObject({
    backlog_events: 2,
    backlog_seconds: expect.closeTo(183, 0),
    last_failure_timestamp_seconds: expect.closeTo(rig.clock.now() / 1000, 0),
    deliveries_total: 0,
    failures_total: 9,
  });
  expect(rig.logs.filter(({ webhook }) => webhook)).toMatchObject([{ reason: "The receiver answered HTTP 503" }]);
  rig.receiver.answerWith(200);
  rig.clock.advance(60_000);
  await rig.caughtUp();
  expect(rig.receiver.texts().slice(-2)).toEqual(["one", "two"]);
});

test.each([
  ["in seconds", () => "300", 100_000, 300_000],
  ["as a date", () => new Date(Date.now() + 300_000).toUTCString(), 100_000, 300_000],
  ["up to an hour", () => "9".repeat(400), 1_200_000, 3_600_000],
  ["unless it is nonsense", () => "soon", 250, 1000],
])("Retry-After is obeyed %s", async (_, header, stepMs, expected) => {
  expect(await waitOf(await startFailing(429, { "retry-after": header() }), stepMs)).toBe(expected);
});

test("a redirect is a failure, and is not followed", async () => {
  const elsewhere = await startReceiver();
  const rig = await startFailing(307, { location: elsewhere.webhook.url });
  expect((await rig.status()).lastFailure.reason).toBe(
    "The receiver answered HTTP 307, and redirects are not followed",
  );
  expect(elsewhere.sockets.size).toBe(0);
});

test("receivers that are down, silent or endless delay no other, and the silent one is given up on", async () => {
  const [down, silent, endless] = await Promise.all(["down", "silent", "endless"].map(startReceiver));
  down.stop();
  silent.hold();
  endless.reply = function pour(response) {
    response.write("x".repeat(10_000), (error) => error || pour(response));
  };
  const rig = await startHooked({}, { webhooks: [down, silent, endless].map(({ webhook }) => webhook) });
  for (const text of ["one", "two", "three"]) await rig.say(text);
  await Promise.all([rig.caughtUp(), rig.caughtUp("endless"), silent.got(1), rig.failed(1, "down")]);
  for (const receiver of [rig.receiver, endless]) expect(receiver.texts()).toEqual(["one", "two", "three"]);
  expect(rig.receiver.posts[0].id).not.toBe(endless.posts[0].id);
  await until(() => endless.sockets.size === 0);

  rig.clock.advance(15_000);
  await rig.failed(1, "silent");
  await until(() => silent.sockets.size === 0);
  expect((await rig.status("silent")).lastFailure.reason).toBe("The receiver did not answer within 15 seconds");
  expect((await rig.status("down")).lastFailure.reason).toBe("The receiver refused the connection");
});

test("a connection that the receiver drops as it is used again is no failure", async () => {
  const rig = await startHooked();
  await rig.say("one");
  await rig.caughtUp();
  rig.receiver.reply = (response) => (rig.receiver.answerWith(200), response.destroy());
  await rig.say("two");
  await rig.caughtUp();
  expect(await metricsOf(rig)).toMatchObject({ deliveries_total: 2, failures_total: 0 });
});

test("the address's credentials reach the receiver and nothing else, and a scoped caller gets no series", async () => {
  const { webhook, ...receiver } = await startReceiver("guarded");
  const url = `${webhook.url.replace("//", "//partner:hunter%402@")}/t0ken?key=k3y`;
  const tokens = [
    { name: "all", token: "all", role: "viewer" },
    { name: "elm", token: "elm", role: "admin", devices: ["elm"] },
  ];
  const rig = await startHooked({}, { webhooks: [{ ...webhook, url }], auth: { tokens } });
  await rig.say("one");
  const [{ headers, path }] = await receiver.got(1);
  expect([headers.authorization, path]).toEqual([`Basic ${btoa("partner:hunter@2")}`, "/umc/t0ken?key=k3y"]);
  await rig.caughtUp("guarded");
  receiver.stop();
  await rig.say("two");
  await rig.failed(1, "guarded");
  const scrape = async (token) =>
    (await fetch(new URL("/metrics", rig.url), { headers: token && { authorization: `Bearer ${token}` } })).text();
  const shown = JSON.stringify([rig.logs, await scrape("all"), await rig.status("guarded")]);
  expect(shown).toContain("webhook_backlog_events");
  for (const secret of ["hunter", "t0ken", "k3y", webhook.secret.slice(6)]) expect(shown).not.toContain(secret);
  expect((await scrape("elm")) + (await scrape(undefined))).not.toContain("webhook");
});
