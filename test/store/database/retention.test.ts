import { statSync } from "node:fs";
import { join } from "node:path";
import { startWritableRig } from "../../changes/mutations.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { TestClock } from "../../support/clock.ts";
import { describeOnBothEngines, openDatabase, querySqlite } from "../../support/databases.ts";
import { startTestGateway } from "../../support/rig.ts";
import { until } from "../../support/until.ts";
import { intent } from "../store-contract.ts";

const DAY_MS = 86_400_000;
/** Enough for several steps. */
const MANY = 1200;

test("SQLite's file shrinks when much has expired", async () => {
  const [stateDir, clock] = [scratchFolder(), new TestClock()];
  const store = await openDatabase({ stateDir, clock, historyDays: 1 });
  const { bins } = store.history;
  const [{ id: series }] = await bins.register("elm", "LINE_15_MIN", [{ terminal: 1, shelf: 1, slot: 1 }]);
  const bin = (start) => ({ series, start, records: Buffer.alloc(8000) });
  await bins.add([...Array.from({ length: MANY }, (_, n) => bin(n)), bin(Math.floor(clock.now()))]);
  const pages = () => querySqlite(stateDir, "select * from pragma_page_count")[0].page_count;
  const full = pages();
  await until(() => (clock.advance(1000), pages() < full / 4));
  expect(querySqlite(stateDir, "select count(*) as bins from bins")).toEqual([{ bins: 1 }]);
  await store.close();
  expect(statSync(join(stateDir, "gateway.db")).size).toBeLessThan((MANY * 8000) / 4);
});

describeOnBothEngines("the database", (startEngine) => {
  test("drops history after historyDays and operations after retentionDays, and nothing sooner", async () => {
    const { settings, query } = await startEngine();
    const clock = new TestClock();
    const { operations, events, history } = await openDatabase({
      ...settings,
      clock,
      historyDays: 10,
      retentionDays: 20,
    });
    const daysAgo = (days) => Math.floor(clock.now() - days * DAY_MS);
    const many = (make) => Array.from({ length: MANY }, (_, n) => make(n));
    const event = (days) => ({ format: 1, device: "elm", kind: "DEVICE_FOUND", at: daysAgo(days) });
    const alarm = (key) => ({
      key,
      terminal: 1,
      location: null,
      severity: "MINOR",
      description: null,
      raisedAt: null,
      row: {},
    });
    const step = (key, cleared) => ({ alarm: alarm(key), cleared });

    for (const days of [21, 19])
      await operations.begin(intent(`${days}`, { requestedAt: daysAgo(days), places: [{ terminal: 1 }] }));
    const alarms = [
      { at: daysAgo(30), steps: [step("stands", false), step("late", false), ...many((n) => step(`old ${n}`, true))] },
      { at: daysAgo(9), steps: [step("late", true)] },
    ];
    const revision = await events.advance(
      "elm",
      undefined,
      {},
      many(() => event(11)),
      alarms,
    );
    const cursor = await events.latest();
    await events.advance("elm", revision, {}, [event(9)]);
    const slots = Array.from({ length: 25 }, (_, slot) => ({ terminal: 1, shelf: 1, slot }));
    const series = (await history.bins.register("elm", "LINE_15_MIN", slots)).map(({ id }) => id);
    const bin = (series, start) => ({ series, start, records: Buffer.from([0]) });
    await history.bins.add([
      ...many((n) => bin(series[n % 2 ? 0 : 24], daysAgo(11) - n * 1000)),
      bin(series[0], daysAgo(9)),
    ]);

    const counts = async () => {
      const tables = ["operations", "operation_places", "events", "alarms", "bins"];
      const [row] = await query(`select ${tables.map((name) => `(select count(*) from ${name}) as ${name}`)}`);
      return Object.values(row).map(Number);
    };
    expect(await counts()).toEqual([2, 2, MANY + 2, MANY + 2, MANY + 1]);
    await until(async () => (clock.advance(1000), (await counts()).at(-1) === 1));
    expect(await counts()).toEqual([1, 1, 2, 2, 1]);
    expect(await events.read(cursor, 10)).toHaveLength(1);
    expect((await history.alarms.search({ limit: 10 })).map(({ key }) => key).sort()).toEqual(["late", "stands"]);
    expect((await operations.list({ limit: 10 }))[0].id).toBe("19");
  });

  test("of a newer release stops the start", async () => {
    const { settings, query } = await startEngine();
    const rig = await startWritableRig(settings);
    await rig.gateway.close();
    await query("insert into migrations values (999)");
    await expect(startTestGateway(rig.settings)).rejects.toThrow("version 999, from a newer release");
  });
});
