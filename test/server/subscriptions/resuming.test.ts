import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { describeWithBrowser, openPage } from "../../support/browser.ts";
import { afterTest } from "../../support/clean-up.ts";
import { speakerOf, TEXTS, textsOf } from "../../support/events.ts";
import { blocksOf } from "../../support/manual.ts";
import { describeWithRedis, PATIENT_MS, startProxy, startRedis } from "../../support/redis.ts";
import { startRig, startTestGateway } from "../../support/rig.ts";
import { subscribeBySse, subscribeByWebSocket } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";

async function start() {
  const rig = await startRig();
  const { feed, services } = rig.gateway;
  const resume = ({ lastEventId }, variables = undefined) =>
    subscribeBySse(rig.url, TEXTS, { variables, headers: { "last-event-id": lastEventId ?? "" } });
  return { ...rig, feed, log: services.store.events, say: speakerOf(rig), resume };
}

/** A way to the gateway that can be cut. */
async function startLink(rig) {
  const link = await startProxy({ port: Number(new URL(rig.url).port) });
  const subscribers = (count) => until(() => rig.feed.subscribers === count);
  return {
    url: `${link.url.replace("redis", "http")}/graphql`,
    /** Cuts it, and mends it when the work is done. */
    async outage(work) {
      link.part();
      await subscribers(0);
      await work();
      link.mend();
      await subscribers(1);
    },
  };
}

test("a frame's id is its event's cursor, whether or not that is selected", async () => {
  const rig = await start();
  const [blind, seeing] = [await rig.resume({}), await subscribeBySse(rig.url, "subscription { events { cursor } }")];
  for (const text of ["a", "b"]) await rig.say(text);
  const cursors = (await seeing.got(2)).map(({ cursor }) => cursor);
  expect(await blind.got(2)).toEqual([{ text: "a" }, { text: "b" }]);
  expect([blind.ids, seeing.ids]).toEqual([cursors, cursors]);
});

test("Last-Event-ID wins over `after`, unless it is empty", async () => {
  const rig = await start();
  const after = await rig.log.latest();
  await rig.say("seen");
  const first = await rig.resume({}, { after });
  expect(textsOf(await first.got(1))).toEqual(["seen"]);
  first.stop();
  await rig.say("missed");
  expect((await (await rig.resume(first, { after })).got(1))[0]).toEqual({ text: "missed" });
});

test("a client that drops before its first event loses nothing", async () => {
  const rig = await start();
  await rig.say("earlier");
  const first = await rig.resume({});
  await until(() => first.frames > 0);
  first.stop();
  await rig.say("missed");
  const second = await rig.resume(first);
  await rig.say("later");
  expect((await second.got(1))[0]).toEqual({ text: "missed" });
});

test("an id that cannot be resumed from is an error, whose own id starts afresh from that moment", async () => {
  const [earlier, rig] = [await start(), await start()];
  for (const lastEventId of [await earlier.log.latest(), "nonsense"]) {
    const subscriber = await rig.resume({ lastEventId }, { after: await rig.log.latest() });
    await until(() => subscriber.ended || rig.feed.subscribers > 0);
    expect(subscriber.errors).toMatchObject([{ extensions: { code: "BAD_USER_INPUT" } }]);
    expect([subscriber.ids, rig.feed.subscribers]).toEqual([[await rig.log.latest()], 0]);
    await rig.say(lastEventId);
    const next = await rig.resume(subscriber);
    expect(await next.got(1)).toEqual([{ text: lastEventId }]);
    next.stop();
    await until(() => rig.feed.subscribers === 0);
  }
});

test("a quiet stream's id moves past the events that it does not want", async () => {
  const rig = await start();
  const subscriber = await subscribeBySse(rig.url, "subscription { events(kinds: [ALARM_RAISED]) { cursor } }");
  await rig.say("unwanted");
  const latest = await rig.log.latest();
  await until(() => (rig.clock.advance(12_000), subscriber.lastEventId === latest), 10_000);
  expect(subscriber.results).toEqual([]);
});

test("its id does not move past an event whose answer still waits for the device", async () => {
  const rig = await startRig({ systems: { elm: { device: { timeoutMs: 600_000 } } } });
  const subscriber = await subscribeBySse(rig.url, "subscription { events { device { agentName } } }");
  const before = await rig.gateway.services.store.events.latest();
  let asked = false;
  rig.agent.onSilence = () => (asked = true);
  rig.agent.down = true;
  await speakerOf(rig)("slow");
  await until(() => asked && subscriber.frames > 0);
  rig.clock.advance(12_000);
  await until(() => subscriber.frames > 1);
  expect([subscriber.lastEventId, subscriber.results]).toEqual([before, []]);
});

test("a client that leaves, even with events unread, leaves no timer behind", async () => {
  const rig = await start();
  const before = rig.clock.pendingTimers;
  const [quiet, full] = [await rig.resume({}), await rig.resume({})];
  quiet.stop();
  full.pause();
  for (let count = 0; count < 300; count++) await rig.say("".padEnd(100_000));
  await until(() => (rig.clock.advance(20_000), rig.feed.subscribers === 0));
  await until(() => rig.clock.pendingTimers === before + 1, 10_000);
  full.stop();
  await until(() => rig.clock.pendingTimers === before, 10_000);
});

