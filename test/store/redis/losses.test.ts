import { describeWithRedis, openStore, startProxy, startRedis } from "../../support/redis.ts";
import { until } from "../../support/until.ts";
import { intent } from "../store-contract.ts";

const ERROR = 50;
const record = (id) => `umc:{operations}:record:${id}`;
const outcomeIn = async (redis, id) => /"outcome":"(\w+)"/.exec(await redis.cli("HGET", record(id), "record"))?.[1];
const lossesLogged = ({ logs }) => logs.filter(({ level, msg }) => level === ERROR && /has lost/.test(msg)).length;

async function finish(store, id, outcome = "APPLIED") {
  const { operation } = await store.operations.begin(intent(id));
  return store.operations.update({ ...operation, outcome });
}

/** Once a gateway has had an answer from Redis, it has heard all that Redis announced before. */
const inStep = (store) => store.operations.get("none");

describeWithRedis("when Redis loses operations", () => {
  test.each(["APPLIED", "FAILED", "ACCEPTED"])(
    "an outcome of %s is put back where a failover has kept only the intent",
    async (outcome) => {
      const redis = await startRedis();
      const store = await openStore(redis);
      const { operation } = await store.operations.begin(intent("a"));
      await redis.cli("SAVE");
      await store.operations.update({ ...operation, outcome });
      await redis.stop();
      await store.isDown();
      await redis.restart();
      await until(async () => (await outcomeIn(redis, "a")) === outcome, 10_000);
      expect((await (await openStore(redis)).operations.get("a")).outcome).toBe(outcome);
      expect([lossesLogged(store), store.operations.counts]).toEqual([1, { losses: 1, restored: 1 }]);
    },
  );

  test("an outcome replaces the UNKNOWN that a gateway which never knew it has written, and that is told", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const store = await openStore(proxy);
    const told = [];
    store.operations.onAbandoned(({ outcome }) => told.push(outcome));
    const { operation } = await store.operations.begin(intent("a"));
    await redis.cli("SAVE");
    await store.operations.update({ ...operation, outcome: "APPLIED" });
    proxy.part();
    await redis.restart();
    await redis.cli("ZADD", "umc:{operations}:running", 0, "a");
    const newcomer = await openStore(redis);
    expect((await newcomer.operations.get("a")).outcome).toBe("UNKNOWN");
    proxy.mend();
    await until(() => told.length > 0, 10_000);
    expect([told, (await newcomer.operations.get("a")).outcome]).toEqual([["APPLIED"], "APPLIED"]);
  });

  test("a key is still taken, at once, on a gateway that only heard of it", async () => {
    const redis = await startRedis();
    const [store, other] = [await openStore(redis), await openStore(redis)];
    const applied = await finish(store, "a");
    await store.close();
    await inStep(other);
    await redis.cli("FLUSHALL");
    expect(await other.operations.begin(intent("a"))).toEqual({ isNew: false, operation: applied });
    expect([lossesLogged(other), other.operations.counts]).toEqual([1, { losses: 1, restored: 1 }]);
  });

  test("the audit trail comes back unasked, with what was done before a gateway started or while it was cut off", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const first = await openStore(redis);
    const before = await finish(first, "before");
    const survivor = await openStore(proxy);
    proxy.part();
    await survivor.isDown();
    const meanwhile = await finish(first, "meanwhile", "UNKNOWN");
    await first.close();
    let read = false;
    proxy.onCommand = (text) => (read ||= text.includes(record("meanwhile")));
    proxy.mend();
    await until(() => read, 10_000);
    await inStep(survivor);

    await redis.cli("FLUSHALL");
    await until(async () => (await redis.cli("ZCARD", "umc:{operations}:trail")) === "2", 10_000);
    expect(await (await openStore(redis)).operations.list({ limit: 5 })).toEqual([meanwhile, before]);
  });

  test("what an older release has written, and has not announced, is put back too", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const store = await openStore(proxy);
    let reads = 0;
    proxy.onCommand = (text) => (reads += Number(text.includes(record("unasked"))));
    for (const [id, position] of [
      ["asked", Date.now() * 1000],
      ["unasked", Date.now() * 1000 + 1],
    ]) {
      const text = JSON.stringify(intent(id, { outcome: "APPLIED" }));
      await redis.cli("HSET", record(id), "format", 1, "position", position, "record", text, "state", "settled");
      await redis.cli("PEXPIRE", record(id), 86_400_000);
      if (id === "unasked") await redis.cli("ZADD", "umc:{operations}:trail", position, id);
    }
    await store.operations.get("asked");
    await until(() => reads > 0, 10_000);
    await inStep(store);
    await redis.cli("FLUSHALL");
    for (const id of ["asked", "unasked"]) expect((await store.operations.begin(intent(id))).isNew).toBe(false);
  });

  test("a key that was used again before it could be put back is logged as an error, and counted", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const store = await openStore(proxy);
    await redis.cli("SAVE");
    await finish(store, "a");
    proxy.part();
    await redis.restart();
    await finish(await openStore(redis), "a");
    proxy.mend();
    const twice = await until(() => store.logs.find(({ msg }) => msg.includes("used again")), 10_000);
    expect([twice, store.operations.counts.losses]).toMatchObject([{ level: ERROR, lost: { outcome: "APPLIED" } }, 1]);
  });

  test("one that expires by the shorter retention that it was written with is no loss", async () => {
    const redis = await startRedis();
    const earlier = await openStore(redis, { retentionDays: 1 });
    await earlier.operations.begin(intent("a", { requestedAt: Date.now() - 86_400_000 + 30_000 }));
    await earlier.close();
    const store = await openStore(redis, { retentionDays: 90 });
    await redis.cli("PEXPIRE", record("a"), 0);
    expect([await store.operations.get("a"), lossesLogged(store)]).toEqual([undefined, 0]);
  });

  test("each gateway logs and counts each flush once, even with nothing to put back", async () => {
    const redis = await startRedis();
    const stores = [await openStore(redis), await openStore(redis)];
    for (const round of [1, 2]) {
      await redis.cli("FLUSHALL");
      await until(
        () => stores.every(({ logs }) => logs.filter(({ restored }) => restored === 0).length === round),
        10_000,
      );
      expect(stores.map((store) => [lossesLogged(store), store.operations.counts.losses])).toEqual([
        [round, round],
        [round, round],
      ]);
    }
  });

  test("a restart that loses nothing, and an operation that expires, are no loss", async () => {
    const redis = await startRedis({ appendonly: "yes", appendfsync: "always" });
    const store = await openStore(redis, { retentionDays: 1 });
    await finish(store, "a");
    await store.operations.begin(intent("old", { requestedAt: Date.now() - 86_400_000 + 50 }));
    await redis.stop();
    await store.isDown();
    await redis.restart();
    await store.isUp();
    await until(async () => (await store.operations.get("old")) === undefined);
    await store.operations.recovery.check();
    expect([lossesLogged(store), store.operations.counts]).toEqual([0, { losses: 0, restored: 0 }]);
  });
});
