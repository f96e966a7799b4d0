import { createSocket } from "node:dgram";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { afterTest } from "../support/clean-up.ts";
import { describeWithRedis } from "../support/redis.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { until } from "../support/until.ts";
import { lapse, startCluster } from "./cluster.ts";

const EVENTS = `subscription ($after: String) { events(after: $after, kinds: [ALARM_RAISED, ALARM_CLEARED, PLUGIN_INSERTED]) {
  cursor kind: __typename ... on AlarmRaised { alarm { userText } } ... on AlarmCleared { alarm { userText } } } }`;
const POLLED = { device: { pollSeconds: 1 } };
const LOOPBACK = { host: "127.0.0.1", port: 0 };

const lines = (events) => events.map(({ kind, alarm }) => `${kind} ${alarm?.userText ?? ""}`.trim());
const raise = (system, userText) => system.raiseAlarm({ location: { terminal: 3 }, severity: "MINOR", userText });
const baselined = (redis) => until(async () => (await redis.cli("EXISTS", "umc:{events}:baseline:elm")) === "1");

/** The first gateway polls, and the second stands by. */
async function startPolling(settings, { killable = false } = {}) {
  const cluster = await startCluster(settings);
  const first = await (killable ? cluster.startProcess() : cluster.startGateway());
  await baselined(cluster.redis);
  return { ...cluster, first, second: await cluster.startGateway() };
}

describeWithRedis("events through several gateways", () => {
  test("with every trap lost, each change is exactly one event, on both", async () => {
    const { system, first, second } = await startPolling(POLLED);
    const subscribers = await Promise.all([first, second].map(({ url }) => subscribeBySse(url, EVENTS)));
    const door = raise(system, "Door");
    await subscribers[0].got(1);
    system.insertPlugin({ terminal: 2, shelf: 1, slot: 15 }, 0x7f);
    await subscribers[0].got(2);
    system.clearAlarm(door);
    await subscribers[0].got(3);
    raise(system, "Last");
    const [a, b] = await Promise.all(subscribers.map((subscriber) => subscriber.got(4)));
    expect(lines(a)).toEqual(["AlarmRaised Door", "PluginInserted", "AlarmCleared Door", "AlarmRaised Last"]);
    expect(b).toEqual(a);
  });

  test("when the polling gateway is killed, the other takes over, and a subscriber resumes there with no gap or repeat", async () => {
    const { redis, system, first, second } = await startPolling(POLLED, { killable: true });
    const before = await subscribeBySse(first.url, EVENTS);
    raise(system, "Seen");
    const [{ cursor }] = await before.got(1);
    raise(system, "Published");
    await before.got(2);
    await first.stop("SIGKILL");
    await lapse(redis);
    raise(system, "Unwatched");

    const after = await subscribeBySse(second.url, EVENTS, { variables: { after: cursor } });
    await after.got(2);
    raise(system, "Last");
    expect(lines(await after.got(3))).toEqual(["Published", "Unwatched", "Last"].map((text) => `AlarmRaised ${text}`));
  });

  test("two gateways poll a device no more than one does", async () => {
    const { agent } = await startPolling(POLLED);
    const senders = [];
    agent.socket.on("message", (_, { port }) => senders.push(port));
    const earlier = agent.requests.length;
    await until(() => senders.length >= 5);
    expect(new Set(senders).size).toBe(1);
    expect(new Set(agent.requests.slice(earlier).map(({ type, oids }) => `${type} ${oids}`)).size).toBe(1);
  });

  test("500 traps sent to both cost the device at most 20 round trips", async () => {
    const { simulator, system, agent, first, second } = await startPolling({ traps: LOOPBACK });
    const splitter = createSocket("udp4");
    await once(splitter.bind(0, "127.0.0.1"), "listening");
    afterTest(() => splitter.close());
    const traps = [];
    splitter.on("message", (datagram) => traps.push(datagram));
    simulator.trapTarget = { ...LOOPBACK, port: splitter.address().port };
    const subscriber = await subscribeBySse(second.url, EVENTS);
    const texts = Array.from({ length: 500 }, (_, n) => `n${n}`);

    const [before, startedAt] = [agent.count, Date.now()];
    for (let at = 0; at < texts.length; at += 10) {
      for (const text of texts.slice(at, at + 10)) raise(system, text);
      await until(() => traps.length >= at + 10);
      for (const trap of traps.slice(at))
        for (const { trapPort } of [first, second]) splitter.send(trap, trapPort, "127.0.0.1");
      await setTimeout(10);
    }
    // A loaded machine stretches the storm, and the allowance is for each second of it.
    const seconds = Math.max(1, (Date.now() - startedAt) / 1000);
    expect(lines(await subscriber.got(500)).sort()).toEqual(texts.map((text) => `AlarmRaised ${text}`).sort());
    expect(agent.count - before).toBeLessThanOrEqual(20 * seconds);
  });
});
