import { describeWithRedis, openStore, startProxy, startRedis } from "../../support/redis.ts";
import { until } from "../../support/until.ts";
import { intent } from "../store-contract.ts";

const DAY_MS = 86_400_000;
const unavailable = { code: "STORE_UNAVAILABLE" };
const record = (id) => `umc:{operations}:record:${id}`;

describeWithRedis("operations on Redis", () => {
  test("one whose gateway has fallen silent becomes UNKNOWN once, until the gateway tells what happened", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const [silent, alive, third] = [await openStore(proxy), await openStore(redis), await openStore(redis)];
    const told = [];
    for (const store of [silent, alive, third]) store.operations.onAbandoned(({ id }) => told.push(id));
    await alive.operations.begin(intent("older"));
    const { operation } = await silent.operations.begin(intent("a"));
    proxy.part();

    await until(() => told.length > 0);
    expect(await redis.cli("HGET", record("a"), "record")).toContain('"outcome":"UNKNOWN"');
    expect(await third.operations.begin(intent("a"))).toMatchObject({
      isNew: false,
      operation: { outcome: "UNKNOWN" },
    });
    expect((await third.operations.list({ limit: 5 })).map(({ outcome }) => outcome)).toEqual(["UNKNOWN", "RUNNING"]);

    proxy.mend();
    await silent.isUp();
    const applied = { ...operation, outcome: "APPLIED" };
    expect(await silent.operations.update(applied)).toBe(applied);
    expect(await alive.operations.get("a")).toEqual(applied);
    expect(told).toEqual(["a"]);
  });

  test("an intent whose reply is lost is refused, and ends as FAILED", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const store = await openStore(proxy);
    proxy.loseReplyTo = "key of a";
    await expect(store.operations.begin(intent("a"))).rejects.toMatchObject(unavailable);
    await until(async () => (await redis.cli("HGET", record("a"), "state")) === "settled");
    expect(await store.operations.begin(intent("a"))).toMatchObject({
      isNew: false,
      operation: { outcome: "FAILED", message: expect.stringContaining("Nothing was sent") },
    });
  });

  test("an intent that times out, and that Redis records when it wakes, does not stay RUNNING", async () => {
    const redis = await startRedis();
    const store = await openStore(redis, { timeoutMs: 2000 });
    await store.isUp();
    redis.hang();
    await expect(store.operations.begin(intent("a"))).rejects.toThrow("does not answer");
    // The breaker is open: a read does not even wait for a promise.
    expect(store.coordinator.tokens("elm")).toEqual({});
    redis.wake();
    await until(async () => (await redis.cli("HGET", record("a"), "state")) === "settled");
    expect((await store.operations.get("a")).outcome).toBe("FAILED");
  });

  test("a lost reply does not fail the operation that another gateway began", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const [store, owner] = [await openStore(proxy), await openStore(redis)];
    await owner.operations.begin(intent("a"));
    proxy.loseReplyTo = "key of a";
    await expect(store.operations.begin(intent("a"))).rejects.toMatchObject(unavailable);
    await store.isUp();
    await store.operations.tend();
    expect((await store.operations.get("a")).outcome).toBe("RUNNING");
  });

  test("an intent that was refused while Redis was away is not written later", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const store = await openStore(proxy);
    proxy.part();
    await store.isDown();
    await expect(store.operations.begin(intent("a"))).rejects.toMatchObject(unavailable);
    proxy.mend();
    await store.isUp();
    await store.operations.tend();
    expect((await store.operations.begin(intent("a"))).isNew).toBe(true);
  });

  test("an outcome whose reply is lost counts as stored at the second try", async () => {
    const proxy = await startProxy(await startRedis());
    const store = await openStore(proxy);
    const applied = { ...(await store.operations.begin(intent("a"))).operation, outcome: "APPLIED" };
    proxy.loseReplyTo = "APPLIED";
    await expect(store.operations.update(applied)).rejects.toMatchObject(unavailable);
    await store.isUp();
    expect(await store.operations.update(applied)).toBe(applied);
  });

  test("when Redis comes back empty, a gateway puts back what it knows, in the same order", async () => {
    const redis = await startRedis();
    const [store, other] = [await openStore(redis), await openStore(redis)];
    const { operation } = await store.operations.begin(intent("a"));
    await store.operations.begin(intent("b"));
    await redis.cli("FLUSHALL");
    await other.operations.begin(intent("c"));
    const applied = { ...operation, outcome: "APPLIED" };
    expect(await store.operations.update(applied)).toBe(applied);
    expect((await store.operations.begin(intent("b"))).isNew).toBe(false);
    const trail = await other.operations.list({ limit: 5 });
    expect(trail.map(({ id, outcome }) => `${id} ${outcome}`)).toEqual(["c RUNNING", "b RUNNING", "a APPLIED"]);
  });

  test("are kept for retentionDays, and one that has expired leaves no short page", async () => {
    const redis = await startRedis();
    const store = await openStore(redis, { retentionDays: 2 });
    for (const [id, days] of [
      ["a", 1],
      ["b", 0],
      ["old", 3],
      ["c", 0],
    ]) {
      await store.operations.begin(intent(id, { requestedAt: Date.now() - days * DAY_MS }));
    }
    expect(Number(await redis.cli("PTTL", record("a"))) / DAY_MS).toBeCloseTo(1);
    await until(async () => (await store.operations.get("old")) === undefined);
    expect((await store.operations.list({ limit: 2 })).map(({ id }) => id)).toEqual(["c", "b"]);

    await redis.cli("ZADD", "umc:{operations}:trail", (Date.now() - 3 * DAY_MS) * 1000, "ancient");
    await store.operations.begin(intent("d"));
    expect(await redis.cli("ZSCORE", "umc:{operations}:trail", "ancient")).toBe("");
  });

  test("one of a newer format is neither read nor overwritten", async () => {
    const redis = await startRedis();
    const { operations } = await openStore(redis);
    const { operation } = await operations.begin(intent("a"));
    await redis.cli("HSET", record("a"), "format", 2, "record", "something else");
    const calls = [
      () => operations.get("a"),
      () => operations.list({ limit: 5 }),
      () => operations.begin(intent("a")),
      () => operations.update({ ...operation, outcome: "APPLIED" }),
    ];
    for (const call of calls) await expect(call()).rejects.toThrow("newer gateway");
    expect(await redis.cli("HMGET", record("a"), "format", "record")).toBe("2\nsomething else");
  });
});
