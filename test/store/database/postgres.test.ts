import { sql } from "kysely";
import pg from "pg";
import { SCHEMA_LOCK } from "../../../src/store/database/postgres/pool.ts";
import { startWritableRig } from "../../changes/mutations.ts";
import { readiness } from "../../cluster/cluster.ts";
import { atRest, POLL_MS, startPolled } from "../../events/polled.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { TestClock } from "../../support/clock.ts";
import { describeWithPostgres, startPostgres } from "../../support/postgres.ts";
import { startProxy } from "../../support/redis.ts";
import { codesOf, startTestGateway } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";
import { change, keysOf, untilBack } from "./changing.ts";

const HISTORY = "{ alarmHistory(first: 2) { nodes { clearedAt alarm { userText } } } }";
const END_SESSIONS = "select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'umc-gateway'";

const outages = {
  down: { begin: (server) => server.stop(), end: (server) => server.start() },
  "read-only": { begin: (server) => setReadOnly(server, "on"), end: (server) => setReadOnly(server, "off") },
};

async function setReadOnly(server, value) {
  await server.query(`begin read write; alter role umc set default_transaction_read_only = ${value}; commit`);
  await server.query(END_SESSIONS);
}

describeWithPostgres("on PostgreSQL", () => {
  test("a second gateway with no Redis does not start until the first has stopped", async () => {
    const rig = await startWritableRig({ database: (await startPostgres()).settings });
    const start = () => startTestGateway(rig.settings, { clock: rig.clock });
    await expect(start()).rejects.toThrow(/in use by another gateway/);
    await change(rig, "a");
    await rig.gateway.close();
    expect(await keysOf(await start())).toEqual(["a"]);
  });

  test("an import that takes long keeps only changes and history waiting", async () => {
    const [server, clock] = [await startPostgres(), new TestClock()];
    const importer = new pg.Client(server.url);
    await importer.on("error", () => {}).connect();
    await importer.query(`select pg_advisory_lock(${SCHEMA_LOCK}, hashtext(current_schema()))`);
    const starting = startWritableRig({ database: server.settings, clock });
    await until(async () => (await server.query("select from pg_locks where not granted")).length > 0);
    clock.advance(10_000);
    const rig = await starting;
    expect((await rig.data(`{ system(name: "elm") { terminal(number: 2) { number } } }`)).system.terminal.number).toBe(
      2,
    );
    expect((await change(rig, "a")).errors).toMatchObject([
      { message: expect.stringContaining("being imported"), extensions: { code: "STORE_UNAVAILABLE" } },
    ]);
    await importer.end();
    await untilBack(rig);
    expect([(await change(rig, "a")).operation.outcome, rig.simulator.changes.length]).toEqual(["APPLIED", 1]);
  });

  test.each(Object.keys(outages))(
    "while it is %s, changes and history are refused, reads go on, and no event is lost",
    async (outage) => {
      const server = await startPostgres();
      const rig = await startPolled({ traps: true, device: { writable: true } }, { database: server.settings });
      const subscriber = await subscribeBySse(
        rig.url,
        "subscription { events(kinds: [ALARM_RAISED, ALARM_CLEARED, SOFTWARE_MESSAGE]) { __typename } }",
      );
      await outages[outage].begin(server);
      await until(async () => (rig.clock.advance(1000), (await readiness(rig, "?changes")).code === 503));

      expect(codesOf(await change(rig, "a"))).toEqual(["STORE_UNAVAILABLE"]);
      expect(await rig.query(HISTORY)).toMatchObject({
        data: { alarmHistory: null },
        errors: [{ extensions: { code: "STORE_UNAVAILABLE" } }],
      });
      expect(await (await fetch(new URL("/metrics", rig.url))).text()).toContain('database_up{engine="postgres"} 0');
      await rig.data(`{ system(name: "elm") { terminals { name } } }`);
      const settle = async () => {
        await rig.trapped();
        for (let turn = 0; turn < 2; turn++) await atRest(rig.gateway).then(() => rig.clock.advance(5000));
        await atRest(rig.gateway);
      };
      const alarm = rig.raise("Door");
      await settle();
      rig.system.clearAlarm(alarm);
      await settle();
      rig.system.softwareMessage("Hello");
      await settle();

      await outages[outage].end(server);
      await untilBack(rig);
      const kinds = (await subscriber.got(3)).map(({ __typename }) => __typename);
      expect([kinds.length, kinds.filter((kind) => kind !== "SoftwareMessage")]).toEqual([
        3,
        ["AlarmRaised", "AlarmCleared"],
      ]);
      expect((await rig.data(HISTORY)).alarmHistory.nodes).toContainEqual({
        clearedAt: expect.any(String),
        alarm: { userText: "Door" },
      });
      expect(rig.simulator.changes).toEqual([]);
      expect((await change(rig, "a")).operation.outcome).toBe("APPLIED");
    },
  );

  test("a gateway starts while it is down, and uses it when it is up", async () => {
    const server = await startPostgres();
    await server.stop();
    const rig = await startWritableRig({ database: { ...server.settings, password: "Hunter-2" } });
    const { store } = await readiness(rig);
    expect(store).toEqual({
      kind: "postgres",
      available: false,
      reason: "The database is unavailable: it cannot be reached",
    });
    await server.start();
    await untilBack(rig);
    expect((await change(rig, "a")).operation.outcome).toBe("APPLIED");
    expect(JSON.stringify(rig.logs)).not.toContain("Hunter-2");
  });

  test("nothing is sent when the reply to the intent's commit is lost", async () => {
    const server = await startPostgres();
    const proxy = await startProxy(server);
    const url = server.url.replace(String(server.port), new URL(proxy.url).port);
    const rig = await startWritableRig({ database: { ...server.settings, url } });
    proxy.onCommand = (text) => {
      if (text.includes('insert into "operations"')) [proxy.loseReplyTo, proxy.onCommand] = ["commit", undefined];
    };
    expect(codesOf(await change(rig, "a"))).toEqual(["STORE_UNAVAILABLE"]);
    const outcome = async () => (await rig.data(`{ operation(idempotencyKey: "a") { outcome } }`)).operation?.outcome;
    await until(async () => (rig.clock.advance(1000), (await outcome()) === "FAILED"));
    expect(rig.simulator.changes).toEqual([]);
  });

  test("an outcome that comes during an outage is stored after it", async () => {
    const server = await startPostgres();
    const rig = await startWritableRig({ database: server.settings });
    let held = false;
    rig.agent.onSilence = undefined;
    rig.agent.fault = ({ oids }) => (oids[0].includes(".5.1.1.3.6.") ? ((held = true), { delayMs: 1 }) : undefined);
    const changing = change(rig, "a");
    await until(() => held);
    await server.stop();
    rig.clock.advance(1);
    expect((await changing).operation.outcome).toBe("APPLIED");
    await server.start();
    await untilBack(rig);
    await until(async () => (rig.clock.advance(1000), (await change(rig, "a")).operation?.outcome === "APPLIED"));
    expect(rig.simulator.changes).toHaveLength(1);
  });

  test("an operation whose outcome a failover has lost is UNKNOWN, and not FAILED", async () => {
    const server = await startPostgres();
    const rig = await startWritableRig({ database: server.settings });
    await change(rig, "a");
    await server.query(`update operations set outcome = 'RUNNING', record = replace(record, 'APPLIED', 'RUNNING')`);
    await until(async () => (rig.clock.advance(1000), (await change(rig, "a")).operation.outcome === "UNKNOWN"));
    expect(rig.simulator.changes).toHaveLength(1);
  });

  test("no event is lost or doubled when an outage begins with the reply to a poll's commit", async () => {
    const server = await startPostgres();
    const proxy = await startProxy(server);
    const url = server.url.replace(String(server.port), new URL(proxy.url).port);
    const rig = await startPolled({}, { database: { ...server.settings, url } });
    const poll = () => (rig.clock.advance(POLL_MS), atRest(rig.gateway));
    proxy.onCommand = (text) => {
      if (!text.includes('insert into "baselines"')) return;
      [proxy.loseReplyTo, proxy.refusing, proxy.onCommand] = ["commit", true, undefined];
    };
    rig.raise("First");
    await poll();
    proxy.part();
    const second = rig.raise("Second");
    await poll();
    rig.system.clearAlarm(second);
    await poll();
    proxy.mend();
    await untilBack(rig);
    const alarms = (await rig.poll()).filter((line) => line.startsWith("Alarm"));
    expect(alarms).toEqual(["AlarmRaised First", "AlarmRaised Second", "AlarmCleared Second"]);
  });

  test("a gateway does not move to it while another is running on the embedded database", async () => {
    const rig = await startWritableRig({ stateDir: scratchFolder() });
    const moved = { ...rig.settings, database: (await startPostgres()).settings };
    await expect(startTestGateway(moved, rig)).rejects.toThrow("in use by another gateway");
  });

  test("searches that wait for a connection fail as soon as the server is found to be away", async () => {
    const server = await startPostgres();
    const { database } = (await startWritableRig({ database: server.settings })).gateway.services.store;
    const searches = Array.from({ length: 5 }, () => database.search((db) => sql`select pg_sleep(600)`.execute(db)));
    const outcomes = Promise.allSettled(searches);
    await until(
      async () => (await server.query("select 1 from pg_stat_activity where wait_event = 'PgSleep'")).length === 2,
    );
    await server.stop();
    expect((await outcomes).map(({ reason }) => reason.code)).toEqual(Array(5).fill("STORE_UNAVAILABLE"));
  });
});
