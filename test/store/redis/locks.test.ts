import { describeWithRedis, openStore, startProxy, startRedis } from "../../support/redis.ts";
import { until } from "../../support/until.ts";

const KEY = "umc:{device:elm}:lock:wire";

/** Takes the lock, and gives the function that lets it go. */
function take(store) {
  return new Promise((taken) =>
    store.coordinator.withLock("elm", "wire", () => new Promise((release) => taken(release))),
  );
}

describeWithRedis("locks on Redis", () => {
  test("are granted in the order of asking, the urgent first, and a busy gateway goes to the back", async () => {
    const redis = await startRedis();
    const [busy, ...others] = await Promise.all(Array.from({ length: 4 }, () => openStore(redis)));
    const order = [];
    const turn = (store, name, urgent) =>
      store.coordinator.withLock("elm", "wire", async () => order.push(name), urgent);
    const turns = [];
    await busy.coordinator.withLock("elm", "wire", async () => {
      for (const [at, name] of ["first", "second", "change"].entries()) {
        turns.push(turn(others[at], name, name === "change"));
        await until(async () => Number(await redis.cli("HLEN", KEY)) === at + 2);
      }
      expect(order).toEqual([]);
    });
    await Promise.all([...turns, turn(busy, "busy")]);
    expect(order).toEqual(["change", "first", "second", "busy"]);
    await until(async () => (await redis.cli("EXISTS", KEY)) === "0");
  });

  test("last for as long as their holder lives, and no longer", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const [holder, waiter] = [await openStore(proxy), await openStore(redis)];
    const release = await take(holder);
    const deadline = async () => Number(/^0 (\d+)$/m.exec(await redis.cli("HVALS", KEY))[1]);
    const first = await deadline();
    let granted = false;
    const waiting = waiter.coordinator.withLock("elm", "wire", async () => (granted = true));
    await until(async () => Number((await redis.cli("TIME")).split("\n")[0]) * 1000 > first + 500);
    expect(granted).toBe(false);
    proxy.part();
    expect(await waiting).toBe(true);
    release();
  });

  test("one that has been lost stays lost, although its holder makes others wait for it again", async () => {
    const redis = await startRedis();
    const store = await openStore(redis);
    await store.coordinator.withLock("elm", "wire", async (lock) => {
      await lock.renew();
      expect(lock.isHeld).toBe(true);
      await redis.cli("DEL", KEY);
      for (let round = 0; round < 3; round++) await lock.renew();
      expect([lock.isHeld, await redis.cli("HLEN", KEY)]).toEqual([false, "1"]);
    });
  });

  test("a release that was lost gives no claim to a lock that another holds", async () => {
    const redis = await startRedis();
    const [store, holder] = [await openStore(redis), await openStore(redis)];
    const [me, entry] = (await store.coordinator.withLock("elm", "wire", () => redis.cli("HGETALL", KEY))).split("\n");
    const release = await take(holder);
    await redis.cli("HSET", KEY, me, entry);
    let granted = false;
    const waiting = store.coordinator.withLock("elm", "wire", async () => (granted = true));
    await until(async () => (await redis.cli("HGET", KEY, me)) !== entry);
    expect(granted).toBe(false);
    release();
    expect(await waiting).toBe(true);
  });

  test("keep nobody waiting once Redis has gone", async () => {
    const redis = await startRedis();
    const [holder, waiter] = [await openStore(redis), await openStore(redis)];
    const release = await take(holder);
    const waiting = waiter.coordinator.withLock("elm", "wire", async ({ isHeld }) => ({ isHeld }));
    await redis.stop();
    expect(await waiting).toEqual({ isHeld: false });
    release();
  });
});
