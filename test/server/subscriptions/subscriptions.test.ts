import { once } from "node:events";
import { SignJWT } from "jose";
import WebSocket from "ws";
import { atRest, EMPTY_SLOT, POLL_MS } from "../../events/polled.ts";
import { describeWithBrowser, openPage } from "../../support/browser.ts";
import { afterTest } from "../../support/clean-up.ts";
import { startTestDemo } from "../../support/demo.ts";
import { speakerOf, textsOf } from "../../support/events.ts";
import { startRig } from "../../support/rig.ts";
import { subscribeBySse, subscribeByWebSocket } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";

const secret = "0123456789abcdef0123456789abcdef";
const tokens = [
  { name: "noc", token: "noc", role: "viewer" },
  { name: "local", token: "local", role: "viewer", devices: ["oak"] },
];
const auth = { tokens, jwt: { secret } };
const watched = { terminals: 3, device: { pollSeconds: POLL_MS / 1000 } };
const TEXTS = "subscription($after: String) { events(after: $after) { cursor ... on SoftwareMessage { text } } }";

async function start(settings = {}) {
  const rig = await startRig({ systems: { elm: watched, oak: watched }, ...settings });
  const { feed, services } = rig.gateway;
  await atRest(rig.gateway);
  return {
    ...rig,
    feed,
    log: services.store.events,
    poll: () => (rig.clock.advance(POLL_MS), atRest(rig.gateway)),
    say: speakerOf(rig),
  };
}

