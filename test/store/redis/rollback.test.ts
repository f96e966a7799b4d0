import { ANY_CHANGE, EVERY_TOPIC } from "../../../src/store/coordinator.ts";
import { describeWithRedis, openStore, startProxy, startRedis } from "../../support/redis.ts";
import { until } from "../../support/until.ts";

async function restart(redis, store) {
  await redis.stop();
  await store.isDown();
  await redis.restart();
  await store.isUp();
}

describeWithRedis("when Redis forgets", () => {
  test("emptying it drops every copy, each time", async () => {
    const redis = await startRedis();
    const store = await openStore(redis);
    const epochs = new Set();
    for (let round = 0; round < 3; round++) {
      epochs.add((await store.coordinator.tokens("elm"))[EVERY_TOPIC]);
      await redis.cli("FLUSHALL");
    }
    expect(epochs.size).toBe(3);
  });

  test.each([
    ["a gateway that starts later", {}, (redis) => openStore(redis)],
    ["a gateway that may not ask INFO", { "rename-command": ["INFO", ""] }, (_, store) => store],
  ])("tokens from an old snapshot make no overtaken copy valid for %s", async (_, settings, reader) => {
    const redis = await startRedis(settings);
    const store = await openStore(redis);
    const overtaken = await store.coordinator.tokens("elm");
    await redis.cli("SAVE");
    await store.coordinator.invalidate("elm", ["plugins"]);
    await restart(redis, store);
    expect(await redis.cli("HGET", "umc:{device:elm}:marks", EVERY_TOPIC)).toBe(overtaken[EVERY_TOPIC]);
    expect((await (await reader(redis, store)).coordinator.tokens("elm"))[EVERY_TOPIC]).not.toBe(
      overtaken[EVERY_TOPIC],
    );
  });

  test("an invalidation that fails shows here at once, and everywhere after the outage", async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis);
    const [store, other] = [await openStore(proxy), await openStore(redis)];
    await other.coordinator.invalidate("elm", ["plugins", "shelves"]);
    const before = await store.coordinator.tokens("elm");
    const moved = (tokens) =>
      Object.keys(tokens)
        .filter((topic) => tokens[topic] !== before[topic])
        .sort();
    proxy.part();
    await expect(store.coordinator.invalidate("elm", ["plugins"])).rejects.toMatchObject({ code: "STORE_UNAVAILABLE" });
    await other.coordinator.invalidate("elm", ["shelves"]);
    expect(moved(await store.coordinator.tokens("elm"))).toEqual([ANY_CHANGE, "plugins"]);
    proxy.mend();
    await store.isUp();
    expect(moved(await store.coordinator.tokens("elm"))).toEqual([ANY_CHANGE, "plugins", "shelves"]);
    expect(await other.coordinator.tokens("elm")).toEqual(await store.coordinator.tokens("elm"));
  });

  test("a cursor is refused when other events have taken the place of those that were lost", async () => {
    const redis = await startRedis();
    const store = await openStore(redis);
    const publish = (n) => store.events.publishOnce(`${n}`, 1000, { format: 1, n });
    await publish(1);
    const saved = await store.events.latest();
    await redis.cli("SAVE");
    await publish(2);
    const lost = await store.events.latest();
    let woken = 0;
    store.events.onPublished(() => woken++);
    await restart(redis, store);
    await until(() => woken > 0);
    for (const n of [3, 4]) await publish(n);
    await expect(store.events.read(lost, 10)).rejects.toThrow("another log");
    expect((await store.events.read(saved, 10)).map(({ event }) => event.n)).toEqual([3, 4]);
  });
});
