import { join } from "node:path";
import Sqlite from "libsql";
import pg from "pg";
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { startCommand, writeConfig } from "../support/process.ts";
import { describeWithRedis, PATIENT_MS, startRedis } from "../support/redis.ts";
import { clientOf, startTestGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { hooksOf, metricsOf, startHooked } from "../webhooks/hooked.ts";
import { startReceiver, subscriptionFile } from "../webhooks/receiver.ts";
import { lapse } from "./cluster.ts";

const ALARMS = "subscription { events(kinds: [ALARM_RAISED]) { ... on AlarmRaised { alarm { userText } } } }";
const LOGGED = "{ eventHistory(where: { kinds: [ALARM_RAISED] }) { nodes { cursor } } }";

/** Gateways in processes of their own. Each posts to a path of its own, by which the one that delivers is known. */
async function startProcesses(count, stores, afterKill = async () => {}) {
  const receiver = await startReceiver();
  const simulator = await startSimulator({ terminals: 1, shelves: 1 });
  afterTest(() => simulator.close());
  const elm = { name: "elm", host: "127.0.0.1", port: simulator.port, community: "public", writable: true };
  const devices = [{ ...elm, pollSeconds: 1, timeoutMs: PATIENT_MS }];
  const running = new Map();
  let started = 0;
  async function start() {
    const path = `/umc/${started++}`;
    const url = new URL(path, receiver.webhook.url).href;
    const webhooks = [{ ...receiver.webhook, url, subscription: subscriptionFile(ALARMS) }];
    const file = writeConfig({ listen: { port: 0 }, ...stores, devices, webhooks });
    running.set(path, await startCommand(["serve", "--config", file]));
  }
  await Promise.all(Array.from({ length: count }, start));
  const any = () => [...running.values()][0];
  return {
    receiver,
    running,
    start,
    any,
    raise: (userText) => simulator.system.raiseAlarm({ location: { terminal: 1 }, severity: "MINOR", userText }),
    postOf: (text) => until(() => receiver.posts.findLast(({ data }) => data.events.alarm.userText === text)),
    async kill(path) {
      await running.get(path).stop("SIGKILL");
      running.delete(path);
      await afterKill();
    },
  };
}

/** `lockPlace` keeps the place from being stored, and gives the function that lets it be. */
async function expectEveryEventThroughKills(gateways, { hasBaseline, lockPlace }) {
  const { receiver, running, raise, postOf, kill, start, any } = gateways;
  const caughtUp = () => until(async () => (await metricsOf(any())).backlog_events === 0);
  await until(hasBaseline);

  // Before the post, in the receiver's outage.
  receiver.stop();
  raise("Before");
  const [failing] = await until(() => [...running].find(([, { logs }]) => logs.some(({ webhook }) => webhook)));
  await kill(failing);
  raise("Waiting");
  receiver.reply = (response, { data }) => data.events.alarm.userText === "Waiting" || response.end();
  await Promise.all([receiver.start(), start()]);

  // While it waits for the reply.
  const waiting = await postOf("Waiting");
  receiver.reply = (response, { data }) => data.events.alarm.userText === "Answered" || response.end();
  await kill(waiting.path);
  raise("Answered");
  await start();

  // After the 2xx.
  const answered = await postOf("Answered");
  const unlock = await lockPlace();
  const { deliveries_total: before } = await metricsOf(running.get(answered.path));
  receiver.answerWith(200);
  answered.response.end();
  await until(async () => (await metricsOf(running.get(answered.path))).deliveries_total > before);
  await kill(answered.path);
  await unlock();
  raise("After");
  if (running.size === 0) await start();
  await postOf("After");
  await caughtUp();

  const seen = receiver.posts.map(({ id, cursor, data }) => ({ id, cursor, text: data.events.alarm.userText }));
  const firsts = seen.filter(({ text }, at) => text !== seen[at - 1]?.text);
  expect(firsts.map(({ text }) => text)).toEqual(["Before", "Waiting", "Answered", "After"]);
  for (const text of ["Waiting", "Answered"]) expect(seen.filter((one) => one.text === text).length).toBeGreaterThan(1);
  for (const one of seen) expect(one).toEqual(firsts.find(({ text }) => text === one.text));
  expect(new Set(firsts.map(({ id }) => id)).size).toBe(4);
  const logged = (await clientOf(any().url).data(LOGGED)).eventHistory.nodes;
  expect(firsts.map(({ cursor }) => ({ cursor }))).toEqual(logged.toReversed());
}

test("alone on SQLite, every event arrives in order through an outage and a kill at each step", async () => {
  const stateDir = scratchFolder();
  const gateways = await startProcesses(1, { stateDir });
  const db = new Sqlite(join(stateDir, "gateway.db"), { timeout: PATIENT_MS });
  afterTest(() => db.close());
  await expectEveryEventThroughKills(gateways, {
    hasBaseline: () => db.prepare("select device from baselines").all().length > 0,
    lockPlace: () => (db.exec("begin immediate"), () => db.exec("rollback")),
  });
});

describeWithPostgres("two gateways with a webhook, on PostgreSQL", () =>
  describeWithRedis("and Redis", () => {
    async function startStores() {
      const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
      return {
        postgres,
        redis,
        stores: { database: postgres.settings, redis: { url: redis.url, timeoutMs: 600_000 } },
      };
    }

    test("get every event there in order through an outage and a kill at each step", async () => {
      const { postgres, redis, stores } = await startStores();
      await expectEveryEventThroughKills(await startProcesses(2, stores, () => lapse(redis)), {
        hasBaseline: async () => (await postgres.query("select device from baselines")).length > 0,
        async lockPlace() {
          const client = new pg.Client(postgres.url).on("error", () => {});
          await client.connect();
          await client.query("begin; select name from webhooks for update");
          return () => client.end();
        },
      });
    });

    /** The first has the lease. Each has a clock of its own, and one whose clock stands still is as good as paused. */
    async function startPair(settingsOfSecond = (_first) => ({})) {
      const { postgres, redis, stores } = await startStores();
      const first = await startHooked({}, stores);
      await first.say("begun");
      await first.caughtUp();
      await first.gateway.services.store.coordinator.lease(["{webhook}tickets"], 600_000);
      const webhooks = [{ ...first.webhook, url: `${first.webhook.url}/second` }];
      const second = await startTestGateway({ ...first.settings, webhooks, ...settingsOfSecond(first) });
      const posted = () =>
        first.receiver
          .texts()
          .map((text, at) => `${first.receiver.posts[at].path} ${text}`)
          .slice(1);
      return { postgres, redis, first, second: { ...second, ...hooksOf(second) }, posted };
    }

    test("post one at a time, and one that was paused does not move the place back", async () => {
      const { redis, first, second, posted } = await startPair();
      const { receiver } = first;
      receiver.hold();
      for (const text of ["one", "two"]) await first.say(text);
      const [, held] = await receiver.got(2);
      expect(await metricsOf(second)).toMatchObject({ backlog_events: 2, deliveries_total: 0 });
      receiver.answerWith(200);
      await lapse(redis);
      await second.passTimeUntil(async () => (await second.status()).backlog === 0, 100);
      const place = await second.places.placeOf("tickets");

      held.response.end();
      await until(() => first.gateway.webhooks.byName.get("tickets").courier.place === place);
      expect(await second.places.placeOf("tickets")).toBe(place);
      expect(posted()).toEqual(["/umc one", "/umc/second one", "/umc/second two"]);
    });

    test("tell of a database that has been replaced, even through one that has never delivered", async () => {
      const { postgres, first, second, posted } = await startPair();
      const { store } = second.gateway.services;
      await first.gateway.close();
      await postgres.query("drop schema public cascade; create schema public; grant all on schema public to public");
      await second.passTimeUntil(() => store.history.backAt > 0 && store.status.available, 100);
      await second.say("new");
      await second.passTimeUntil(() => posted().includes("/umc/second new"), 100);
      expect(posted()).toEqual(["/umc/second EVENTS_MISSED", "/umc/second new"]);
    });

    test("leave an event to the one that has its device, and tell of it if neither has", async () => {
      const { redis, first, second, posted } = await startPair(({ settings: { devices } }) => ({
        devices: [...devices, { ...devices[0], name: "oak", community: "oak" }],
      }));
      const standsBack = ({ gateway }) => until(() => !gateway.webhooks.byName.get("tickets").courier.lease.isHeld);
      await first.say("oak's", { device: "oak" });
      await first.say("ash's", { device: "ash" });
      await standsBack(first);
      await lapse(redis);
      await second.passTimeUntil(() => posted().length > 0, 100);
      await standsBack(second);
      await lapse(redis);
      await second.passTimeUntil(() => posted().length > 1);
      expect(posted()).toEqual(["/umc/second oak's", "/umc/second SOFTWARE_MESSAGE"]);
    });
  }),
);