describe.each([
  ["server-sent events", subscribeBySse],
  ["graphql-ws", subscribeByWebSocket],
])("over %s", (_, subscribeTo) => {
  async function open(rig, query, options = undefined) {
    const before = rig.feed.subscribers;
    const subscriber = await subscribeTo(rig.url, query, options);
    await until(() => rig.feed.subscribers > before || subscriber.ended);
    return subscriber;
  }

  test("a subscription whose field is skipped is the caller's mistake", async () => {
    const rig = await start();
    const subscriber = await open(rig, "subscription { events @skip(if: true) { cursor } }");
    expect((await subscriber.failure()).extensions.code).toBe("GRAPHQL_VALIDATION_FAILED");
    expect(rig.logs.filter(({ level }) => level >= 50)).toEqual([]);
  });

  test("an alarm keeps its description and TL1 text after it has cleared", async () => {
    const rig = await start();
    const alarm = "alarm { id severity description tl1 terminal { name } }";
    const query = `subscription { events(kinds: [ALARM_RAISED, ALARM_CLEARED]) {
      __typename at device { name } ... on AlarmRaised { ${alarm} } ... on AlarmCleared { ${alarm} } } }`;
    const subscriber = await open(rig, query);
    const door = rig.system.raiseAlarm({ location: { terminal: 2 }, number: 40 });
    await rig.poll();
    await subscriber.got(1);
    rig.system.clearAlarm(door);
    await rig.poll();
    const [raised, cleared] = await subscriber.got(2);
    expect(raised).toMatchObject({ __typename: "AlarmRaised", device: { name: "elm" }, alarm: { tl1: door.tl1 } });
    expect(raised.alarm.description).toEqual(expect.any(String));
    expect(cleared).toMatchObject({ __typename: "AlarmCleared", alarm: raised.alarm });
    expect(Date.parse(cleared.at) - Date.parse(raised.at)).toBeGreaterThanOrEqual(POLL_MS - 1);
  });

  test("a filter and a token's scope each narrow what arrives", async () => {
    const rig = await start({ auth });
    const ask = (args, token) => open(rig, `subscription { events${args} { __typename device { name } } }`, { token });
    const scoped = await ask("(kinds: [ALARM_RAISED, SOFTWARE_MESSAGE])", "local");
    const severe = await ask('(device: "elm", severities: [CRITICAL])', "noc");
    for (const { system } of Object.values(rig.simulators))
      system.raiseAlarm({ location: { terminal: 3 }, severity: "MINOR" });
    await rig.poll();
    rig.system.raiseAlarm({ location: { terminal: 3 }, severity: "CRITICAL" });
    await rig.poll();
    await rig.say("last", { device: "oak" });
    await rig.say("last");
    const lines = async (subscriber, count) =>
      (await subscriber.got(count)).map((one) => `${one.device.name} ${one.__typename}`);
    expect(await lines(scoped, 2)).toEqual(["oak AlarmRaised", "oak SoftwareMessage"]);
    expect(await lines(severe, 3)).toEqual(["elm TerminalStatusChanged", "elm AlarmRaised", "elm SoftwareMessage"]);

    const refusal = async (name) => (await (await ask(`(device: "${name}")`, "local")).failure()).message;
    expect(await refusal("elm")).toBe("There is no device of that name");
    expect(await refusal("ash")).toBe("There is no device of that name");
  });

  test("`after` resumes with no gap and no repeat", async () => {
    const rig = await start();
    const first = await open(rig, TEXTS);
    const texts = Array.from({ length: 500 }, (_, n) => `${n}`);
    for (const text of texts.slice(0, 450)) await rig.say(text);
    const { cursor } = (await first.got(450))[9];
    const second = await open(rig, TEXTS, { variables: { after: cursor } });
    for (const text of texts.slice(450)) await rig.say(text);
    expect(textsOf(await second.got(490))).toEqual(texts.slice(10));
  });

  test("a cursor from before a restart is refused", async () => {
    const [earlier, rig] = [await start(), await start()];
    const subscriber = await subscribeTo(rig.url, TEXTS, { variables: { after: await earlier.log.latest() } });
    expect(await subscriber.failure()).toMatchObject({
      message: expect.stringContaining("another log"),
      extensions: { code: "BAD_USER_INPUT" },
    });
    expect(rig.feed.subscribers).toBe(0);
  });

  test("an event of a newer format ends the subscription just before it", async () => {
    const rig = await start();
    const subscriber = await open(rig, TEXTS);
    await rig.say("known");
    await rig.say("newer", { format: 99 });
    const { extensions } = await subscriber.failure();
    expect(textsOf(subscriber.events)).toEqual(["known"]);
    expect(extensions).toEqual({ code: "NOT_SUPPORTED", cursor: subscriber.events[0].cursor });
  });

  test("an unexpected error is masked, and the subscription goes on", async () => {
    const rig = await start();
    const subscriber = await open(rig, TEXTS);
    await rig.say({ secret: 1 });
    await rig.say("next");
    expect(textsOf(await subscriber.got(1))).toEqual(["next"]);
    expect(subscriber.errors.map(({ message }) => message)).toEqual(["Unexpected error."]);
  });

  test("a subscription needs a token, and ends when it expires", async () => {
    const rig = await start({ auth });
    const stranger = await open(rig, TEXTS, { token: "wrong" });
    expect((await stranger.failure())?.extensions.code ?? stranger.closed.reason).toMatch(/^UNAUTHENTICATED/);

    const claims = { sub: "ann", role: "viewer", exp: Math.floor(rig.clock.now() / 1000) + 10 };
    const token = await new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(Buffer.from(secret));
    const subscriber = await open(rig, TEXTS, { token });
    await rig.say("in time");
    const [{ cursor }] = await subscriber.got(1);
    rig.clock.advance(10_000);
    await rig.say("too late");
    expect((await subscriber.failure()).extensions).toEqual({ code: "UNAUTHENTICATED", cursor });
    expect(subscriber.events).toHaveLength(1);
  });

  test("one caller has only so many subscriptions, and gets back the place of one that it leaves", async () => {
    const rig = await start({ auth, limits: { subscriptions: 1 } });
    const first = await open(rig, TEXTS, { token: "noc" });
    const refused = await subscribeTo(rig.url, TEXTS, { token: "noc" });
    expect((await refused.failure()).extensions).toEqual({ code: "LIMIT_EXCEEDED", limit: "subscriptions" });
    first.stop();
    await until(() => rig.feed.subscribers === 0);
    for (const token of ["noc", "local"]) expect((await open(rig, TEXTS, { token })).ended).toBe(false);
  });

  test("a subscriber that stops reading is dropped with a cursor to resume from", async () => {
    const rig = await start({ systems: { elm: {} } });
    const subscriber = await open(rig, TEXTS);
    subscriber.pause();
    const count = 300;
    for (let n = 0; n < count; n++) await rig.say(`${n} `.padEnd(100_000));
    await until(() => (rig.clock.advance(20_000), rig.feed.subscribers === 0));
    subscriber.resume();
    const { code, cursor } = (await subscriber.failure()).extensions;
    expect(code).toBe("LIMIT_EXCEEDED");
    expect(subscriber.events.length).toBeLessThan(count / 2);
    const resumed = await open(rig, TEXTS, { variables: { after: cursor } });
    const all = [...subscriber.events, ...(await resumed.got(count - subscriber.events.length))];
    expect(all.map(({ text }) => parseInt(text))).toEqual([...Array(count).keys()]);
  });

  test("a stop ends subscriptions without waiting", async () => {
    const rig = await start();
    const subscriber = await open(rig, TEXTS);
    const cursor = await rig.log.latest();
    await rig.gateway.close();
    const ending = (await subscriber.failure())?.extensions ?? subscriber.closed;
    expect([
      { code: "SHUTTING_DOWN", cursor },
      { code: 1001, reason: "The gateway is stopping" },
    ]).toContainEqual(ending);
  });
});

