import { mutate } from "../changes/mutations.ts";
import { describeWithRedis, PATIENT_MS } from "../support/redis.ts";
import { codesOf } from "../support/rig.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { until } from "../support/until.ts";
import { ALL_CARDS, cardsIn, cardsOf } from "../umc1000/reads/cards.ts";
import { readiness, startCluster, untilStatus } from "./cluster.ts";

const CHECKED = { headers: { "cache-control": "max-age=0" } };
const ALARMS = `subscription { events(kinds: [ALARM_RAISED]) { ... on AlarmRaised { alarm { userText } } } }`;
const raise = (system, userText) => system.raiseAlarm({ location: { terminal: 3 }, severity: "MINOR", userText });

const outages = {
  "goes away, and comes back empty": { begin: (redis) => redis.stop(), end: (redis) => redis.restart() },
  hangs: { begin: (redis) => redis.hang(), end: (redis) => redis.wake(), timeoutMs: 2000 },
  "is full": {
    begin: (redis) => redis.cli("CONFIG", "SET", "maxmemory", 1),
    end: (redis) => redis.cli("CONFIG", "SET", "maxmemory", 0),
  },
  "is a replica": {
    begin: (redis) => redis.cli("REPLICAOF", "127.0.0.1", redis.port),
    end: (redis) => redis.cli("REPLICAOF", "NO", "ONE"),
  },
};

describeWithRedis("an outage of Redis", () => {
  describe.each(Object.entries(outages))("when it %s", (_, { begin, end, timeoutMs = PATIENT_MS }) => {
    test.each(["later", "at the start"])(
      "%s, reads go on, changes are refused, and the gateway recovers",
      async (when) => {
        const { redis, simulator, system, startGateway } = await startCluster({ redis: { timeoutMs } });
        if (when === "at the start") await begin(redis);
        const gateway = await startGateway();
        await gateway.data(ALL_CARDS);
        if (when === "later") await begin(redis);

        expect(codesOf(await mutate(gateway, "updateTerminal"))).toEqual(["STORE_UNAVAILABLE"]);
        system.insertPlugin({ terminal: 2, shelf: 1, slot: 15 }, 0x7f);
        expect(cardsIn(await gateway.data(ALL_CARDS, CHECKED))).toEqual(cardsOf(system));
        expect(await readiness(gateway)).toEqual({
          code: 200,
          status: "degraded",
          reads: true,
          changes: false,
          store: { kind: "redis", available: false, reason: expect.stringMatching(/^Redis /) },
        });
        expect((await readiness(gateway, "?changes")).code).toBe(503);
        expect(codesOf({ errors: [await (await subscribeBySse(gateway.url, ALARMS)).failure()] })).toEqual([
          "STORE_UNAVAILABLE",
        ]);

        await end(redis);
        await untilStatus(gateway, "ready");
        expect(simulator.changes).toEqual([]);
        expect((await mutate(gateway, "updateTerminal")).operation.outcome).toBe("APPLIED");
        expect(simulator.changes).toHaveLength(1);
      },
    );
  });

  test("a subscriber waits out a hang and misses nothing, and is told when the log is lost", async () => {
    const { redis, system, startGateway } = await startCluster({
      device: { pollSeconds: 1 },
      redis: { timeoutMs: 2000 },
    });
    const gateway = await startGateway();
    await until(async () => (await redis.cli("EXISTS", "umc:{events}:baseline:elm")) === "1");
    const subscriber = await subscribeBySse(gateway.url, ALARMS);
    redis.hang();
    await untilStatus(gateway, "degraded");
    raise(system, "Door");
    redis.wake();
    expect(await subscriber.got(1)).toEqual([{ alarm: { userText: "Door" } }]);
    await redis.cli("FLUSHALL");
    expect((await subscriber.failure()).message).toContain("another log");
    expect(subscriber.events).toHaveLength(1);
  });

  test("a stop does not wait for a Redis that hangs", async () => {
    const { redis, startProcess } = await startCluster({ device: { pollSeconds: 1 }, redis: { timeoutMs: 600_000 } });
    const gateway = await startProcess();
    redis.hang();
    expect(await gateway.stop()).toBe(0);
  });
});
