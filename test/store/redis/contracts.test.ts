import { describeWithRedis, freePort, openStore, startRedis } from "../../support/redis.ts";
import { until } from "../../support/until.ts";
import { eventLogContract } from "../event-log-contract.ts";
import { intent, storeContract } from "../store-contract.ts";

async function openTwo(redis, options = {}) {
  return { store: await openStore(redis, options), other: await openStore(redis, options) };
}

describeWithRedis("on Redis", () => {
  storeContract(async () => openTwo(await startRedis()), { shared: true });

  describe("the log of events", () => {
    const open = async ({ retained }) => {
      const { store, other } = await openTwo(await startRedis(), { retainedEvents: retained });
      return { log: store.events, other: other.events };
    };
    eventLogContract(open);
  });

  test("no command spans two cluster slots, as a server in cluster mode judges it", async () => {
    const redis = await startRedis(async () => ({ "cluster-enabled": "yes", "cluster-port": await freePort() }));
    await redis.cli("CLUSTER", "ADDSLOTSRANGE", 0, 16383);
    await until(async () => (await redis.cli("CLUSTER", "INFO")).includes("cluster_state:ok"));
    const store = await openStore(redis);
    const { operations, events } = store;
    const source = { device: "elm", edition: "1" };

    await store.coordinator.offerCopies(
      source,
      new Map([
        ["a", 1],
        ["b", 2],
      ]),
    );
    expect(await store.coordinator.getCopies(source, ["a", "b"])).toEqual([1, 2]);
    await store.coordinator.invalidate("elm", ["plugins"]);
    await store.coordinator.claimPoll("elm", 60_000);
    await operations.begin(intent("a"));
    expect(await operations.list({ devices: new Set(["elm", "oak"]), limit: 5 })).toHaveLength(1);
    expect(await events.advance("elm", undefined, {}, [{ format: 1 }])).toBeDefined();
    expect(await events.publishOnce("elm/{x}", 1000, { format: 1 })).toBe(true);
    expect(await store.coordinator.lease(["elm", "oak"], 1000)).toEqual(["elm", "oak"]);

    const own = (await store.coordinator.withLock("elm", "wire", redis.keys)).filter((key) =>
      key.includes("device:elm"),
    );
    expect(own).toHaveLength(5);
    expect(new Set(await Promise.all(own.map((key) => redis.cli("CLUSTER", "KEYSLOT", key)))).size).toBe(1);
    expect(await redis.cli("INFO", "errorstats")).not.toContain("CROSSSLOT");
  });

  test("deployments with different prefixes share nothing", async () => {
    const redis = await startRedis();
    const [east, west] = [await openStore(redis, { prefix: "east" }), await openStore(redis, { prefix: "east:2" })];
    const source = { device: "elm", edition: "1" };
    const [tokens, cursor] = [await west.coordinator.tokens("elm"), await west.events.latest()];
    await east.coordinator.offerCopies(source, new Map([["a", 1]]));
    await east.coordinator.invalidate("elm", ["plugins"]);
    await east.operations.begin(intent("a"));
    await east.events.advance("elm", undefined, {}, [{ format: 1 }]);
    await east.coordinator.lease(["elm"], 60_000);

    expect(
      await east.coordinator.withLock("elm", "wire", () =>
        west.coordinator.withLock("elm", "wire", async () => "both"),
      ),
    ).toBe("both");
    expect(await west.coordinator.getCopies(source, ["a"])).toEqual([undefined]);
    expect(await west.coordinator.tokens("elm")).toBe(tokens);
    expect(await west.operations.list({ limit: 5 })).toEqual([]);
    expect((await west.operations.begin(intent("a"))).isNew).toBe(true);
    expect(await west.events.read(cursor, 5)).toEqual([]);
    expect(await west.events.baseline("elm")).toBeUndefined();
    expect(await west.coordinator.lease(["elm"], 60_000)).toEqual(["elm"]);
    expect((await redis.keys()).filter((key) => !key.startsWith("east:"))).toEqual([]);
  });

  test("copies carry Buffers and bigints, expire, and stay within their edition", async () => {
    const redis = await startRedis();
    const { store, other } = await openTwo(redis);
    const value = {
      rows: [{ raw: Buffer.from([0, 255]), none: Buffer.alloc(0), count: 2n ** 63n }],
      text: '{"$bytes":',
    };
    await store.coordinator.offerCopies({ device: "elm", edition: "1" }, new Map([["a", value]]));
    expect(await other.coordinator.getCopies({ device: "elm", edition: "1" }, ["b", "a"])).toEqual([undefined, value]);
    expect(await other.coordinator.getCopies({ device: "elm", edition: "2" }, ["a"])).toEqual([undefined]);
    expect(Number(await redis.cli("TTL", "umc:{device:elm}:copy:1:a"))).toBeGreaterThan(0);
  });

  test("a thousand requests at once ask Redis once for a device's tokens", async () => {
    const redis = await startRedis();
    const store = await openStore(redis);
    const tokens = await store.coordinator.tokens("elm");
    await redis.cli("CONFIG", "RESETSTAT");
    expect(new Set(await Promise.all(Array.from({ length: 1000 }, () => store.coordinator.tokens("elm"))))).toEqual(
      new Set([tokens]),
    );
    expect(await redis.cli("INFO", "commandstats")).toContain("cmdstat_hget:calls=1,");
  });

  test("a store that closes gives up its leases", async () => {
    const redis = await startRedis();
    const { store, other } = await openTwo(redis);
    await store.coordinator.lease(["elm"], 600_000);
    await other.coordinator.lease(["oak"], 600_000);
    await store.close();
    await until(async () => (await redis.cli("HKEYS", "umc:{events}:leases")) === "oak");
    expect(await other.coordinator.lease(["elm"], 1000)).toEqual(["elm"]);
  });
});