/** Runs the manual's graphql-ws client, and gives the list of what it shows. */
function runManualsClient(url) {
  const source = blocksOf("docs/front-end/events.md", "js").find((block) => block.includes("graphql-ws"));
  const results = [];
  let running = true;
  const given = {
    createClient: (options) => createClient({ ...options, webSocketImpl: WebSocket }),
    url: url.replace("http", "ws"),
    token: "",
    show: (result) => results.push(result),
    console: { error() {} },
    setTimeout: (go) => setTimeout(() => running && go(), 5),
  };
  const run = new Function(...Object.keys(given), `${source.replace(/^import .*/m, "")}; return client;`);
  const client = run(...Object.values(given));
  afterTest(() => ((running = false), void client.dispose().catch(() => {})));
  return results;
}

/** Another gateway on the same port, whose log of events is a new one. */
async function restart(rig) {
  await rig.gateway.close();
  const listen = { port: Number(new URL(rig.url).port) };
  const next = await startTestGateway({ ...rig.settings, listen }, { clock: rig.clock });
  await until(() => next.gateway.feed.subscribers === 1);
  return { say: speakerOf(next) };
}

test("the manual's graphql-ws client is told once of the gap that a lost database leaves, and goes on", async () => {
  const rig = await start();
  const results = runManualsClient(rig.url);
  await until(() => rig.feed.subscribers === 1);
  const { say } = await restart(rig);
  // The subscriber that has been counted may be the one that is about to be refused.
  await until(async () => (await say("after"), results.at(-1)?.data));
  const refusals = results.filter(({ errors }) => errors?.[0].extensions.code === "BAD_USER_INPUT");
  expect(refusals).toHaveLength(1);
});

test("the manual's graphql-ws client loses nothing and repeats nothing, before its first event or after", async () => {
  const rig = await start();
  const link = await startLink(rig);
  await rig.say("earlier");
  const results = runManualsClient(link.url);
  await until(() => rig.feed.subscribers === 1);

  const cursors = [];
  const say = async () => (await rig.say("text"), cursors.push(await rig.log.latest()));
  for (let round = 0; round < 2; round++) {
    await link.outage(say);
    await say();
    await until(() => results.at(-1)?.data.events.cursor === cursors.at(-1));
  }
  expect(results.map(({ data }) => data.events.cursor)).toEqual(cursors);
});

describeWithRedis("with Redis", () => {
  test("the id that one gateway opens with resumes on another", async () => {
    const one = await startRig({ redis: { url: (await startRedis()).url, timeoutMs: PATIENT_MS } });
    const other = await startTestGateway(one.settings, { clock: one.clock });
    const first = await subscribeBySse(one.url, TEXTS);
    await until(() => first.frames > 0);
    first.stop();
    await speakerOf(one)("missed");
    const headers = { "last-event-id": first.lastEventId };
    expect(await (await subscribeBySse(other.url, TEXTS, { headers })).got(1)).toEqual([{ text: "missed" }]);
  });

  test("a WebSocket still answers queries while there is no cursor to give", async () => {
    const redis = await startRedis();
    const rig = await startRig({ redis: { url: redis.url, timeoutMs: PATIENT_MS } });
    await redis.stop();
    await until(() => !rig.gateway.services.store.status.available);
    const answer = await subscribeByWebSocket(rig.url, "{ __typename }");
    await until(() => answer.ended);
    expect(answer.results).toEqual([{ data: { __typename: "Query" } }]);
  });
});

describeWithBrowser("a browser's EventSource", () => {
  test("as the manual has it, is told once of the gap that a restart leaves, and goes on", async () => {
    const rig = await start();
    const { page } = await openPage(new URL("/healthz", rig.url).href);
    const source = blocksOf("docs/front-end/events.md", "js").find((block) => block.includes("EventSource"));
    await page.evaluate(`window.results = []; const show = (result) => results.push(result); ${source}; 0`);
    await until(() => rig.feed.subscribers === 1);
    await (await restart(rig)).say("after");
    const shown = async () =>
      (await page.evaluate("results")).map(({ errors }) => errors?.[0].extensions.code ?? "event");
    await until(async () => (await shown()).includes("event"));
    expect(await shown()).toEqual(["SHUTTING_DOWN", "BAD_USER_INPUT", "event"]);
  });

  test("as the manual has it, loses nothing and repeats nothing, before its first event or after", async () => {
    const rig = await start();
    const link = await startLink(rig);
    const { page } = await openPage(new URL("/healthz", link.url).href);
    const source = blocksOf("docs/front-end/events.md", "js").find((block) => block.includes("EventSource"));
    await page.evaluate(`window.results = []; const show = (result) => results.push(result); ${source};
      new Promise((opened) => source.addEventListener("open", () => opened()))`);
    const times = async () => (await page.evaluate("results")).map(({ data }) => Date.parse(data.events.at));
    for (const at of [1, 3]) {
      await link.outage(() => rig.say("missed", { at }));
      await rig.say("live", { at: at + 1 });
      await until(async () => (await times()).includes(at + 1));
    }
    expect(await times()).toEqual([1, 2, 3, 4]);
  });
});