test("200 subscribers cost the device and the log what one does, and see the card that was inserted", async () => {
  const costOf = async (count) => {
    const rig = await start({ systems: { elm: { device: { pollSeconds: 30, trustMs: 3_600_000 } } } });
    const query = `subscription { events { ... on PluginInserted { plugin { serialNumber status } } } }`;
    const subscribers = await Promise.all(Array.from({ length: count }, () => subscribeBySse(rig.url, query)));
    await rig.data(`{ system(name: "elm") { plugin(terminal: 1, shelf: 1, slot: 6) { serialNumber status } } }`);
    const read = jest.spyOn(rig.log, "read");
    const { serialNumber } = rig.system.insertPlugin({ ...EMPTY_SLOT, terminal: 1, slot: 6 }, 0x7f);
    rig.system.setPluginStatus({ terminal: 1, shelf: 1, slot: 6 }, "FAILED");
    const { roundTrips } = await rig.counting(async () => {
      await rig.poll();
      for (const one of subscribers)
        expect((await one.got(2))[1]).toEqual({ plugin: { serialNumber, status: "FAILED" } });
    });
    return { roundTrips, reads: read.mock.calls.length };
  };
  expect(await costOf(200)).toEqual(await costOf(1));
});

test("a subscription whose caller accepts no stream is refused, and keeps no place", async () => {
  const rig = await start();
  const headers = { "content-type": "application/json", accept: "application/json" };
  const response = await fetch(rig.url, { method: "POST", headers, body: JSON.stringify({ query: TEXTS }) });
  expect(response.status).toBe(406);
  await until(() => rig.feed.subscribers === 0);
});

/** A socket that speaks graphql-ws's messages as it is told to. `send` writes them all in one packet. */
async function openSocket(url) {
  const socket = new WebSocket(url.replace("http", "ws"), "graphql-transport-ws");
  afterTest(() => socket.terminate());
  const [[{ socket: stream }]] = await Promise.all([once(socket, "upgrade"), once(socket, "open")]);
  const send = (...messages) => {
    stream.cork();
    for (const message of messages) socket.send(JSON.stringify(message));
    stream.uncork();
  };
  send({ type: "connection_init" });
  await once(socket, "message");
  return { socket, send };
}

