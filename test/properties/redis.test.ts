import fc from "fast-check";
import { createClient } from "redis";
import { GatewayError } from "../../src/errors.ts";
import { afterTest } from "../support/clean-up.ts";
import { describeWithRedis, openStore, PATIENT_MS, startRedis } from "../support/redis.ts";
import { startRig } from "../support/rig.ts";
import { bytes, bytesLike, expectTyped, forAll, reshaped, textLike, unlessRefused } from "./inputs.ts";

async function connectTo({ url }) {
  const client = await createClient({ url }).connect();
  afterTest(() => client.destroy());
  return client;
}

async function startWithRedis() {
  const redis = await startRedis();
  const settings = {
    redis: { url: redis.url, timeoutMs: PATIENT_MS },
    systems: { elm: { device: { writable: true } } },
  };
  return { rig: await startRig(settings), client: await connectTo(redis) };
}

describeWithRedis("records read from Redis", () => {
  test("a damaged operation is a typed error, and its key never changes the device again", async () => {
    const { rig, client } = await startWithRedis();
    const fields = "id actor kind outcome message requestedAt finishedAt request { oid }";
    const change = `mutation { activateAco(input: { system: "elm", idempotencyKey: "k", type: STANDARD }) { operation { ${fields} } } }`;
    await rig.data(change);
    const [key] = await client.keys("*:record:*");
    const [field, record] = Object.entries(await client.hGetAll(key)).find(([, text]) => text.startsWith("{"));
    const records = fc.oneof(
      bytesLike(record),
      fc.json(),
      reshaped(JSON.parse(record)).map((odd) => JSON.stringify(odd)),
    );
    await forAll(100, records, async (damaged) => {
      await client.hSet(key, field, damaged);
      expectTyped(rig, await rig.query(`{ operations { nodes { ${fields} } } }`));
      expectTyped(rig, await rig.query(change));
    });
    expect(rig.simulator.changes).toHaveLength(1);
  });

  test("what is not a copy at all is read again from the device", async () => {
    const { rig, client } = await startWithRedis();
    const question = '{ system(name: "elm") { terminals { number name } } }';
    const truth = await rig.data(question);
    const keys = await client.keys("*:copy:*");
    expect(keys.length).toBeGreaterThan(1);
    await forAll(60, fc.oneof(bytes, fc.json()), async (junk) => {
      for (const key of keys) await client.set(key, junk);
      rig.later();
      expect(await rig.data(question)).toEqual(truth);
    });
  });

  test("any cursor, and any damage to an event, gives entries or a typed error", async () => {
    const redis = await startRedis();
    const [{ events }, client] = [await openStore(redis), await connectTo(redis)];
    const start = await events.latest();
    await forAll(100, textLike(start), (cursor) => unlessRefused(GatewayError, () => events.read(cursor, 5)));

    const [log] = await client.keys("*:log");
    await forAll(100, fc.oneof(bytesLike('{"format":1,"at":{"$bigint":"1"}}'), fc.json()), async (damaged) => {
      const cursor = await events.latest();
      const next = `${Number(cursor.split("-")[1]) + 1}-0`;
      await client.sendCommand(["XADD", log, next, "stamp", "0123456789ab", "event", damaged]);
      const entries = await unlessRefused(GatewayError, () => events.read(cursor, 5));
      for (const { event } of entries ?? []) expect(event.format).toEqual(expect.any(Number));
    });
  });
});
