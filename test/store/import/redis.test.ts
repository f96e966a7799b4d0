import { startWritableRig } from "../../changes/mutations.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { describeWithPostgres, startPostgres } from "../../support/postgres.ts";
import { describeWithRedis, PATIENT_MS, startProxy, startRedis } from "../../support/redis.ts";
import { codesOf, startTestGateway } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { change, keysOf, untilBack } from "../database/changing.ts";
import { expectSameOperations, folderWithJournal, released, startUpgraded, trailOf } from "./released.ts";

const EVENTS = "subscription ($after: String) { events(after: $after) { __typename cursor at } }";
const settingsFor = ({ url }) => ({ url, timeoutMs: PATIENT_MS });

async function releasedRedis() {
  const redis = await startRedis();
  for (const command of released.redis.commands) await redis.cli(...command);
  return redis;
}

describeWithRedis("when redis alone is added", () => {
  test("the keys of a released journal are carried over", async () => {
    const redis = settingsFor(await startRedis());
    await expectSameOperations(
      await startUpgraded({ stateDir: folderWithJournal().stateDir, redis }),
      released.journal.trail,
    );
  });

  test("so are the embedded database's, and the other gateways learn of them", async () => {
    const rig = await startWritableRig({ stateDir: scratchFolder() });
    await change(rig, "a");
    await rig.gateway.close();
    const settings = { ...rig.settings, redis: settingsFor(await startRedis()) };
    await change(await startTestGateway(settings, { clock: rig.clock }), "a");
    await change(await startTestGateway({ ...settings, stateDir: scratchFolder() }, { clock: rig.clock }), "a");
    expect(rig.simulator.changes).toHaveLength(1);
  });

  test("history is not supported, and the error names what it needs", async () => {
    const rig = await startWritableRig({ redis: settingsFor(await startRedis()) });
    const from = 'from: "2026-07-04T00:00:00Z"';
    const { errors } = await rig.query(`{
      eventHistory { __typename } alarmHistory { __typename } auditTrail { __typename } worstLines(${from}) { port }
      system(name: "elm") {
        alarms(first: 1) { nodes { acknowledgement { at } } }
        pmHistory(terminal: 1, shelf: 1, slot: 1, type: LINE_15_MIN, ${from}) { __typename } } }`);
    const refusal = { message: expect.stringContaining("`database`"), extensions: { code: "NOT_SUPPORTED" } };
    expect(errors).toMatchObject(Array(6).fill(refusal));
  });
});

describeWithPostgres("when database is added", () => {
  describeWithRedis("to a released Redis", () => {
    const { trail, events } = released.redis;

    test("keys, ids and cursors stay good, Redis is left as it is, and may then be emptied", async () => {
      const [redis, postgres] = await Promise.all([releasedRedis(), startPostgres()]);
      const before = await redis.keys();
      const rig = await startUpgraded({ redis: settingsFor(redis), database: postgres.settings });
      expect(await redis.keys()).toEqual(expect.arrayContaining(before));
      await redis.cli("FLUSHALL");
      expect([await trailOf(rig), await trailOf(rig, trail[0].cursor)]).toEqual([trail, trail.slice(1)]);
      await expectSameOperations(rig, trail);
      const subscriber = await subscribeBySse(rig.url, EVENTS, { variables: { after: events[0].cursor } });
      await change(rig, "d");
      const got = await subscriber.got(events.length);
      expect(got).toEqual([...events.slice(1), expect.objectContaining({ __typename: "OperationFinished" })]);
      expect(await keysOf(await startTestGateway(rig.settings, { clock: rig.clock }))).toEqual(["d", "c", "b", "a"]);
    });

    test("the baseline shows what has changed since, and the alarms in it get records", async () => {
      const [redis, postgres] = await Promise.all([startRedis(), startPostgres()]);
      const device = { pollSeconds: 30 };
      const old = await startWritableRig({ redis: settingsFor(redis), device });
      const subscriber = await subscribeBySse(old.url, EVENTS);
      const door = old.system.raiseAlarm({ location: { terminal: 2 }, userText: "Door" });
      old.clock.advance(30_000);
      const [{ cursor }] = await subscriber.got(1);
      await old.gateway.close();
      old.system.clearAlarm(door);

      const upgraded = await startTestGateway({ ...old.settings, database: postgres.settings }, { clock: old.clock });
      const cleared = EVENTS.replace("after: $after", "after: $after, kinds: [ALARM_CLEARED]");
      await (await subscribeBySse(upgraded.url, cleared, { variables: { after: cursor } })).got(1);
      const { standing, gone, system } = await upgraded.data(`{
        standing: alarmHistory(where: { cleared: false }) { nodes { alarm { id } } }
        gone: alarmHistory(where: { cleared: true }) { nodes { alarm { userText } } }
        system(name: "elm") { alarms { nodes { id } } } }`);
      expect(gone.nodes).toEqual([{ alarm: { userText: "Door" } }]);
      expect(standing.nodes.map(({ alarm }) => alarm)).toEqual(system.alarms.nodes);
    });

    test("no key is taken for free while Redis is away before the import", async () => {
      const [redis, postgres] = await Promise.all([releasedRedis(), startPostgres()]);
      const proxy = await startProxy(redis);
      proxy.part();
      const rig = await startUpgraded({ redis: settingsFor(proxy), database: postgres.settings });
      expect(codesOf(await rig.query(`{ operation(idempotencyKey: "a") { id } }`))).toEqual(["STORE_UNAVAILABLE"]);
      proxy.mend();
      await untilBack(rig);
      await expectSameOperations(rig, trail);
    });
  });
});
