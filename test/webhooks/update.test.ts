import { refusalIn } from "../cli/reload/reloading.ts";
import { until } from "../support/until.ts";
import { metricsOf, startHooked } from "./hooked.ts";
import { startReceiver, subscriptionFile } from "./receiver.ts";

test("a post that is under way is neither cut off nor repeated", async () => {
  const rig = await startHooked();
  rig.receiver.hold();
  for (const text of ["one", "two"]) await rig.say(text);
  const [held] = await rig.receiver.got(1);
  await rig.reloadWebhooks([rig.webhook]);
  rig.receiver.answerWith(200);
  held.response.end();
  await rig.caughtUp();
  expect(rig.receiver.texts()).toEqual(["one", "two"]);
});

test("an unchanged webhook keeps its back-off, and one with another address is tried at once", async () => {
  const rig = await startHooked();
  rig.receiver.answerWith(503, { "retry-after": "600" });
  await rig.say("one");
  await rig.failed(1);
  await rig.reloadWebhooks([rig.webhook]);
  rig.clock.advance(500_000);
  expect(await metricsOf(rig)).toMatchObject({ failures_total: 1 });

  const moved = await startReceiver();
  await rig.reloadWebhooks([moved.webhook]);
  await rig.caughtUp();
  expect([rig.receiver.posts.length, moved.posts[0].id]).toEqual([1, rig.receiver.posts[0].id]);
  expect(await metricsOf(rig)).toMatchObject({ failures_total: 1, deliveries_total: 1 });
});

test("what waits is answered by the new subscription, and not posted once the right to it is lost", async () => {
  const rig = await startHooked({ role: "operator" });
  rig.receiver.answerWith(500);
  await rig.say("an operator's", { owner: "token:root" });
  await rig.say("anyone's");
  await rig.failed(1);
  rig.receiver.answerWith(200);
  const subscription = subscriptionFile("subscription { events { ... on SoftwareMessage { text } } }");
  await rig.reloadWebhooks([{ ...rig.webhook, role: "viewer", subscription }]);
  await rig.caughtUp();
  expect(rig.receiver.posts.slice(1).map(({ data }) => data)).toEqual([{ events: { text: "anyone's" } }]);
});

test("100 updates among events lose and repeat none, and leave no timer, subscription or socket", async () => {
  const rig = await startHooked();
  const other = await startReceiver("other");
  const timersWithNone = async () => {
    await rig.reloadWebhooks([]);
    await until(() => rig.gateway.feed.subscribers + rig.receiver.sockets.size + other.sockets.size === 0);
    await until(() => rig.gateway.webhooks.closing.size === 0);
    return rig.clock.pendingTimers;
  };
  const before = await timersWithNone();
  const texts = Array.from({ length: 100 }, (_, at) => `event ${at}`);
  for (const [at, text] of texts.entries()) {
    const changing = at % 3 === 0 ? [] : [{ ...other.webhook, url: `${other.webhook.url}/${at}` }];
    await Promise.all([rig.reloadWebhooks([rig.webhook, ...changing]), rig.say(text)]);
  }
  await rig.caughtUp();
  expect(rig.receiver.texts()).toEqual(texts);
  expect(await timersWithNone()).toBeLessThanOrEqual(before);
});

test("a webhook that a reload adds gets the events of the device that came with it", async () => {
  const rig = await startHooked();
  const other = await startReceiver("other");
  const [elm] = rig.settings.devices;
  await rig.say("before");
  rig.clock.advance(2);
  const devices = [elm, { ...elm, name: "oak", community: "other" }];
  expect(await rig.reload({ devices, webhooks: [rig.webhook, { ...other.webhook, devices: ["oak"] }] })).toBe(true);
  await rig.say("elm's");
  await rig.say("oak's", { device: "oak" });
  await Promise.all([other.got(1), rig.receiver.got(3)]);
  expect([rig.receiver.texts(), other.texts()]).toEqual([["before", "elm's", "oak's"], ["oak's"]]);
});

test("a reload with a mistake in a subscription is refused with its line, and deliveries go on", async () => {
  const rig = await startHooked();
  const subscription = subscriptionFile("subscription {\n  events { colour }\n}");
  expect(await rig.reload({ webhooks: [{ ...rig.webhook, subscription }] })).toBe(false);
  expect(refusalIn(rig)).toContain(`${subscription}:2: `);
  await rig.say("one");
  await rig.caughtUp();
  expect(rig.receiver.texts()).toEqual(["one"]);
});