describe("a WebSocket", () => {
  const ask = async (rig, query, options = undefined) => {
    const answer = await subscribeByWebSocket(rig.url, query, options);
    await until(() => answer.ended);
    return answer;
  };

  test("answers queries as HTTP does", async () => {
    const rig = await startRig();
    const { results } = await ask(rig, `{ device(name: "elm") { agentName } }`);
    expect(results).toMatchObject([
      { data: { device: { agentName: "Central Office" } }, extensions: { cost: { roundTrips: 1 } } },
    ]);
    for (const bad of ["{", "{ nothing }", "query A { __typename } query B { __typename }"]) {
      expect((await ask(rig, bad)).errors).toMatchObject([
        { extensions: { code: (await rig.query(bad)).errors[0].extensions.code } },
      ]);
    }
  });

  test("takes all of its subscriptions with it, even where an id was used twice", async () => {
    const rig = await start();
    const { socket, send } = await openSocket(rig.url);
    const subscribe = { type: "subscribe", id: "1", payload: { query: TEXTS } };
    send(subscribe, { type: "complete", id: "1" }, subscribe);
    await until(() => rig.feed.subscribers > 0);
    socket.terminate();
    await until(() => rig.feed.subscribers === 0);
  });

  test("is not listened to while it leaves its answers unread", async () => {
    const rig = await startRig();
    const sent = jest.spyOn(WebSocket.prototype, "send");
    afterTest(() => sent.mockRestore());
    const { socket, send } = await openSocket(rig.url);
    const served = sent.mock.contexts.find((one) => one !== socket);
    let pongs = 0;
    socket.on("message", () => pongs++).pause();
    const [count, bytes] = [60, 1_000_000];
    for (let at = 0; at < count; at++) send({ type: "ping", payload: { text: "x".repeat(bytes) } });
    await until(() => served.isPaused || socket.bufferedAmount === 0);
    expect(served.bufferedAmount).toBeLessThan(10 * bytes);
    socket.resume();
    await until(() => pongs === count);
  });

  test("gets no more pongs while it leaves its answers unread", async () => {
    const rig = await startRig();
    const sent = jest.spyOn(WebSocket.prototype, "send");
    afterTest(() => sent.mockRestore());
    const { socket } = await openSocket(rig.url);
    const served = sent.mock.contexts.find((one) => one !== socket);
    socket.ping();
    await once(socket, "pong");
    socket.pause();
    served.send(Buffer.alloc(30_000_000));
    const unread = served.bufferedAmount;
    socket.ping();
    await once(served, "ping");
    expect(served.bufferedAmount).toBe(unread);
  });

  test("is closed by a message over the limit", async () => {
    const rig = await startRig({ limits: { bodyBytes: 1000 } });
    expect((await ask(rig, "{ __typename }".padEnd(1001))).closed.code).toBe(1009);
  });

  test.each([{ origin: "https://other.example" }, { host: "other.example" }])(
    "with no auth refuses %j",
    async (headers) => {
      expect((await ask(await startRig(), "{ __typename }", { headers })).closed.reason).toContain("403");
    },
  );

  test.each([{ origin: "https://other.example" }, { host: "other.example" }])(
    "with %j needs a token, even where others need none",
    async (headers) => {
      const rig = await startRig({ auth: { tokens: tokens.slice(0, 1), anonymous: "viewer" } });
      expect((await ask(rig, "{ __typename }", { headers })).closed).toMatchObject({
        code: 4403,
        reason: expect.stringMatching(/^FORBIDDEN/),
      });
      expect((await ask(rig, "{ __typename }", { headers, token: "noc" })).results).toEqual([
        { data: { __typename: "Query" } },
      ]);
    },
  );
});

describeWithBrowser("GraphiQL", () => {
  test("shows the demo's alarms as they arrive", async () => {
    const demo = await startTestDemo();
    const { page } = await openPage(demo.url);
    await page.locator(".graphiql-tab-button", { hasText: "LiveAlarms" }).click();
    await page.locator(".graphiql-query-editor").getByText("ALARM_RAISED").waitFor();
    const standing = page.waitForResponse((response) => response.headers()["content-type"] === "text/event-stream");
    await page.locator(".graphiql-execute-button").click();
    await standing;
    const shown = page.locator(".graphiql-response").getByText(/Alarm(Raised|Cleared)/);
    await until(async () => (demo.clock.advance(200), (await shown.count()) > 0));
    expect(await shown.first().innerText()).toMatch(/Alarm/);
  });
});
